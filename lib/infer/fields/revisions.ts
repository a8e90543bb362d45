import type { DateContext } from '../../dates/index.ts';
import type { Rule } from '../../rule/schema.ts';
import { mean, sample } from '../measure/collections.ts';
import { attributeOf } from '../page/boxes.ts';
import { linkOf } from '../page/links.ts';
import { isAnchor } from '../page/roles.ts';
import { boxesIn, type Placement, type Row } from '../rows/row.ts';
import { isClockAlone } from './date.ts';
import { areRelative } from './write-date.ts';

const DIFF_MARKERS = ['diff=', '=diff', '/diff/'];
/** A revision's number or a commit's hash. */
const NAMES_REVISION = /[=/](\d+|[\da-f]{7,})([&/#]|$)/;
const HISTORY_LINK = /=(revisions|history)\b/;
const SAMPLE_SIZE = 12;

/**
 * In a log of changes a row links to the page that was changed and to the difference. The same page comes up again
 * with each edit, so its link alone must not identify the item.
 */
export function revisionIdentity(
  rows: Row[],
  { link: links, date: dates }: { link: Placement; date: Placement | undefined },
  context: DateContext,
): Pick<Rule, 'fields' | 'identity'> {
  const some = sample(rows, SAMPLE_SIZE);
  const hrefsIn = (row: Row): string[] =>
    boxesIn(row).flatMap((box) => (isAnchor(box) ? attributeOf(box, 'href') : []));
  const hrefs = some.flatMap(hrefsIn);
  const marker = DIFF_MARKERS.find((part) => hrefs.some((href) => href.includes(part) && /diff\b/.test(href)));
  // Pages that are all new have no difference yet.
  const hasHistories = mean(some, (row) => hrefsIn(row).some((href) => HISTORY_LINK.test(href))) > 0.5;
  if (!marker && !hasHistories) return {};
  if (mean(some, (row) => NAMES_REVISION.test(linkOf(links.get(row) ?? row.title) ?? '=0')) > 0.5) return {};
  const isFixed =
    dates !== undefined &&
    !areRelative(
      [...dates.values()].filter((box) => !isClockAlone(box)),
      context,
    );
  if (!marker && !isFixed) return {};
  // A later edit may fall into the same minute, and then only its difference tells it apart.
  const select = (marker ? [marker] : DIFF_MARKERS).map((part) => `a[href*="${part}"]`).join(', ');
  return {
    fields: { changes: { select, read: 'link' } },
    identity: ['link', 'changes', ...(isFixed ? ['date'] : [])],
  };
}
