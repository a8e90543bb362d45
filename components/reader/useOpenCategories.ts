import { useState } from 'react';

const STORAGE_KEY = 'openCategories';

const stored = (): Map<string, boolean> => new Map(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '[]'));

/**
 * Which of the sidebar's categories are open. The user's choices are remembered on this device, and the rest follow
 * `byDefault`. The category of the feed being read opens with it, and stays open.
 */
export function useOpenCategories(
  byDefault: boolean,
  current: string | undefined,
): [isOpen: (category: string) => boolean, setOpen: (category: string, isOpen: boolean) => void] {
  const [choices, setChoices] = useState(stored);
  const [revealed, setRevealed] = useState<string>();
  if (revealed !== current) {
    setRevealed(current);
    if (current) setChoices(new Map(choices).set(current, true));
  }

  function setOpen(category: string, isOpen: boolean): void {
    setChoices(new Map(choices).set(category, isOpen));
    localStorage.setItem(STORAGE_KEY, JSON.stringify([...stored().set(category, isOpen)]));
  }

  return [(category) => choices.get(category) ?? byDefault, setOpen];
}
