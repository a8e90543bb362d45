// A changelog is often nothing but headings and text. What its releases share is what their headings say.
import type { DateContext } from '../../dates/index.ts';
import { groupBy } from '../../links/group-by.ts';
import { areDates } from '../fields/date.ts';
import { largestGroups, mean, sum } from '../measure/collections.ts';
import { closest, contains, lineage, textOf } from '../page/boxes.ts';
import type { Box, Outline } from '../page/outline.ts';
import { isAnchor, isHeading, marginAround } from '../page/roles.ts';
import { isVersion } from '../page/versions.ts';
import { boxesIn, type Row } from '../rows/row.ts';
import { WEIGHTS } from './weights.ts';

/** Each heading with all that follows it up to the next, inside the widest wrapper that is its alone. */
function sectionsOf(headings: Box[]): Row[] {
  const tops = headings.map((heading, index) => {
    const neighbours = [headings[index - 1], headings[index + 1]].filter((other) => other !== undefined);
    return lineage(heading).findLast((box) => !neighbours.some((other) => contains(box, other))) ?? heading;
  });
  const areWrapped =
    mean(tops, (top, index) => top.textLength > 2 * (headings[index]?.textLength ?? 0) && top.end - top.start > 4) >
    0.5;
  return tops.map((box, index) => {
    const next = tops[index + 1];
    const following = areWrapped
      ? []
      : (box.parent?.children.slice(box.index + 1, next?.parent === box.parent ? next?.index : undefined) ?? []);
    return {
      box,
      nodes: [box, ...following.filter((node) => !next || node.end <= next.start)],
      title: headings[index] ?? box,
    };
  });
}

const numbersOf = (heading: Box): string =>
  (/\d+(\.\d+)+/.exec(textOf(heading))?.[0] ?? '').replace(/\d+/g, (digits) => digits.padStart(6, '0'));

/** Versions count down, which the numbered sections of a manual do not. */
function byVersion(headings: Box[]): Box[] {
  const versions = headings.filter(isVersion);
  const kinds = new Set(versions.map(({ style }) => style.kind));
  // On a blog, some posts announce a version. In a changelog, the other headings recur: "Fixed", "Added".
  const others = groupBy(
    headings.filter((heading) => kinds.has(heading.style.kind) && !isVersion(heading)),
    textOf,
  );
  const areAll = sum([...others.values()], (group) => group.length === 1) <= Math.max(2, versions.length / 2);
  const countsDown =
    mean(versions.slice(1), (version, index) => numbersOf(version) <= numbersOf(versions[index] ?? version)) >= 0.5;
  return areAll && countsDown ? versions : [];
}

function linkShare(row: Row): number {
  const body = boxesIn(row).filter((box) => !contains(row.title, box));
  const linked = sum(body, (box) => (closest(box, isAnchor) ? box.ownTextLength : 0));
  return linked / (sum(body, (box) => box.ownTextLength) || 1);
}

/** Dates over prose. Over links or table rows, a date heads a group of items instead. */
function byDate(headings: Box[], context: DateContext): Box[] {
  const { fewest, longestDate, mostLinked } = WEIGHTS.releases;
  const short = headings.filter((heading) => heading.textLength <= longestDate && /\d/.test(textOf(heading)));
  const dates =
    largestGroups(short, ({ style }) => style.kind).find(
      (group) => group.length >= fewest && areDates(group, context),
    ) ?? [];
  const headsItems = (row: Row): boolean =>
    linkShare(row) > mostLinked ||
    boxesIn(row).some(
      (box) =>
        box.tag === 'tr' ||
        box.tag === 'article' ||
        (isAnchor(box) && !contains(row.title, box) && box.textLength > 1 && closest(box, isHeading)),
    );
  return mean(sectionsOf(dates), headsItems) < 0.5 ? dates : [];
}

/** The releases of a changelog, at whatever levels their headings are. Empty on other pages. */
export function releaseList(outline: Outline, context: DateContext): Row[] {
  const headings = outline.boxes.filter((box) => isHeading(box) && box.textLength > 0 && !marginAround(box));
  const isEnough = (found: Box[]): boolean => found.length >= WEIGHTS.releases.fewest;
  const versions = byVersion(headings);
  const found = isEnough(versions) ? versions : byDate(headings, context);
  return isEnough(found) ? sectionsOf(found) : [];
}
