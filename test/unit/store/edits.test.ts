import './support.ts';
import { beforeEach, expect, test } from 'vitest';
import { getFeed, relabelFeeds, saveRule, undoRepair } from '../../../lib/store/feeds.ts';
import { addFeed, commit, db, ruleOf } from './support.ts';

const TOWN = ruleOf('town');
const REPAIRED = { ...TOWN, items: 'li' };

async function repairTo(repairedRule) {
  const { state, rule } = await getFeed('town');
  await commit('town', { repairedRule, state: { ...state, health: { state: 'repaired', since: 1, before: rule } } });
}

const healthOf = async () => (await getFeed('town')).state.health;

beforeEach(() => addFeed('town'));

test("a new category keeps a repair's notice, and undoing the repair keeps the category", async () => {
  await repairTo(REPAIRED);
  await relabelFeeds([['town', { category: 'Local' }]]);
  expect(await healthOf()).toMatchObject({ state: 'repaired', since: 1 });
  await undoRepair('town');
  expect([(await getFeed('town')).rule, await healthOf()]).toEqual([{ ...TOWN, category: 'Local' }, { state: 'fine' }]);
});

test('a new name or category is no reason for a check', async () => {
  await db.feeds.update('town', { dueAt: 5e12 });
  await relabelFeeds([['town', { name: 'Hall', category: 'Local' }]]);
  expect(await getFeed('town')).toMatchObject({ rule: { name: 'Hall', category: 'Local' }, dueAt: 5e12 });
});

test.each([
  [{ name: 'Town' }, 'repaired'],
  [{ schedule: { minutes: 5 } }, 'repaired'],
  [{ exclude: [{ contains: 'advert' }] }, 'repaired'],
  [{ items: 'section' }, 'fine'],
  [{ url: 'https://example.org/other' }, 'fine'],
])('after the edit %j a repaired feed is %s', async (change, state) => {
  await repairTo(REPAIRED);
  await saveRule({ ...REPAIRED, ...change });
  expect(await healthOf()).toMatchObject(state === 'fine' ? { state } : { state, before: { ...TOWN, ...change } });
});

test('undoing a repair ends its notice, whichever keys it changed', async () => {
  await repairTo({ ...TOWN, identity: ['title'] });
  await undoRepair('town');
  expect(await healthOf()).toEqual({ state: 'fine' });
});
