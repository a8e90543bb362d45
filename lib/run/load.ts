import type { Page } from '../extract/types.ts';
import { Failure } from '../failure/failure.ts';
import { warning } from '../failure/warning.ts';
import type { Reply } from '../fetch/exchange.ts';
import { forFurtherPage, pageOf, requestPage } from '../fetch/page.ts';
import { isTrusted, type Validator, validatorOf } from '../fetch/validators.ts';
import type { RunContext } from './context.ts';
import type { Reading } from './reader.ts';
import type { Visit } from './types.ts';

export interface Loaded {
  page: Page;
  reading: Reading;
  validator: Validator | null;
}

/** A sketch leaves out what changes slowly, such as menus and the length of titles. */
const SHAPE_TRUSTED_FOR_MS = 24 * 60 * 60_000;

export function readPage(context: RunContext, page: Page, isStart = true): Promise<Reading> {
  const { rule, before, environment, stages } = context;
  // The shape from the last healthy run is newer than the one that the rule was made with.
  const own = context.readsDifferently ? null : before.shape;
  const described = own && before.described;
  const isRecent = described && Math.abs(environment.now() - described.at) < SHAPE_TRUSTED_FOR_MS;
  const tracking = isStart ? { sketch: isRecent ? described.sketch : null } : null;
  return stages.run(
    'extract',
    () => environment.reader.read({ ...rule, shape: own ?? rule.shape }, page, tracking),
    ({ items }) => items.length,
  );
}

/** Tries the renderers until one shows the list, beginning with the one that did last time. */
export async function render(context: RunContext, reply: Reply, isStart = true): Promise<Loaded> {
  const { renderers } = context.environment;
  let unfitting: Loaded | undefined;
  let failure: unknown = new Failure('render');
  for (const [index, renderer] of renderers.entries()) {
    if (index < context.before.renderer) continue;
    try {
      const page = await context.stages.run(
        'render',
        () => renderer(context.rule, reply.url, reply.headers),
        () => 1,
      );
      const loaded = { page, reading: await readPage(context, page, isStart), validator: null };
      if (loaded.reading.fit === 'fits') {
        context.after.renderer = index;
        if (page.isCutShort) context.note(warning('render.scroll', 'list-cut-short'));
        return loaded;
      }
      unfitting = loaded;
    } catch (error) {
      // The last renderer's outcome is reported, since a site may show a frame less than it shows a tab.
      [unfitting, failure] = [undefined, error];
    }
  }
  if (unfitting) return unfitting;
  throw failure;
}

/** Gets a page and reads it. Null for a page that is as it was, which is not even parsed. */
export async function load(context: RunContext, { url, from, depth }: Visit): Promise<Loaded | null> {
  const { environment, before, stages } = context;
  const now = environment.now();
  const rule = from ? forFurtherPage(context.rule, url, depth > 0) : context.rule;
  const saved = before.validators[url];
  // After an upgrade even an unchanged page is read, while it can still show which differences are corrections.
  const known = saved && !context.isUpgraded && isTrusted(saved, now) ? saved : undefined;
  // Even a page that is to be rendered is first asked for plainly: only that shows its status and vets its redirects.
  const reply = await stages.run(
    'load',
    () => requestPage(rule, url, environment.client, { from }, known),
    () => 1,
  );
  if (rule.render) return render(context, reply, !from);

  const validator = await validatorOf(reply, now);
  if (known && (reply.status === 304 || validator.hash === known.hash)) {
    context.after.validators[url] = known;
    return null;
  }
  const page = await pageOf(reply, rule);
  return { page, reading: await readPage(context, page, !from), validator };
}
