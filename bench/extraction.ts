import { inExtension } from './browser.ts';
import type { Figure } from './figure.ts';
import { compare } from './rounds.ts';

export function benchExtraction(pages: string[]): Promise<Figure[]> {
  return inExtension('offscreenDocument', async (measure) => {
    const lists = [];
    for (const text of pages) {
      const rule = await measure('propose', text);
      if (rule) lists.push({ text, rule });
    }
    const items = await measure('holdLists', lists);
    const parsing = (): Promise<number> => measure('parseLists');
    const first = await compare(() => measure('readLists', 'first'), parsing);
    const readLater = (): Promise<number> => measure('readLists', 'later');
    const later = await compare(readLater, parsing);
    const overLeanParsing = await compare(readLater, () => measure('parseListsWithoutHandlers'));
    return [
      {
        name: 'a first check: parse, extract, fit check and shape / bare DOMParser',
        value: first.value,
        most: 1.3,
        detail: `${lists.length} pages, ${items} items, ${first.times}`,
      },
      {
        name: 'a later check, whose shape stands / bare DOMParser',
        value: later.value,
        most: 1.3,
        detail: later.times,
      },
      {
        name: '  / DOMParser without handlers and style sheets',
        value: overLeanParsing.value,
        detail: overLeanParsing.times,
      },
    ];
  });
}
