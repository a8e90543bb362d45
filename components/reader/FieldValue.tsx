import type { ReactNode } from 'react';
import { isActionUrl } from '../../lib/links/actions.ts';
import { Address } from '../ui/Address.tsx';
import { isAddress } from '../ui/fields.ts';

/** An address is a link, unless opening it would act on its site. */
export function FieldValue({ text }: { text: string }): ReactNode {
  if (!isAddress(text)) return <bdi>{text}</bdi>;
  const address = <Address url={text} isShort />;
  if (isActionUrl(text)) return address;
  return (
    <a href={text} target="_blank" rel="noreferrer">
      {address}
    </a>
  );
}
