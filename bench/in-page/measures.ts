// Runs in a page of the extension, on the same source as the build.
import { Readability } from '@mozilla/readability';
import { extractArticle } from '../../lib/article/index.ts';
import { createSanitizer } from '../../lib/article/sanitize.ts';
import { currentContext } from '../../lib/browser/context.ts';
import { parseContent } from '../../lib/extract/html.ts';
import { locate } from '../../lib/extract/index.ts';
import type { Page } from '../../lib/extract/types.ts';
import { inferRule, proposeRules } from '../../lib/infer/index.ts';
import { describeShape } from '../../lib/repair/index.ts';
import type { Rule } from '../../lib/rule/schema.ts';
import { createReader, type Tracking } from '../../lib/run/reader.ts';
import { timeFastest, timePass } from './timing.ts';

const url = 'https://example.org/';
const context = { ...currentContext(), url, sanitize: createSanitizer(window) };
const reader = createReader(currentContext, context.sanitize);
const bareParser = new DOMParser();
const parse = (text: string): Document => bareParser.parseFromString(text, 'text/html');
const pageOf = (text: string): Page => ({ url, contentType: 'text/html', text });

/** Infers from a click on the first title of the page's main list. */
function clickIn(text: string): () => unknown {
  const parsed = parse(text);
  const [rule] = proposeRules(parsed, context);
  const like = (rule ? locate(rule, parsed) : []).flatMap(({ fields }) => fields.title ?? []).slice(0, 1);
  return () => inferRule(parsed, { ...context, like });
}

let texts: string[] = [];
let lists: { text: string; rule: Rule; tracking?: Tracking }[] = [];

export const measures = {
  propose(text: string): Rule | undefined {
    const parsed = parse(text);
    const [rule] = proposeRules(parsed, context);
    return rule && { ...rule, shape: describeShape(rule, parsed, context) ?? undefined };
  },

  /** Checks each page once, and keeps what a feed would keep for its next check. Returns the number of items. */
  async holdLists(given: typeof lists): Promise<number> {
    let count = 0;
    lists = [];
    for (const { text, rule } of given) {
      const { items, description } = await reader.read(rule, pageOf(text), { sketch: null });
      lists.push({ text, rule, tracking: { sketch: description?.sketch ?? null } });
      count += items.length;
    }
    return count;
  },
  parseLists: () => timePass(lists, ({ text }) => parse(text)),
  parseListsWithoutHandlers: () => timePass(lists, ({ text }) => parseContent(text, bareParser)),
  readLists: (check: 'first' | 'later') =>
    timePass(lists, ({ text, rule, tracking }) =>
      reader.read(rule, pageOf(text), (check === 'later' && tracking) || { sketch: null }),
    ),

  holdArticles(given: string[]): void {
    texts = given;
  },
  runReadability: () => timePass(texts, (text) => new Readability(parse(text)).parse()),
  extractArticles: () => timePass(texts, (text) => extractArticle(pageOf(text), context)),

  inferenceOverParsing: (text: string): number => timeFastest(clickIn(text)) / timeFastest(() => parse(text)),
  inferRepeatedly({ text, times }: { text: string; times: number }): Promise<number> {
    return timePass(new Array<() => unknown>(times).fill(clickIn(text)), (click) => click());
  },
};

Object.assign(globalThis, { measures });
