import { setFlagsFromString } from 'node:v8';
import { explainError } from '../../lib/failure/failure.ts';
import { formatSentence } from '../../lib/failure/sentence.ts';
import { Client } from '../../lib/fetch/client.ts';
import { createModel } from '../../lib/model/model.ts';
import { Outbox } from '../../lib/outbox/outbox.ts';
import { siteOf } from '../../lib/rule/naming.ts';
import type { Sites } from '../../lib/rule/site-schema.ts';
import { Pool } from '../../lib/run/pool.ts';
import { createReader } from '../../lib/run/reader.ts';
import { refreshFeed } from '../../lib/run/refresh.ts';
import { nextDue, soon } from '../../lib/run/schedule.ts';
import type { Renderer, RunEnvironment } from '../../lib/run/types.ts';
import { secretsOfSites } from '../../lib/trust/secret-headers.ts';
import { parser, sanitize } from '../dom.ts';
import { network, publicOnlyNetwork } from '../network.ts';
import { createRenderer } from '../render/renderer.ts';
import { type Catalogue, type CatalogueEntry, updateCatalogue } from '../state/catalogue.ts';
import { FileFeedStore } from '../state/feed-store.ts';
import { lockState } from '../state/lock.ts';
import type { FeedOutbox } from '../state/outbox.ts';
import { openRateLimits, type RateLimits } from '../state/rate-limits.ts';
import { createDelivery, type Delivery } from './delivery.ts';
import { renderFeed } from './render-feed.ts';
import { type DeliveryOutcome, deliveryOutcome, type RunOutcome } from './report.ts';
import type { Rules } from './rules.ts';
import type { RunSettings } from './settings.ts';
import type { FeedStyle } from './style.ts';

const FEEDS_AT_ONCE = 6;

// V8 would let the heap grow up to fourfold between collections, and every page that has been read is garbage.
setFlagsFromString('--heap-growing-percent=50');

/** Where the feeds' files go. */
export interface Output extends FeedStyle {
  /** Null where the command cannot know it. */
  urlOf(listing: CatalogueEntry): string | null;
  write(listing: CatalogueEntry, text: string): Promise<void>;
}

export interface Pass {
  rules: Rules;
  stateFolder: string;
  settings: RunSettings;
  output: Output;
  /** Whether a feed or a retry that is not due is left for later. */
  keepsSchedule: boolean;
  /** Whether to upload again what another device has taken over. */
  takesBack: boolean;
  /** Picks the feeds to look at. */
  choose(catalogue: Catalogue): CatalogueEntry[] | Promise<CatalogueEntry[]>;
  reportRun(listing: CatalogueEntry, outcome: RunOutcome): void;
  /** Comes for each feed after `reportRun`: at once if it has nothing to send, else when all have run. */
  reportDelivery(listing: CatalogueEntry, outcome: DeliveryOutcome): void;
}

type Environment = Omit<RunEnvironment, 'items'>;

async function environmentFor({ rules, settings }: Pass, limits: RateLimits, render: Renderer): Promise<Environment> {
  const sites = (): Sites => rules.set.sites ?? {};
  const secrets = [...secretsOfSites(sites(), rules.set.rules), ...settings.secretHeaders];
  const client = new Client(
    rules.untrustedSource ? await publicOnlyNetwork(rules.untrustedSource) : network,
    sites,
    limits.pauses,
    () => secrets,
  );
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return {
    now: Date.now,
    // The command runs unattended, so being offline is reported like any other failure.
    isOnline: () => true,
    client,
    sites,
    skipsKeywords: true,
    reader: createReader(() => ({ parser, now: Date.now(), timeZone }), sanitize),
    model: settings.model && createModel(settings.model, limits.countModelCall),
    renderers: [(rule, url, headers) => client.inTurn(url, () => render(rule, url, headers))],
  };
}

/** The file follows from the stored state alone, so it is also written for a feed that fails or is not due. */
async function refresh(
  listing: CatalogueEntry,
  store: FileFeedStore,
  environment: Environment,
  pass: Pass,
  onRead: () => void,
): Promise<RunOutcome> {
  const { output, keepsSchedule } = pass;
  const isDue = !keepsSchedule || store.file.dueAt <= Date.now();
  const log = isDue ? (await refreshFeed(store.feed, store, environment, onRead)).log : null;
  const { state, dueAt } = store.file;
  const failure = log ? log.failure : state.health.state === 'attention' && state.health;
  const notes = log && !failure ? (state.notes ?? []).map(formatSentence) : [];
  const outcome = { log, notes, errors: failure ? [formatSentence(failure)] : [], dueAt, visitAt: dueAt };
  const hasEverWorked = state.fingerprint !== null;
  try {
    if (hasEverWorked) await output.write(listing, renderFeed(store, output, output.urlOf(listing)));
    return outcome;
  } catch (error) {
    return { ...outcome, errors: [...outcome.errors, explainError(error)], visitAt: Math.min(dueAt, soon(Date.now())) };
  }
}

async function drain({ storage, uploads }: Delivery): Promise<void> {
  const errors: unknown[] = [];
  await new Outbox({ storage, uploads, onError: (error) => errors.push(error) }).drain();
  if (errors.length > 0) throw errors[0];
}

/**
 * Runs a rule set's feeds once and then drains their outbox, with the state folder to itself. Only the feeds under way
 * are in memory.
 */
export async function runPass(pass: Pass): Promise<void> {
  const { rules, stateFolder } = pass;
  const lock = await lockState(stateFolder);
  const renderer = createRenderer(rules.untrustedSource !== null);
  try {
    const limits = await openRateLimits(stateFolder, lock);
    const environment = await environmentFor(pass, limits, renderer.render);
    const delivery = createDelivery(pass.settings, pass.output, limits, pass);
    const chosen = await pass.choose(await updateCatalogue(stateFolder, rules.set, rules.source));
    const byName = new Map(chosen.map((listing) => [listing.name, listing]));
    const outboxes = new Map<CatalogueEntry, FeedOutbox>();

    async function visit(listing: CatalogueEntry, onRead: () => void): Promise<[RunOutcome, FeedOutbox?]> {
      const open = (): Promise<FileFeedStore> => FileFeedStore.open(stateFolder, listing, delivery.audience, lock);
      try {
        const store = await open();
        const outcome = await refresh(listing, store, environment, pass, onRead);
        return [outcome, delivery.storage.add(store, open, delivery.targetOf(listing, store))];
      } catch (error) {
        const dueAt = nextDue(listing.rule, Date.now());
        return [{ log: null, errors: [explainError(error)], dueAt, visitAt: dueAt }];
      }
    }

    async function report(listing: CatalogueEntry, visiting: ReturnType<typeof visit>, earlier?: Promise<unknown>) {
      const [[outcome, outbox]] = await Promise.all([visiting, earlier]);
      pass.reportRun(listing, outcome);
      if (outbox?.entries.size) outboxes.set(listing, outbox);
      else if (outbox) pass.reportDelivery(listing, deliveryOutcome(outbox));
    }

    // A site's next page is fetched while the last feed's files are written, and its feeds are still reported in order.
    const lastReports = new Map<string, Promise<unknown>>();
    const pool = new Pool(FEEDS_AT_ONCE, async (name, leaveLane) => {
      const listing = byName.get(name);
      if (!listing) return;
      const site = siteOf(listing.rule);
      const reported = report(listing, visit(listing, leaveLane), lastReports.get(site));
      lastReports.set(site, Promise.allSettled([reported]));
      await reported;
    });
    await pool.drain(chosen.map(({ name, rule }) => ({ key: name, lane: siteOf(rule) })));
    await drain(delivery);
    for (const [listing, outbox] of outboxes) pass.reportDelivery(listing, deliveryOutcome(outbox));
  } finally {
    await renderer.close().finally(lock.release);
  }
}
