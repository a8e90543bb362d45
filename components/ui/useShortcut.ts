import { useLiveQuery } from 'dexie-react-hooks';
import { useEffect, useEffectEvent } from 'react';
import { getSetting } from '../../lib/store/settings.ts';

/** One key for the whole page, unless the user is typing, something covers the page or shortcuts are off. */
export function useShortcut(key: string, run: () => void): void {
  const areOn = useLiveQuery(() => getSetting('usesShortcuts'), [], true);
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const isBusy = document.querySelector(
      ':is(input:not([type="checkbox"]), textarea):focus, dialog[open], :popover-open',
    );
    if (event.key !== key || !areOn || isBusy || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    run();
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', (event) => onKey(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
