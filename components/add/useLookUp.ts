import { useRef, useState } from 'react';
import { currentContext } from '../../lib/browser/context.ts';
import { declaredFeedsMessage, previewMessage } from '../../lib/browser/worker.ts';
import { parseAddress, type TypedAddress } from '../../lib/discover/address.ts';
import type { Findings } from '../../lib/discover/look-up.ts';
import { type FailureData, failureOf } from '../../lib/failure/failure.ts';
import { allowSite } from '../ui/allow-site.ts';

export type LookUp =
  | { state: 'idle' }
  | { state: 'loading' | 'rendering'; address: TypedAddress }
  | { state: 'found'; address: TypedAddress; findings: Findings }
  /** Without an address if what was typed is none. */
  | { state: 'failed'; address: TypedAddress | null; failure: FailureData };

interface LookUpControls {
  current: LookUp;
  /** Must be called straight from a click or key press. It asks for `site`, or else for that of the address. */
  start(typed: string, site?: string): Promise<void>;
  /** Also drops the result of one that is under way. */
  clear(): void;
}

export function useLookUp(): LookUpControls {
  const [current, setCurrent] = useState<LookUp>({ state: 'idle' });
  const latest = useRef(0);

  async function start(typed: string, site?: string): Promise<void> {
    const turn = ++latest.current;
    const show = (next: LookUp): void => setCurrent((shown) => (turn === latest.current ? next : shown));
    let parsed: TypedAddress | null = null;
    try {
      const address = parseAddress(typed);
      parsed = address;
      show({ state: 'loading', address });
      await allowSite(site ?? address.url);
      // It brings the inference, which the address field should not wait for.
      const { lookUp } = await import('../../lib/discover/look-up.ts');
      const findings = await lookUp(address.url, {
        context: currentContext(),
        load(rule) {
          if (rule.render) show({ state: 'rendering', address });
          return previewMessage.send(rule);
        },
        readFeeds: (urls, from) => declaredFeedsMessage.send({ urls, from }),
      });
      show({ state: 'found', address, findings });
    } catch (error) {
      show({ state: 'failed', address: parsed, failure: failureOf(error) });
    }
  }

  function clear(): void {
    latest.current++;
    setCurrent({ state: 'idle' });
  }

  return { current, start, clear };
}
