import type { Fields } from '../rule/field-schema.ts';
import { RULE_VERSION, type Rule } from '../rule/schema.ts';
import { inferFields } from './fields/index.ts';
import { leavingOut } from './labels.ts';
import { advertLabels, labelOfRejected } from './list/labels.ts';
import type { InferContext } from './measure/signals.ts';
import { inferNext } from './next/write.ts';
import type { Box, Outline } from './page/outline.ts';
import { holds, type Row } from './rows/row.ts';
import { writeItems } from './selector/items.ts';
import { findStream, meansWholePage, type Section, type Stream, sectionOf, storyFields } from './stories/index.ts';

/** How much of a front page a rule takes: the list that was clicked, or all the stories. */
export type Scope = 'section' | 'stories';

/** The user's wishes. With no scope, the page decides. */
export interface Choices {
  liked: readonly Box[];
  rejected: readonly Box[];
  scope?: Scope | undefined;
  keepsSponsored?: boolean | undefined;
}

/** The labels of the adverts among the rows, and of the rows that were rejected. */
function labelsToLeaveOut(rows: Row[], { liked, rejected, keepsSponsored }: Choices): string[] {
  const ofRejected = rows.flatMap((row) =>
    rejected.some((box) => holds(row, box)) ? (labelOfRejected(row, rows, liked) ?? []) : [],
  );
  return [...new Set([...(keepsSponsored ? [] : advertLabels(rows, liked)), ...ofRejected])];
}

function withNext(outline: Outline, rows: Row[], rule: Omit<Rule, 'version' | 'url'>): Rule {
  const next = inferNext(outline, rows);
  return { version: RULE_VERSION, url: outline.url, ...rule, ...(next && { next }) };
}

/** The rule for lists that have been found: the longest gives its `items`, the others go under `also`. */
export function sectionRule(outline: Outline, lists: Row[][], choices: Choices, context: InferContext): Rule {
  const [main, ...others] = lists
    .toSorted((a, b) => b.length - a.length)
    .map((rows) => ({
      items: leavingOut(writeItems(rows), labelsToLeaveOut(rows, choices)),
      ...inferFields(rows, context),
    }));
  // A further list has the main one's fields unless it overrides them, and `content` would be its whole row.
  const noContent: Fields = main?.fields.content ? { content: { value: '' } } : {};
  const also = others.map(({ items, fields }) => ({ items, fields: { ...noContent, ...fields } }));
  return withNext(outline, lists.flat(), { ...main, ...(also.length > 0 && { also }) });
}

function streamRule(
  outline: Outline,
  lists: Row[][],
  section: Section,
  stream: Stream,
  choices: Choices,
  context: InferContext,
): Rule {
  const isStory = (row: Row): boolean => stream.rows.some(({ story }) => story.address === section.get(row));
  const otherClicks = choices.liked.filter((box) => !stream.rows.some((row) => holds(row, box)));
  // A clicked item that is not linked under a headline keeps the list that it was found in.
  const also = lists
    .filter((rows) => rows.some((row) => !isStory(row) && otherClicks.some((box) => holds(row, box))))
    .map((rows) => rows.filter((row) => !isStory(row)))
    .map((rows) => ({ items: writeItems(rows), fields: inferFields(rows, context).fields }));
  return withNext(outline, stream.rows, {
    items: leavingOut(stream.select, labelsToLeaveOut(stream.rows, choices)),
    fields: storyFields(stream, section, choices.liked),
    ...(also.length > 0 && { also }),
  });
}

/** The rules that the same lists can stand for. Each is written only when it is asked for. */
export interface Scopes {
  /** The one that the user chose, or more likely means. */
  scope: Scope;
  section(): Rule;
  /** Absent if the page has no stories beyond the lists. */
  stories?(): Rule;
}

/** `widen` adds a list's rows in the fetched page, which the stories' rule has no need of. */
export function scopesOf(
  outline: Outline,
  lists: Row[][],
  choices: Choices,
  context: InferContext,
  widen: (list: Row[]) => Row[],
): Scopes {
  const section = (): Rule => sectionRule(outline, lists.map(widen), choices, context);
  const addresses = sectionOf(lists);
  const stream = findStream(outline, addresses, choices.liked, choices.rejected);
  if (!stream) return { scope: 'section', section };
  // A further click adds to the stream or takes from it, and must not turn it back into a section.
  const [first] = choices.liked;
  const firstList = lists.find((rows) => first && rows.some((row) => holds(row, first)));
  const clicked = choices.liked.length > 1 && firstList ? sectionOf([firstList]) : addresses;
  const whole = choices.rejected.length > 0 ? findStream(outline, addresses, choices.liked, []) : stream;
  const scope =
    choices.scope ?? (meansWholePage(whole ?? stream, clicked, choices.liked, context) ? 'stories' : 'section');
  return { scope, section, stories: () => streamRule(outline, lists, addresses, stream, choices, context) };
}

export const ruleIn = (scopes: Scopes): Rule => (scopes[scopes.scope] ?? scopes.section)();
