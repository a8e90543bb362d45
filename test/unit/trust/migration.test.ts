// What version 0.1 stored comes under the same rules. Its rows are made from the sample that it wrote.

import '../store/support.ts';
import { describe, expect, test } from 'vitest';
import { fingerprintOf } from '../../../lib/run/fingerprint.ts';
import { closingLine, openingLine, readBackup, rowLine } from '../../../lib/store/backup-file.ts';
import { getFeed, saveRule, versionsOf } from '../../../lib/store/feeds.ts';
import { allSecretHeaders } from '../../../lib/store/secret-headers.ts';
import { allSites } from '../../../lib/store/sites.ts';
import { restoreFromTrash } from '../../../lib/store/trash.ts';
import { readSynced } from '../../../lib/sync/exchange.ts';
import { DATABASE_1, dump, emptyDatabase, openVersion1, restore } from '../store/support.ts';
import { Device, memoryFiles } from '../sync/devices.ts';
import {
  approveAt,
  LEAKING_ARTICLES,
  LEAKING_FIELD,
  publishes,
  reviewsAt,
  ruleAt,
  SET_URL,
  syncWith,
  textIn,
} from './support.ts';

const [FEED] = DATABASE_1.stores.feeds.rows;
const { id: ID, rule: RULE } = FEED;
const DEVICE_ID = 'this';
const MOVED = { ...RULE, url: 'http://news.test/inbox' };
const LEAKING = { ...RULE, fields: { ...RULE.fields, image: LEAKING_FIELD } };

/** Opens a database of version 1 with these rows. */
async function upgrade({ syncState, ...tables }) {
  const settings = Object.entries({ deviceId: DEVICE_ID, syncState }).map(([key, value]) => ({ key, value }));
  await openVersion1({ ...tables, settings });
}

async function restoreOld(tables) {
  const lines = Object.entries(tables).flatMap(([name, rows]) => rows.map((row) => rowLine(name, row)));
  await emptyDatabase();
  await restore(await readBackup(new Blob([openingLine(), ...lines, closingLine(lines.length)])));
}

/** A feed that last ran with `ran`. */
const feedWith = (rule, more = {}, ran = rule) => ({
  ...FEED,
  ...{ rule, paused: false, state: { ...FEED.state, fingerprint: fingerprintOf(ran) }, ...more },
});

const history = (...rules) => rules.map((rule, index) => ({ id: index + 1, feedId: ID, rule, replacedAt: index }));

/** A followed feed whose publisher's latest rule is `published`. */
const following = (published, feed, sites = undefined) => ({
  feeds: [{ ...feed, subscription: { url: SET_URL, key: `id ${ID}` } }],
  subscriptions: [{ url: SET_URL, rules: [[`id ${ID}`, published]], sites, checkedAt: 1 }],
});

describe.each([
  ['a database', upgrade],
  ['a backup', restoreOld],
])('in %s', (_, open) => {
  test("a feed that was stopped by its publisher's change runs again as approved, and the change waits", async () => {
    const feed = feedWith({ ...MOVED, name: 'Renamed' }, { awaitsApproval: true }, RULE);
    await open({ ...following(feed.rule, feed), versions: history(RULE, MOVED) });
    expect(await getFeed(ID)).toMatchObject({ awaitsApproval: false, dueAt: expect.any(Number) });
    expect(await ruleAt(ID)).toEqual({ ...RULE, name: 'Renamed' });
    expect((await versionsOf(ID)).map(({ rule }) => rule)).toEqual([MOVED]);
    expect(await reviewsAt(ID)).toMatchObject([{ kind: 'publisher', after: { rule: feed.rule } }]);
  });

  test("an address that a publisher began to build unasked waits, and the user's later edit stays", async () => {
    const edit = { schedule: { minutes: 5 } };
    await open({ ...following(LEAKING, feedWith({ ...LEAKING, ...edit })), versions: history(RULE, LEAKING) });
    await publishes(LEAKING);
    expect(await ruleAt(ID)).toEqual({ ...RULE, ...edit });
    await approveAt(ID);
    expect(await ruleAt(ID)).toEqual({ ...LEAKING, ...edit });
  });

  test.each([
    ['was there when the rule was followed', LEAKING, []],
    ['the user built', RULE, [RULE]],
  ])('an address that %s stays', async (_, published, earlier) => {
    await open({ ...following(published, feedWith(LEAKING)), versions: history(...earlier) });
    expect([await ruleAt(ID), await reviewsAt(ID)]).toEqual([LEAKING, []]);
  });

  test('a rule that never ran goes on waiting', async () => {
    const state = { ...FEED.state, fingerprint: null };
    await open({ feeds: [feedWith(RULE, { awaitsApproval: true, lastRun: null, state })] });
    expect(await getFeed(ID)).toMatchObject({ awaitsApproval: true, dueAt: null });
  });

  test("a publisher's article rules leave the user's sites, and wait where a feed follows them", async () => {
    const theirs = { test: { articles: LEAKING_ARTICLES }, com: { articles: LEAKING_ARTICLES } };
    const own = { delay: 1, articles: [{ before: { remove: 'aside' } }] };
    const sites = Object.entries({ ...theirs, 'own.example': own }).map(([host, settings]) => ({ host, settings }));
    await open({ ...following(RULE, feedWith(RULE), theirs), sites });
    expect([await allSites(), (await getFeed(ID)).articleRules]).toEqual([{ 'own.example': own }, {}]);
    await approveAt(ID);
    expect((await getFeed(ID)).articleRules).toEqual({ 'news.test': LEAKING_ARTICLES });
  });

  test('secret headers move to the device, and the rule does not count as edited', async () => {
    const rule = { ...RULE, request: { headers: { 'PRIVATE-TOKEN': 'hunter1' } } };
    const feed = feedWith(rule);
    feed.state.health = { state: 'repaired', since: 1, before: { ...rule, items: 'li' } };
    const sites = [{ host: 'news.test', settings: { delay: 1, headers: { 'Api-Key': 'hunter2' } } }];
    await open({ feeds: [feed], versions: history({ ...rule, items: 'li' }), sites });
    const { origin } = new URL(RULE.url);
    expect(await allSecretHeaders()).toEqual([
      { origin, name: 'Api-Key', value: 'hunter2' },
      { origin, name: 'PRIVATE-TOKEN', value: 'hunter1', ruleId: ID },
    ]);
    expect(JSON.stringify(await dump('feeds', 'versions', 'sites'))).not.toContain('hunter');
    expect(await getFeed(ID)).toMatchObject({ rule: RULE, state: { fingerprint: fingerprintOf(RULE) } });
  });
});

test('a deleted feed loses its secret header too, and has it again once restored', async () => {
  const feed = feedWith({ ...RULE, request: { headers: { 'Api-Key': 'hunter2' } } });
  const rows = { items: [], articles: [], dismissals: [], runs: [], versions: history(feed.rule) };
  await upgrade({ trash: [{ id: ID, deletedAt: 1, feed, rows, publications: [] }] });
  expect(JSON.stringify(await dump('trash'))).not.toContain('hunter');
  await restoreFromTrash([ID]);
  expect([await reviewsAt(ID), await allSecretHeaders()]).toMatchObject([[], [{ ruleId: ID, value: 'hunter2' }]]);
});

test("the first sync takes an unapproved change and a secret header out of this device's file", async () => {
  const files = memoryFiles();
  const rule = { ...MOVED, request: { headers: { 'Api-Key': 'hunter2' } } };
  const old = new Device(DEVICE_ID, files, [RULE]);
  await old.sync();
  old.edit(rule, ID);
  files.texts.set([...files.texts.keys()][0], JSON.stringify(old.state));
  const feed = feedWith(rule, { awaitsApproval: true }, RULE);
  await upgrade({ ...following(rule, feed), versions: history(RULE), syncState: old.state });
  await syncWith(files);
  expect((await readSynced(files)).rules).toEqual([RULE]);
  expect(textIn(files)).not.toMatch(/hunter|inbox/);
});

test("another device's change that waited still waits, and is not undone there", async () => {
  const files = memoryFiles();
  const [old, laptop] = [new Device(DEVICE_ID, files, [RULE]), new Device('laptop', files)];
  await old.sync();
  await laptop.sync();
  laptop.edit(MOVED, ID);
  await laptop.sync();
  await old.sync();
  const feeds = [feedWith(MOVED, { awaitsApproval: true }, RULE)];
  await upgrade({ feeds, versions: history(RULE), syncState: old.state });
  await saveRule({ ...(await ruleAt(ID)), name: 'Mine' });
  await syncWith(files);
  await laptop.sync();
  expect([await ruleAt(ID), ...laptop.rules]).toEqual([RULE, MOVED].map((rule) => ({ ...rule, name: 'Mine' })));
  await approveAt(ID);
  expect([await ruleAt(ID)]).toEqual(laptop.rules);
});
