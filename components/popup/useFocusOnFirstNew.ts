import { type RefObject, useEffect, useRef } from 'react';

/**
 * For a button that lengthens a list and may then be gone. After the returned function is called, the focus moves to
 * the first item that appears in the element, so that the keyboard goes on from there.
 */
export function useFocusOnFirstNew<Container extends HTMLElement>(): [RefObject<Container | null>, () => void] {
  const container = useRef<Container>(null);
  const earlier = useRef<Set<HTMLElement>>(null);
  const titles = (): HTMLElement[] => [...(container.current?.querySelectorAll<HTMLElement>('.item-title') ?? [])];

  useEffect(() => {
    const first = earlier.current && titles().find((title) => !earlier.current?.has(title));
    if (!first) return;
    earlier.current = null;
    first.focus();
  });

  function expectMore(): void {
    earlier.current = new Set(titles());
  }
  return [container, expectMore];
}
