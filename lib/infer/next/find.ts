import {
  DOUBLE_ARROW,
  FORWARD_ARROW,
  MORE_WORDS,
  NEXT_WORD,
  OTHER_SEQUENCE,
  PAGER_WORDS,
  PREVIOUS_WORD,
} from '../../extract/pager-words.ts';
import { groupBy } from '../../links/group-by.ts';
import { pageAddress } from '../../rule/naming.ts';
import { best, sum } from '../measure/collections.ts';
import { attributeOf, closest, lineage, subtree, textOf } from '../page/boxes.ts';
import { perBox } from '../page/cache.ts';
import { destinationOf } from '../page/links.ts';
import type { Box, Outline } from '../page/outline.ts';
import { allNamesOf } from '../page/roles.ts';
import { firstNode, type Row } from '../rows/row.ts';
import { currentPageBefore, followsBareNumber, hasPageNumber, isFollowingAddress, isNumberedLike } from './numbers.ts';

const EVIDENCE = {
  relation: 5,
  word: 3,
  name: 2.5,
  successor: 3,
  arrow: 2,
  weak: 1.2,
  address: 2.5,
  pager: 1,
  numbered: 1.5,
};
/** No single sign but `rel="next"` is more than this. */
const TOO_LITTLE = 3.4;
const LABEL_ATTRIBUTES = ['aria-label', 'title', 'alt'];
const LONGEST_LABEL = 30;
const MAX_PARTS = 8;
const PAGER_LEVELS = 4;

interface Candidate {
  anchor: Box;
  link: string;
  evidence: number;
}

/** The boxes that are this link and nothing else: itself, its icon and its wrapper. */
export function partsOf(anchor: Box): Box[] {
  return anchor.parent?.children.length === 1 ? [...subtree(anchor), anchor.parent] : subtree(anchor);
}

function labelOf(anchor: Box): string {
  const labels = [textOf(anchor)];
  for (const box of subtree(anchor)) for (const name of LABEL_ATTRIBUTES) labels.push(attributeOf(box, name));
  return labels.filter((label) => label && label.length <= LONGEST_LABEL).join(' ');
}

/** What the link itself says. An address alone counts for a little, as "previous rows" are often on page 2. */
const ownEvidence = perBox((anchor: Box): number => {
  const [text, label] = [textOf(anchor), labelOf(anchor)];
  const names = partsOf(anchor).map(allNamesOf).join(' ');
  const hasWord = NEXT_WORD.test(label);
  const address =
    hasPageNumber(attributeOf(anchor, 'href')) && isFollowingAddress(destinationOf(anchor) ?? '', anchor.outline.url);
  const evidence =
    (/\bnext\b/i.test(attributeOf(anchor, 'rel')) ? EVIDENCE.relation : 0) +
    (hasWord ? EVIDENCE.word : 0) +
    (names.includes('next') ? EVIDENCE.name : 0) +
    (FORWARD_ARROW.test(text) || (text === '' && /\b(right|forward)\b/.test(names)) ? EVIDENCE.arrow : 0) +
    (DOUBLE_ARROW.test(text) || MORE_WORDS.test(text) ? EVIDENCE.weak : 0) +
    (currentPageBefore(anchor) || followsBareNumber(anchor) ? EVIDENCE.successor : 0);
  const leadsElsewhere = evidence > 0 && (OTHER_SEQUENCE.test(label) || (!hasWord && PREVIOUS_WORD.test(label)));
  return (leadsElsewhere ? 0 : evidence) + (address ? EVIDENCE.address : 0);
});

const domainOf = (url: string): string => url.split('/')[2]?.split('.').slice(-2).join('.') ?? '';

function candidatesIn(outline: Outline, rows: Row[]): Candidate[] {
  const items = new Set(rows.filter((row) => row.nodes.length === 1).map(firstNode));
  const page = pageAddress(outline.url);
  const isShortLink = (box: Box): boolean =>
    box.tag === 'a' && box.textLength <= LONGEST_LABEL && box.end - box.start <= MAX_PARTS;
  return outline.boxes.filter(isShortLink).flatMap((anchor) => {
    // A forum's threads have pages of their own.
    if (closest(anchor, (box) => items.has(box))) return [];
    const evidence = ownEvidence(anchor);
    const link = evidence > 0 && pageAddress(destinationOf(anchor) ?? '');
    return link && link !== page && domainOf(link) === domainOf(outline.base) ? { anchor, evidence, link } : [];
  });
}

function totalEvidence([link, group]: [string, Candidate[]]): number {
  const wrappers = group.flatMap(({ anchor }) => lineage(anchor).slice(0, PAGER_LEVELS));
  // A pager above and below the list says the same thing twice.
  const distinct = [...new Set(group.map(({ evidence }) => evidence))];
  return (
    sum(distinct, (evidence) => evidence) +
    (wrappers.some((box) => PAGER_WORDS.test(allNamesOf(box))) ? EVIDENCE.pager : 0) +
    (isNumberedLike(link, wrappers[0]?.outline.url ?? '') ? EVIDENCE.numbered : 0)
  );
}

/** The links to the list's next page, the clearest first. */
export function nextLinks(outline: Outline, rows: Row[]): Box[] {
  const [, group = []] =
    best(
      groupBy(candidatesIn(outline, rows), ({ link }) => link),
      totalEvidence,
      TOO_LITTLE,
    ) ?? [];
  return group.sort((a, b) => b.evidence - a.evidence).map(({ anchor }) => anchor);
}
