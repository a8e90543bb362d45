import type { Item } from '../extract/types.ts';
import { Failure } from '../failure/failure.ts';
import { joined } from '../failure/sentence.ts';
import { isActionWarning } from '../failure/warning.ts';
import type { KnownItem } from '../repair/known.ts';
import { isEssentialField, isNeeded, lostFields, usualFields } from '../repair/lost-fields.ts';
import { homeUrl, hostOf, routeOf } from '../rule/naming.ts';
import type { Shape } from '../rule/shape-schema.ts';
import { checkList, mayChangeRule } from './check-list.ts';
import type { RunContext } from './context.ts';
import { type Loaded, readPage } from './load.ts';
import type { Reading } from './reader.ts';

const KNOWN_ITEMS_AS_CLUES = 100;
/** This many items do not all end between two runs. */
const SUDDEN_LOSS = 5;

export interface Verdict {
  reading: Reading;
  /** Something is wrong, but the items are good enough to keep. */
  failure: Failure | null;
}

const clueOf = ({ title, link, date, summary, author }: Item): KnownItem => ({ title, link, date, summary, author });

const lostFieldFailure = (names: string[]): Failure => new Failure('lost-field', { fields: joined('and', names) });

function lostIn(usual: string[], { fit, items, problems }: Reading): string[] {
  // A link that was left out for being an action is still on the page.
  const hasActions = problems.some((problem) => isActionWarning(problem) && problem.path === 'fields.link');
  return fit === 'fits' ? lostFields(usual, items).filter((name) => name !== 'link' || !hasActions) : [];
}

/** Whether a redirect led to a parent section or another site, as it does for a removed page. That list is not ours. */
function wasSentAway(asked: string, got: string): boolean {
  if (hostOf(asked) !== hostOf(got)) return true;
  const [from = '', to = ''] = [asked, got].map(
    (url) => new URL(url).pathname.replace(/\/(index\.\w+)?$/, '') + routeOf(url).replace(/^#!?\/?/, '/'),
  );
  return from.startsWith(`${to}/`);
}

/** The page's reading with a repaired rule, if a repair is sure and works. */
async function repair(context: RunContext, { page }: Loaded, lost: string[]): Promise<Reading | null> {
  const { environment, before, rule, stages } = context;
  const known = (await environment.items.newest(KNOWN_ITEMS_AS_CLUES)).map(clueOf);
  const current = { ...rule, shape: before.shape ?? rule.shape };
  const repaired = await stages.run(
    'repair',
    () => environment.reader.repair(current, page, { known, lostFields: lost }),
    (found) => (found ? 1 : 0),
  );
  if (!repaired) return null;
  if (repaired.isSure && mayChangeRule(context)) {
    context.rule = repaired.rule;
    const reading = await readPage(context, page);
    const stillLost = lostIn(before.usualFields, reading);
    const hasHelped = lost.length === 0 || lost.some((name) => !stillLost.includes(name));
    if (reading.fit === 'fits' && hasHelped && !stillLost.some(isEssentialField)) return reading;
    context.rule = rule;
  }
  context.guess = repaired.rule;
  return null;
}

/** Throws if a list seems to be empty because the login is gone. */
function checkEmptyList({ before }: RunContext, url: string, { session, isExplained }: Reading): void {
  const site = hostOf(url);
  if (before.session === 'in' && session !== 'in') throw new Failure('logged-out', { site });
  if (session !== 'out' || before.size === 0) return;
  if (before.session === 'unknown' || (before.size >= SUDDEN_LOSS && !isExplained))
    throw new Failure('emptied-login', { site, count: before.size });
}

/** Keeps what the dropped fields looked like, so that they are known again if they return. */
function withShapesOf(names: string[], old: Shape | null | undefined, shape: Shape | null): Shape | null {
  const [main, ...others] = shape?.lists ?? [];
  const kept = Object.entries(old?.lists[0]?.fields ?? {}).filter(([name]) => names.includes(name));
  return shape && main
    ? { ...shape, lists: [{ ...main, fields: { ...main.fields, ...Object.fromEntries(kept) } }, ...others] }
    : shape;
}

/** The reading to go on with, for a page that does not fit or whose items have `lost` fields. */
async function recover(context: RunContext, url: string, loaded: Loaded, lost: string[]): Promise<Reading> {
  const { reading, page } = loaded;
  if (wasSentAway(url, page.url)) throw new Failure('moved', { url: page.url });
  // A repair could only find a list that is shown to strangers.
  if (reading.fit !== 'fits' && reading.session === 'out' && context.before.session === 'in')
    throw new Failure('logged-out', { site: hostOf(url) });
  const repaired = await repair(context, loaded, lost);
  if (repaired) return repaired;
  // An application may keep "Log out" in a closed menu, and show a welcome in place of its list.
  const { session, size } = context.before;
  if (reading.fit === 'noItems' && reading.session === 'out' && session === 'unknown' && size > 0)
    throw new Failure('emptied-login', { site: hostOf(url), count: size });
  if (reading.fit !== 'fits') throw new Failure(reading.fit === 'noItems' ? 'no-items' : 'other-items');
  if (lost.some(isEssentialField)) throw lostFieldFailure(lost);
  return reading;
}

/** Decides whether a start page's items can be believed, and repairs the rule where it can. Throws if they cannot. */
export async function judge(context: RunContext, url: string, loaded: Loaded): Promise<Verdict> {
  const { before, after, stages } = context;
  let { reading } = loaded;
  // Another start page may rightly lack a field that the first one has.
  const isFirst = url === homeUrl(context.rule);
  const usual = before.usualFields.filter((name) => isFirst || isEssentialField(name));
  const lost = await stages.run(
    'judge',
    () => lostIn(usual, reading),
    () => reading.items.length,
  );
  if (isFirst && reading.fit === 'empty') checkEmptyList(context, url, reading);
  if (reading.fit === 'empty' || reading.follow.length > 0) return { reading, failure: null };
  if (reading.fit !== 'fits' || lost.length > 0) reading = await recover(context, url, loaded, lost);

  // A filter or an identity cannot do without its field. Any other is the site's to drop.
  const dropped = lostIn(usual, reading);
  const needed = dropped.filter((name) => isNeeded(context.rule, name));
  if (needed.length > 0) return { reading, failure: lostFieldFailure(needed) };
  if (!isFirst) return { reading, failure: null };
  const named = dropped.filter((name) => name !== 'content');
  context.report('note-dropped', named.length > 0 && { fields: joined('and', named) });
  reading = await checkList(context, loaded.page, reading);
  if (reading.description) {
    after.shape = withShapesOf(named, before.shape, reading.description.shape);
    after.described = { at: context.environment.now(), sketch: reading.description.sketch };
  }
  after.usualFields = [...new Set([...usualFields(context.rule, reading.items), ...named])];
  return { reading, failure: null };
}
