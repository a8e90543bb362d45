import { readsAsHeadline } from '../../extract/stories/headline.ts';
import { STORY_PARTS } from '../../extract/stories/parts.ts';
import type { Fields } from '../../rule/field-schema.ts';
import { overlaps } from '../fields/hints.ts';
import { placeLink } from '../fields/link.ts';
import { readsAsPrice } from '../fields/price.ts';
import { titleRemoval } from '../fields/write-text.ts';
import { mean, sample, sum } from '../measure/collections.ts';
import { type InferContext, weightedSum } from '../measure/signals.ts';
import { inferNext } from '../next/write.ts';
import { closest, contains, textOf } from '../page/boxes.ts';
import { anchorOf } from '../page/links.ts';
import type { Box } from '../page/outline.ts';
import { isRecommendation, marginAround } from '../page/roles.ts';
import { boxesIn, holds, type Placement, type Row } from '../rows/row.ts';
import { slotsOf } from '../rows/slots.ts';
import { writeField } from '../selector/field.ts';
import { designOf, isFull, type StoryRow } from './rows.ts';
import { addressOf, type Section, type Stream } from './stream.ts';
import { WEIGHTS } from './weights.ts';

export { findStream, type Section, type Stream } from './stream.ts';

const SAMPLE_SIZE = 12;

export function sectionOf(lists: Row[][]): Section {
  const section: Section = new Map();
  for (const rows of lists) {
    for (const [row, box] of placeLink(rows, slotsOf(rows))) {
      const address = addressOf(anchorOf(box) ?? box);
      if (address) section.set(row, address);
    }
  }
  return section;
}

/** The stream's rows whose headline is another text than the title that the user clicked, with that title. */
function clickedTitles({ rows }: Stream, section: Section, liked: readonly Box[]): Placement {
  const kinds = new Set(
    [...section.keys()]
      .filter((row) => liked.some((box) => holds(row, box) && (contains(box, row.title) || contains(row.title, box))))
      .map(({ title }) => title.style.kind),
  );
  const titles = new Map(
    [...section].flatMap(([{ title }, address]) => (kinds.has(title.style.kind) ? [[address, title] as const] : [])),
  );
  const placement: Placement = new Map();
  for (const row of rows) {
    const title = titles.get(row.story.address);
    if (title && holds(row, title) && !contains(title, row.title) && textOf(title) !== textOf(row.title))
      placement.set(row, title);
  }
  return placement;
}

/** A sidebar or a ticker is full of bare links, and a carousel stands on every page of its site. */
function prominenceOf(row: StoryRow): number {
  if (closest(row.box, isRecommendation)) return WEIGHTS.prominence.carousel;
  return isFull(row) ? 1 : WEIGHTS.prominence.bare;
}

const cardDesignOf = (row: Row): string => `${designOf(row)} ${row.box.style.kind}`;

export function wholePageSignals(stream: Stream, section: Section, liked: readonly Box[]) {
  const known = new Set(section.values());
  const rows = [...section.keys()];
  const own = sample(rows, SAMPLE_SIZE);
  const inside = stream.rows.filter(({ story }) => known.has(story.address));
  const outside = stream.rows.filter(({ story }) => !known.has(story.address));
  const designs = new Set(inside.filter(({ box }) => box.style.traits.length > 0).map(cardDesignOf));
  const start = Math.min(...own.map(({ box }) => box.start));
  const prominence = sum(outside, prominenceOf);
  const isProminent = (row: StoryRow): boolean => prominenceOf(row) === 1;
  const hasPrice = (row: Row): boolean => boxesIn(row).some((box) => readsAsPrice(box) && !overlaps(box, row.title));
  return {
    base: true,
    outside: prominence / (prominence + known.size),
    leadBefore: outside.some((row) => row.box.start < start && isProminent(row)),
    sameDesign: mean(outside, (row) => isProminent(row) && designs.has(cardDesignOf(row))),
    paged: rows[0] !== undefined && inferNext(rows[0].box.outline, rows) !== undefined,
    lostRows: 1 - inside.length / known.size,
    inMargin: own.every(({ box }) => marginAround(box)),
    prices: mean(own, hasPrice) > 0.5,
    table: own.some(({ box }) => box.tag === 'tr'),
    shortTitles:
      mean(sample(stream.rows, SAMPLE_SIZE), ({ title }) => readsAsHeadline(textOf(title))) < WEIGHTS.minHeadlines,
    otherTitle:
      liked.length === 1 &&
      clickedTitles(stream, section, liked).size > known.size / 2 &&
      own.every(({ title }) => title.tag === 'p'),
  };
}

/** Whether a click in the section more likely means all the page's stories than that section. */
export function meansWholePage(
  stream: Stream,
  section: Section,
  liked: readonly Box[],
  { explain }: InferContext,
): boolean {
  const signals = wholePageSignals(stream, section, liked);
  const score = weightedSum(signals, WEIGHTS.wholePage);
  const candidates = [
    { label: `all ${stream.rows.length} stories: ${stream.select}`, score, signals },
    { label: `the section's ${section.size}`, score: 0, signals: {} },
  ];
  explain?.({ choice: 'stories', candidates: score > 0 ? candidates : candidates.toReversed() });
  return score > 0;
}

/** A field for each part that the stories have. */
export function storyFields(stream: Stream, section: Section, liked: readonly Box[]): Fields {
  const { rows } = stream;
  const base = rows[0]?.box.outline.base ?? '';
  const some = sample(rows, 3 * SAMPLE_SIZE);
  const parts = Object.entries(STORY_PARTS).filter(([name, find]) => {
    const has = ({ story }: StoryRow): boolean => find(story, base) !== undefined;
    // One card in many has a stray amount or label, which is no reason for a field.
    const needsMany = name === 'price' || name === 'content';
    return needsMany ? mean(sample(rows, SAMPLE_SIZE), has) >= WEIGHTS.minShareWithExtra : some.some(has);
  });
  const clicked = clickedTitles(stream, section, liked);
  const select = clicked.size > 0 ? [...[writeField(rows, clicked)].flat(), 'story(title)'] : 'story(title)';
  const remove = titleRemoval(rows.map((row) => clicked.get(row) ?? row.title));
  return {
    ...Object.fromEntries(parts.map(([name]) => [name, `story(${name})`])),
    title: remove ? { select, remove } : select,
  };
}
