import { useState } from 'react';

export interface Selection<Entry> {
  /** What the search and filters leave. */
  listed: Entry[];
  /** A ticked entry that is not listed is left out, so that no action reaches what the user cannot see. */
  chosen: Entry[];
  has(id: string): boolean;
  choose(ids: string[], isChosen: boolean): void;
  clear(): void;
}

export function useSelection<Entry extends { id: string }>(listed: Entry[]): Selection<Entry> {
  const [ticked, setTicked] = useState(new Set<string>());
  return {
    listed,
    chosen: listed.filter(({ id }) => ticked.has(id)),
    has: (id) => ticked.has(id),
    choose: (ids, isChosen) => setTicked(isChosen ? ticked.union(new Set(ids)) : ticked.difference(new Set(ids))),
    clear: () => setTicked(new Set()),
  };
}
