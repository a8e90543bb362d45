import { useSyncExternalStore } from 'react';

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** The view is in the address, after the #, so Back and reload work. */
export function useRoute(): { path: string[]; query: URLSearchParams } {
  const [path = '', query] = useSyncExternalStore(subscribe, () => location.hash).split('?');
  return { path: path.split('/').slice(1).map(decodeURIComponent), query: new URLSearchParams(query) };
}

/** For a small step that Back should not retrace. The screen follows at once, so a field can keep its text in the address. */
export function replaceRoute(address: string): void {
  history.replaceState(null, '', address);
  dispatchEvent(new Event('hashchange'));
}
