// One click on each application's list, judged by the application's own feed, API or database.
import { refresh } from '../browser/support/fixtures.ts';
import { expect, itemsOf, makeFeed, pick, test } from './support/fixtures.ts';
import { STORIES, story } from './support/stories.ts';

const NEWS = story('Ferry timetable changes in spring');
const KEYS = ['title', 'link'];
const headline = (page) => page.getByRole('link', { name: STORIES[2].title, exact: true });

const sorted = (items) => items.map((item) => pick(item, KEYS)).sort((a, b) => a.title.localeCompare(b.title));

/** Makes a feed, then checks it against `truth` before and after `change`. */
async function follow(user, { url, find = headline, truth, change }) {
  const options = await makeFeed(user, 'List', url, find);
  const before = await itemsOf(user, 'List');
  expect(sorted(before)).toEqual(sorted(await truth()));
  await change();
  await refresh(options, 'List');
  const after = await itemsOf(user, 'List');
  expect(sorted(after)).toEqual(sorted(await truth()));
  expect(after).toHaveLength(before.length + 1);
  return options;
}

test("WordPress's posts are those of its feed, also after a change of theme", async ({ user, wordpress }) => {
  await wordpress.publish(STORIES);
  const options = await follow(user, {
    url: wordpress.url(),
    truth: wordpress.feed,
    change: () => wordpress.publish([NEWS]),
  });
  const ids = await itemsOf(user, 'List', ['id']);
  await wordpress.switchTheme('twentytwentyone');
  await expect(await refresh(options, 'List')).toContainText('found the list again');
  expect(await itemsOf(user, 'List', ['id'])).toEqual(ids);
});

test("a WordPress category is followed by its own feed, and not by the site's", async ({ user, wordpress }) => {
  const [, , , , ...newest] = await wordpress.publish(STORIES);
  await wordpress.php(`foreach ($in as $id) wp_set_object_terms($id, 'Sport', 'category');`, newest);
  const panel = await user.pick(await user.open(wordpress.url('/category/sport/')));
  await panel.getByRole('button', { name: 'Follow it' }).click();
  await panel.getByText('is saved').waitFor();
  expect((await user.stored('feeds')).map(({ rule }) => rule.url)).toEqual([wordpress.url('/category/sport/feed/')]);
});

test("MediaWiki's pages are those of its API", async ({ user, mediawiki }) => {
  await mediawiki.edit(STORIES);
  async function truth() {
    const { pages } = await mediawiki.query({ generator: 'allpages', prop: 'info', inprop: 'url' });
    return pages.map(({ title, fullurl }) => ({ title, link: fullurl }));
  }
  await follow(user, {
    url: mediawiki.url('/index.php?title=Special:AllPages'),
    truth,
    change: () => mediawiki.edit([NEWS]),
  });
});

test("DokuWiki's recent changes are those of its feed", async ({ user, dokuwiki }) => {
  await dokuwiki.edit(STORIES);
  await follow(user, {
    url: dokuwiki.url('/doku.php?do=recent'),
    truth: dokuwiki.feed,
    change: () => dokuwiki.edit([NEWS]),
  });
});

test("cgit's log is that of git", async ({ user, cgit }) => {
  await cgit.commit(STORIES);
  await follow(user, { url: cgit.url('/harbour/log/'), truth: cgit.log, change: () => cgit.commit([NEWS]) });
});

test("Verdaccio's packages are those of its database", async ({ user, verdaccio }) => {
  const packageOf = (name) => ({ name, description: `Tools for the ${name} of a small harbour.` });
  await verdaccio.publish(['tide-tables', 'mooring-fees', 'ferry-times'].map(packageOf));
  await follow(user, {
    url: verdaccio.url(),
    find: (page) => page.getByText('mooring-fees', { exact: true }),
    truth: async () =>
      (await verdaccio.names()).map((title) => ({ title, link: verdaccio.url(`/-/web/detail/${title}`) })),
    change: () => verdaccio.publish([packageOf('lighthouse-log')]),
  });
});

test("docsify's list is that of its Markdown", async ({ user, docsify }) => {
  let listed = docsify.list('news', STORIES);
  await follow(user, {
    url: docsify.url('/#/news'),
    truth: () => listed,
    change: () => {
      listed = docsify.list('news', [NEWS, ...STORIES]);
    },
  });
});
