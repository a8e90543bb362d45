// A front page shows one stream of stories in several designs. They share what their links and headlines are like.
import { storyAddress } from '../../extract/stories/find.ts';
import { readsAsHeadline } from '../../extract/stories/headline.ts';
import { groupBy } from '../../links/group-by.ts';
import { mean } from '../measure/collections.ts';
import { closest, contains, hasInside, subtree, textOf } from '../page/boxes.ts';
import { destinationOf, isTopicLink } from '../page/links.ts';
import type { Box, Outline } from '../page/outline.ts';
import { isAnchor, isHeading, marginAround } from '../page/roles.ts';
import { holds, type Row } from '../rows/row.ts';
import { formOf, hostIn, namesArticle, writePattern } from './addresses.ts';
import { findExclusions, writeSkipped } from './blocks.ts';
import { designOf, isFull, linksOf, type StoryRow, storyRows } from './rows.ts';
import { WEIGHTS } from './weights.ts';

export interface Stream {
  /** The items selector. */
  select: string;
  rows: StoryRow[];
}

/** A row of the section that was clicked, and the address that it leads to. */
export type Section = Map<Row, string>;

export function addressOf(anchor: Box): string | undefined {
  const link = destinationOf(anchor);
  return link ? storyAddress(link, anchor.outline.base) : undefined;
}

/** The values that are common in the section, and those of the rows that were clicked. */
function usualIn(section: Section, liked: readonly Box[], keyOf: (address: string) => string): Set<string> {
  const groups = groupBy(section, ([, address]) => keyOf(address));
  const isUsual = (group: [Row, string][]): boolean =>
    group.length >= WEIGHTS.minShareOfSection * section.size ||
    group.some(([row]) => liked.some((box) => holds(row, box)));
  return new Set([...groups].flatMap(([value, group]) => (isUsual(group) ? value : [])));
}

/** The candidates whose addresses have the section's form, or another that full headlines vouch for. */
function withStoryForms(candidates: StoryRow[], section: Section, liked: readonly Box[]): StoryRow[] {
  const known = new Set(section.values());
  const forms = usualIn(section, liked, formOf);
  const inSection = new Set([...section.keys()].flatMap((row) => row.nodes));
  const isConvincing = ({ story, title, box }: StoryRow): boolean =>
    known.has(story.address) ||
    (story.headline.isMarked && hasInside(box, ({ tag }) => tag === 'time')) ||
    (readsAsHeadline(textOf(title)) && (namesArticle(story.address) || story.headline.isMarked));
  const hasForm = ({ story }: StoryRow): boolean => forms.has(formOf(story.address));
  const convincing = candidates.filter(isConvincing);
  const designs = new Set(convincing.filter(hasForm).map(designOf));
  return [...groupBy(convincing, ({ story }) => formOf(story.address)).values()].flatMap((group) => {
    // What an item of the section links to besides itself, such as its company, is a detail of that item.
    const marked = group.filter(
      ({ story, anchor }) =>
        story.headline.isMarked && namesArticle(story.address) && !closest(anchor, (box) => inSection.has(box)),
    );
    const counts =
      group.some((row) => hasForm(row) || known.has(row.story.address)) ||
      marked.length >= WEIGHTS.fewestOfNewForm ||
      marked.some((row) => designs.has(designOf(row)));
    return counts ? group : [];
  });
}

const headingOf = (box: Box): Box | undefined => closest(box, isHeading) ?? subtree(box).find(isHeading);

/** Cheap, so that a page with a single list is not searched for stories. */
function mayHaveMore(outline: Outline, section: Section, hosts: Set<string>): boolean {
  const known = new Set(section.values());
  const inSection = new Set([...section.keys()].flatMap((row) => row.nodes));
  const titles = new Set([...section.keys()].map(({ title }) => headingOf(title)));
  const levels = new Set([...titles].map((heading) => heading?.tag));
  // A row with a second headline like its title is a block of stories, and was only mistaken for one.
  const isDetail = (anchor: Box): boolean => {
    if (!closest(anchor, (above) => inSection.has(above))) return false;
    const heading = headingOf(anchor);
    return !heading || titles.has(heading) || !levels.has(heading.tag);
  };
  const isCandidate = (box: Box): boolean => {
    if (box.tag !== 'a' || isDetail(box) || marginAround(box)) return false;
    if (!isAnchor(box) || (box.textLength > 0 && !readsAsHeadline(textOf(box).slice(0, 100)))) return false;
    const address = addressOf(box);
    return address !== undefined && !known.has(address) && hosts.has(hostIn(address)) && namesArticle(address);
  };
  return outline.boxes.some(isCandidate);
}

/** Of the links that are no likely stories, the plain ones to a site's fixed pages. A pattern may not keep them out. */
function serviceLinks(unlikely: StoryRow[], wanted: StoryRow[]): Box[] {
  const designs = new Set(wanted.map(designOf));
  const isService = (row: StoryRow): boolean =>
    !isFull(row) && !namesArticle(row.story.address) && !designs.has(designOf(row));
  return unlikely.filter(isService).flatMap(linksOf);
}

/** `main`, unless a story that is marked as one stands outside it. */
function mainAround(outline: Outline, wanted: StoryRow[], known: Set<string>): Box | undefined {
  const main = outline.boxes.find(({ tag }) => tag === 'main');
  const isOutside = (row: StoryRow): boolean => !linksOf(row).some((anchor) => main && contains(main, anchor));
  const outside = wanted.filter(isOutside);
  return outside.some(({ story }) => story.headline.isMarked || known.has(story.address)) ? undefined : main;
}

/** The stream that a section is part of. Undefined if the page has no stories beyond it. */
export function findStream(
  outline: Outline,
  section: Section,
  liked: readonly Box[],
  rejected: readonly Box[],
): Stream | undefined {
  const hosts = usualIn(section, liked, hostIn);
  if (hosts.size === 0 || !mayHaveMore(outline, section, hosts)) return undefined;
  const known = new Set(section.values());
  const isOnSite = (address: string, anchor: Box): boolean =>
    hosts.has(hostIn(address)) && (known.has(address) || !isTopicLink(anchor));
  const candidates = storyRows(outline, outline.document, isOnSite);
  const isLikely = new Set(withStoryForms(candidates, section, liked));
  // The pattern may let in an unlikely story, which the user can then reject.
  const likely = candidates.filter((row) => isLikely.has(row) || rejected.some((box) => holds(row, box)));

  const kept = liked.length > 0 ? liked : [...section.keys()].slice(0, 1).map(({ title }) => title);
  const { blocks, kinds } = findExclusions(likely, kept, rejected);
  const unexcluded = likely.filter((row) => linksOf(row).some((anchor) => !blocks.has(anchor)));
  const main = mainAround(outline, unexcluded, known);
  const isInScope = (anchor: Box): boolean => !main || contains(main, anchor);
  const isWanted = (anchor: Box): boolean => isInScope(anchor) && !blocks.has(anchor);
  const wanted = unexcluded.filter((row) => linksOf(row).some(isWanted));
  if (wanted.length === 0) return undefined;

  const addressesOf = (rows: StoryRow[]): string[] => rows.map(({ story }) => story.address);
  const others = candidates.filter((row) => !isLikely.has(row) && isInScope(row.anchor));
  const pattern = writePattern(addressesOf(wanted), addressesOf(others));
  const matches = new RegExp(pattern);
  const toSkip = [...blocks, ...serviceLinks(others, wanted).map((anchor) => [anchor, anchor] as const)].filter(
    ([anchor]) =>
      isInScope(anchor) && matches.test(addressOf(anchor) ?? '') && !kinds.some((kind) => closest(anchor, kind.test)),
  );
  const skippedBlocks = writeSkipped(new Map(toSkip), wanted.flatMap(linksOf).filter(isWanted));
  const skipped = [...new Set([...kinds.map(({ css }) => css), ...skippedBlocks])].join(', ');

  const rows = storyRows(
    outline,
    main?.element ?? outline.document,
    (address, { element }) => matches.test(address) && !(skipped && element.closest(skipped)),
  );
  const found = new Set(addressesOf(rows));
  const isMore = [...found].some((address) => !known.has(address));
  if (!isMore || mean([...known], (address) => found.has(address)) < WEIGHTS.minShareKept) return undefined;
  const call = `stories('${pattern}'${skipped ? `, '${skipped}'` : ''})`;
  return { select: main ? `main >> ${call}` : call, rows };
}
