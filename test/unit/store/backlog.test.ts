import './support.ts';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { network } from '../../../cli/network.ts';
import { Client } from '../../../lib/fetch/client.ts';
import { refreshFeed } from '../../../lib/run/refresh.ts';
import { readBackup } from '../../../lib/store/backup-file.ts';
import { feedStoreOf } from '../../../lib/store/commit.ts';
import { getFeed, saveRule, setChoices } from '../../../lib/store/feeds.ts';
import { itemsOf } from '../../../lib/store/items.ts';
import { NOTICES, noticePage, noticeRule } from '../../support/server.ts';
import { startWorld, wait } from '../pipeline/world.ts';
import { DATABASE_1, itemIds, jobs, openVersion1, restore } from './support.ts';

/** Checks the feed, whatever its site, against a page of these titles. */
async function startChecking() {
  const { site, environment } = await startWorld();
  const send = (request, signal) => network.send({ ...request, url: site.url(new URL(request.url).pathname) }, signal);
  const client = new Client({ ...network, send });
  return async (titles) => {
    site.routes['/'] = noticePage(titles);
    wait(1);
    return refreshFeed(await getFeed('notices'), feedStoreOf('notices'), { ...environment, client });
  };
}

test('of a backlog only the newest ten start unread, and of news all do', async () => {
  const check = await startChecking();
  const titles = Array.from({ length: 40 }, (_, index) => `Notice ${40 - index}`);
  const unread = async () =>
    (await itemsOf('notices').reverse().toArray()).flatMap((item) => (item.unread ? item.title : []));
  await saveRule(noticeRule('http://news.test/', { id: 'notices' }));
  await check(titles.slice(15));
  expect(await unread()).toEqual(titles.slice(15, 25));
  await check(titles);
  expect([await unread(), (await getFeed('notices')).unread]).toEqual([titles.slice(0, 25), 25]);
});

test('finding the list of a bare address is not told as a repair', async () => {
  const check = await startChecking();
  await saveRule({ version: 1, id: 'notices', url: 'http://news.test/' });
  const { repairedRule } = await check(NOTICES);
  expect([repairedRule.items, await jobs('tellHealth')]).toEqual([expect.any(String), []]);
});

const sampleRows = Object.entries(DATABASE_1.stores).map(([name, { rows }]) => [name, rows]);

test.each([
  ['database', () => openVersion1(Object.fromEntries(sampleRows))],
  ['backup', async () => restore(await readBackup(new Blob([readFileSync('test/samples/backup-1.jsonl')])))],
])('the next check of a %s of version 1 announces only what is new', async (_, open) => {
  const check = await startChecking();
  await open();
  await setChoices('notices', { notify: true });
  const ids = await itemIds('notices');
  const { news } = await check(['Market moves', ...NOTICES]);
  expect(await jobs('tellNews')).toMatchObject([{ titles: ['Market moves'] }]);
  expect(await itemIds('notices')).toEqual([...ids, news[0].id].sort());
});
