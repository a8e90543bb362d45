import '../store/support.ts';
import { describe, expect, test } from 'vitest';
import { setChoices } from '../../../lib/store/feeds.ts';
import { markItems } from '../../../lib/store/items.ts';
import { pruneIfDue, saveRetention } from '../../../lib/store/retention.ts';
import { addFeed, backUp, commit, emptyDatabase, itemOf, jobs, restore } from '../store/support.ts';
import { ADAPTERS } from './adapters.ts';
import { startWorld, wait } from './world.ts';

/** As version 0.1's picker wrote it. */
const REGION = {
  items: 'main',
  fields: { title: { select: 'title', from: 'page' }, summary: '.', content: '.' },
  watch: ['summary'],
};
const FEE = { items: 'main', fields: { fee: { select: 'b', read: 'number' } }, watch: ['fee'] };

async function watch(start, keys, ...first) {
  const world = await startWorld();
  const device = await start(world.settings, world.environment);
  const feed = {
    ...world,
    edit: (more) => device.setRule({ version: 1, id: 'pool', name: 'Pool', url: world.site.url(), ...keys, ...more }),
    async see(state, title = 'Pool', minutes = 1) {
      world.site.routes['/'] = `<title>${title}</title><main><p>The pool is <b>${state}</b> this week.</p></main>`;
      wait(minutes);
      return (await device.pass())[0].log.added;
    },
    items: () => device.items('pool'),
    xml: async () => world.remote.read('feeds', await device.fileName('pool')),
    guids: async () => (await feed.xml()).match(/urn:gleaner:[^<]+/g),
  };
  await feed.edit();
  await feed.see(...first);
  return feed;
}

describe.each(ADAPTERS)('with %s', (_, start) => {
  test('every change is an entry that keeps its id, and is announced once whatever the title does', async () => {
    const feed = await watch(start, REGION, 'open');
    await feed.see('shut', 'Pool (shut)');
    const first = await feed.guids();
    expect([await feed.see('shut', 'Baths'), await feed.see('open')]).toEqual([0, 1]);
    const [second, ...older] = await feed.guids();
    expect([older, first.includes(second)]).toEqual([first, false]);
    expect((await feed.xml()).match(/(?<=&lt;ins&gt;)\w+/g)).toEqual(['open', 'shut']);
    expect(feed.posted()).toEqual([
      'Pool (shut) (The pool is [open → shut] this week.)',
      'Pool (The pool is [shut → open] this week.)',
    ]);
  });

  test('a watched date that is counted back from now changes when it jumps, and not as time passes', async () => {
    const feed = await watch(start, { ...FEE, fields: { date: 'b' }, watch: ['date'] }, '3 days ago');
    const added = [await feed.see('3 days ago', 'Baths', 600), await feed.see('4 days ago', 'Pool', 900)];
    expect([...added, await feed.see('5 minutes ago')]).toEqual([0, 0, 1]);
  });

  test('small steps are recorded without a word, until they add up to the condition', async () => {
    const feed = await watch(start, FEE, 100);
    await feed.edit({ changes: { when: [{ percent: 10 }] } });
    const added = [];
    for (const fee of [96, 93, 90, 86]) added.push(await feed.see(fee));
    const [item, ...others] = await feed.items();
    expect([added, others, feed.hook.received.length]).toEqual([[0, 0, 1, 0], [], 1]);
    expect(item.series.fee.map(([, value]) => value)).toEqual([100, 96, 93, 90, 86]);
  });
});

describe('in the database', () => {
  const [[, start]] = ADAPTERS;
  const fees = (items) => items.map(({ update }) => update.changes[0].after);

  test('an earlier change keeps whether it was read, and the history survives a backup', async () => {
    const feed = await watch(start, FEE, 1);
    await feed.see(2);
    await markItems([['pool', (await feed.items())[0].id]], { unread: 0, starred: 1 });
    await feed.see(3);
    const items = await feed.items();
    expect(items.map(({ unread, starred }) => [unread, starred])).toEqual([
      [1, 1],
      [0, undefined],
    ]);
    const backup = await backUp();
    await emptyDatabase();
    await restore(backup);
    expect([await feed.items(), await jobs('deliver')]).toEqual([items, []]);
  });

  test('a notification says what changed', async () => {
    await addFeed('town');
    await setChoices('town', { notify: true });
    const update = { at: 1, changes: [{ field: 'summary', before: 'The pool is open', after: 'The pool is shut' }] };
    await commit('town', { news: [itemOf('a', { link: null, update }), itemOf('b', { update })] });
    const line = 'The pool is [open → shut]';
    expect(await jobs('tellNews')).toMatchObject([{ titles: [line, `Notice b · ${line}`] }]);
  });

  test('a newer backup does not double the latest change', async () => {
    const feed = await watch(start, FEE, 1);
    await feed.see(2);
    const older = await backUp();
    await feed.see(3);
    const newer = await backUp();
    await emptyDatabase();
    for (const backup of [older, newer]) await restore(backup);
    expect(fees(await feed.items())).toEqual([2]);
  });

  test('the limits on old items bound the history, and never remove the item', async () => {
    const feed = await watch(start, FEE, 1);
    for (const fee of [2, 3, 4, 5]) await feed.see(fee);
    await saveRetention({ days: null, perFeed: 3, includesUnread: true });
    await pruneIfDue(Date.now());
    expect(fees(await feed.items())).toEqual([5, 4, 3]);
    await saveRetention({ days: 1, perFeed: null, includesUnread: true });
    await pruneIfDue(Date.now() + 3 * 24 * 60 * 60_000);
    expect(await feed.items()).toMatchObject([{ series: { fee: [[expect.any(Number), 5]] } }]);
  });
});
