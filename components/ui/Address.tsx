import './address.css';
import type { ReactNode } from 'react';
import { percentDecode } from '../../lib/links/address.ts';
import { directionOf } from './direction.ts';

/** Letters, digits and punctuation of any script. Other escapes stay: decoded, they could be invisible or reorder the text. */
function readable(path: string): string {
  return path.replace(/(?:%[\da-f]{2})+/gi, (escaped) => {
    const text = percentDecode(escaped);
    return /^[\p{L}\p{M}\p{N}\p{P} \u200c]+$/u.test(text) ? text : escaped;
  });
}

interface AddressProps {
  url: string;
  /** Leaves out the scheme and "www". */
  isShort?: boolean;
  className?: string;
}

/** A link on one line. A long one gives way after its host, since its end is what tells it from the others. */
export function Address({ url, isShort, className = '' }: AddressProps): ReactNode {
  const [, scheme, host, rest = ''] = /^(https?:\/\/(?:www\.)?)?([^/]*\/?)(.*)$/s.exec(url) ?? [];
  const path = readable(rest);
  const direction = directionOf(path);
  return (
    <span className={`address ${className}`} dir="ltr" title={url}>
      <span className="address-host one-line">
        {!isShort && scheme}
        {host}
      </span>
      {/* An ellipsis goes at the end of a line, so the line runs against its text. */}
      <span className="one-line" dir={direction === 'ltr' ? 'rtl' : 'ltr'}>
        <bdi dir={direction}>{path}</bdi>
      </span>
    </span>
  );
}
