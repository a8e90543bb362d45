/**
 * A batch holds up every other use of the items for a few seconds. Smaller ones would take far longer in all, since
 * each rewrites most rows of the search index.
 */
const ITEMS_PER_BATCH = 5000;

/** A feed, or its entry in the trash. */
export interface Sized {
  id: string;
  items: number;
}

/** Groups ids, in their order, by how many items they bring. A feed is never split. */
export function batchesOf(feeds: Sized[]): string[][] {
  const batches: { ids: string[]; items: number }[] = [];
  for (const { id, items } of feeds) {
    const last = batches.at(-1);
    if (last && last.items + items <= ITEMS_PER_BATCH) {
      last.ids.push(id);
      last.items += items;
    } else batches.push({ ids: [id], items });
  }
  return batches.map(({ ids }) => ids);
}
