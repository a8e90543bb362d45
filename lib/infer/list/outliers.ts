import { groupBy } from '../../links/group-by.ts';
import { largestGroups, mean, sample, sum } from '../measure/collections.ts';
import { advertLabelOf, isAdvertLink } from '../page/adverts.ts';
import { textOf } from '../page/boxes.ts';
import { anchorOf, linkOf } from '../page/links.ts';
import type { Box } from '../page/outline.ts';
import { allNamesOf } from '../page/roles.ts';
import { linkSimilarity, shapeOf } from '../page/similarity.ts';
import { boxesIn, holds, type Row } from '../rows/row.ts';
import { WEIGHTS } from './weights.ts';

const MORE_LABEL = /^\W*((see|view|show|load) )?(more|all|older|archives?|back)( \S+){0,2}$|[»›→]$|更多/i;
const SAMPLE_SIZE = 8;

const PROMOTION_NAMES = /\b(featured|premium|promo\w*|partners?|highlighted)\b/;

/** A test for the adverts that no label marks: by their link, or by being promoted and leading off a site's own list. */
function advertTest(rows: Row[]): (row: Row) => boolean {
  const hostOf = ({ title }: Row): string | undefined => linkOf(title)?.split('/')[2];
  const [usual = []] = largestGroups(sample(rows, 2 * SAMPLE_SIZE), hostOf);
  const host =
    usual[0] && usual.length >= WEIGHTS.outliers.oneHost * Math.min(rows.length, 2 * SAMPLE_SIZE)
      ? hostOf(usual[0])
      : undefined;
  return (row) => {
    const anchor = anchorOf(row.title);
    if (!anchor) return false;
    if (isAdvertLink(anchor)) return !boxesIn(row).some(advertLabelOf);
    return host !== undefined && hostOf(row) !== host && PROMOTION_NAMES.test(allNamesOf(row.box));
  };
}

const partsOf = (row: Row): Set<string> => new Set(row.nodes.flatMap((node) => [...shapeOf(node)]));
const hasDetails = (row: Row): boolean => sum(row.nodes, (node) => node.textLength) > row.title.textLength;
const hasLink = (row: Row): boolean => linkOf(row.title) !== null;
const hasDigits = (row: Row): boolean => row.nodes.some((node) => /\d/.test(textOf(node)));

/** Returns a test for a header or a "more" link: it lacks what all of the `others` have. */
function outlierTest(others: Row[]): (row: Row) => boolean {
  const [first, ...rest] = others.map(partsOf);
  const shared = [...(first ?? [])].filter((part) => rest.every((parts) => parts.has(part)));
  const linkAffinity = (row: Row): number =>
    Math.max(0, ...others.map((other) => (other === row ? 0 : linkSimilarity(row.title, other.title))));
  const linksAgree = others.every((other) => hasLink(other) && linkAffinity(other) >= WEIGHTS.outliers.minLinkAffinity);
  return (row) => {
    const lacks = (test: (row: Row) => boolean): boolean => !test(row) && others.every(test);
    const parts = partsOf(row);
    const share = mean(shared, (part) => parts.has(part));
    const isBare = [lacks(hasDetails), lacks(hasDigits), MORE_LABEL.test(textOf(row.title))];
    const linksElsewhere = lacks(hasLink) || (linksAgree && linkAffinity(row) < WEIGHTS.outliers.minLinkAffinity);
    const signs = sum([...isBare, share < 1, share < WEIGHTS.outliers.minShareOfParts, linksElsewhere], Boolean);
    // With a link like the others', it is more likely an item without a date or a price.
    if (linksAgree && !linksElsewhere) return signs >= WEIGHTS.outliers.signsDespiteLink;
    return signs > 2 || (signs === 2 && isBare.includes(true));
  };
}

/** Drops unlabelled adverts, and the headers and "more" links at the ends of a container. What the user clicked stays. */
export function withoutOutliers(rows: Row[], clicked: Box): Row[] {
  const adverts = rows.filter(advertTest(rows));
  const wantsAdverts = adverts.length > rows.length / 2 || adverts.some((row) => holds(row, clicked));
  const outliers = new Set(wantsAdverts ? [] : adverts);
  const others = sample(rows.slice(1, -1), SAMPLE_SIZE);
  for (const siblings of groupBy(rows, (row) => row.box.parent).values()) {
    const inner = sample(siblings.slice(1, -1), SAMPLE_SIZE);
    if (inner.length < WEIGHTS.outliers.minOthers && siblings.length < rows.length) continue;
    for (const end of [
      siblings.slice(0, WEIGHTS.outliers.maxAtEachEnd),
      siblings.slice(-WEIGHTS.outliers.maxAtEachEnd).reverse(),
    ]) {
      const usual = (inner.length < WEIGHTS.outliers.minOthers ? others : inner).filter((row) => !end.includes(row));
      if (usual.length < WEIGHTS.outliers.minOthers - 1) continue;
      const isOutlier = outlierTest(usual);
      for (const row of end) {
        if (holds(row, clicked) || !isOutlier(row)) break;
        outliers.add(row);
      }
    }
  }
  return rows.filter((row) => !outliers.has(row));
}
