// One click on the lists that are more than posts, judged by each application's own records.
import { refresh } from '../browser/support/fixtures.ts';
import { expect, itemsOf, makeFeed, pick, test } from './support/fixtures.ts';
import { STORIES } from './support/stories.ts';

const link = (name) => (page) => page.getByRole('link', { name, exact: true });
const text = (words) => (page) => page.getByText(words);
const sorted = (items) => items.toSorted((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));
const minuteOf = (date) => date?.slice(0, 16);

/** Makes a feed with one click, and expects the values that `truth` names, in any order. */
async function expectList(user, name, url, find, truth) {
  const options = await makeFeed(user, name, url, find);
  await options.close();
  const items = (await itemsOf(user, name)).map((item) => ({
    ...item,
    minute: minuteOf(item.date),
    day: item.date?.slice(0, 10),
  }));
  const keys = Object.keys(truth[0]);
  expect.soft(sorted(items.map((item) => pick(item, keys))), name).toEqual(sorted(truth));
  return items;
}

test.use({ timezoneId: 'UTC' });

test("WordPress's posts, threaded comments and tables", async ({ user, wordpress }) => {
  await wordpress.switchTheme('twentytwentyone');
  const ids = await wordpress.publish(STORIES, { tags_input: ['harbour', 'town hall', 'money matters'] });
  const posts = await wordpress.feed();
  const day = new Date().toISOString().slice(0, 10);
  const found = await expectList(
    user,
    'Posts',
    wordpress.url(),
    link(STORIES[2].title),
    posts.map(({ title, link, date }) => ({ title, link, minute: minuteOf(date) })),
  );
  expect(found.map(({ summary }) => summary).join()).toMatch(/^(?!.*Continue reading).*the council said/);

  const authors = ['Tom Baker', 'Ada Quill', 'Noor Haddad', 'Ben Okri'];
  const texts = STORIES[0].paragraphs;
  const comments = [];
  for (const [index, author] of authors.entries()) {
    // The second and third each answer the one before.
    const parent = index === 1 || index === 2 ? comments.at(-1).id : 0;
    const [id] = await wordpress.comment([{ post: ids[5], author, text: texts[index], parent }]);
    comments.push({ id, author, link: `${posts[0].link}#comment-${id}`, title: texts[index] });
  }
  const said = comments.map(({ title, link, author }) => ({ title, link, author }));
  const inComment = (page) => page.locator('.comment-content p');
  await expectList(
    user,
    'Thread',
    posts[0].link,
    inComment,
    said.map((each) => ({ ...each, day })),
  );

  await wordpress.php(
    `$other = wp_create_user('mia', wp_generate_password(), 'mia@example.org');
    foreach ($in as $index => $title) wp_insert_attachment(
      ['post_title' => $title, 'post_mime_type' => 'application/pdf', 'post_author' => $index < 3 ? 1 : $other], "$index.pdf");`,
    ['Tide table', 'Mooring fees', 'Harbour map', 'Ferry times'],
  );
  await wordpress.logIn(await user.open(wordpress.url()));
  await expectList(user, 'Comments', wordpress.url('/wp-admin/edit-comments.php'), text(texts[1]), said);
  await expectList(
    user,
    'Dashboard',
    wordpress.url('/wp-admin/'),
    text(texts[1].slice(0, 40)),
    said.map(({ author }) => ({ author })),
  );
  await expectList(
    user,
    'Media',
    wordpress.url('/wp-admin/upload.php?mode=list'),
    (page) => page.locator('td.title strong a'),
    [
      ...['Tide table', 'Mooring fees', 'Harbour map'].map((title) => ({ title, author: 'admin', day })),
      { title: 'Ferry times', author: 'mia', day },
    ],
  );
  await wordpress.trash(ids.slice(0, 3));
  await expectList(
    user,
    'Trash',
    wordpress.url('/wp-admin/edit.php?post_status=trash'),
    (page) => page.locator('td.title strong').nth(1),
    STORIES.slice(0, 3).map(({ title }) => ({ title, link: null, author: 'admin' })),
  );
});

test("MediaWiki's changes and history have an item for each edit", async ({ user, mediawiki }) => {
  const [first] = STORIES;
  const again = (author, summary) => ({ ...first, paragraphs: [...first.paragraphs, summary], author, summary });
  await mediawiki.configure(`$wgDefaultUserOptions['usenewrc'] = 0;`);
  await mediawiki.edit([
    ...STORIES.slice(0, 4),
    again('Tom', 'Add the cost of the work'),
    again('Ada', 'Correct the date'),
  ]);
  const { recentchanges } = await mediawiki.query({ list: 'recentchanges', rcprop: 'title|user|timestamp' });
  const edits = recentchanges.map(({ title, user: author, timestamp }) => ({
    title,
    author,
    minute: minuteOf(timestamp),
  }));
  const special = (name) => mediawiki.url(`/index.php?title=Special:${name}`);

  await expectList(user, 'Changes', special('RecentChanges'), link(STORIES[2].title), edits);
  await expectList(
    user,
    'History',
    mediawiki.url(`/index.php?title=${encodeURIComponent(first.title)}&action=history`),
    (page) => page.locator('.mw-changeslist-date'),
    edits.filter(({ title }) => title === first.title).map(({ author, minute }) => ({ author, minute })),
  );
  await mediawiki.logIn(await user.open(mediawiki.url()));
  await expectList(
    user,
    'Watchlist',
    special('Watchlist'),
    link(STORIES[2].title),
    edits.filter(({ title }) => title !== 'Main Page'),
  );

  // The default view has a row for each page and day, with the time of the last edit.
  const lastEdits = edits.filter(({ title }, index) => edits.findIndex((edit) => edit.title === title) === index);
  const grouped = lastEdits.map((edit) => pick(edit, ['title', 'minute']));
  await expectList(user, 'Grouped', `${special('RecentChanges')}&enhanced=1`, link(STORIES[2].title), grouped);
});

test("an edit of a known page is news in DokuWiki's changes", async ({ user, dokuwiki }) => {
  await dokuwiki.edit(STORIES.slice(0, 4));
  // The page shows no seconds, so the next edit has to fall into another minute.
  await dokuwiki.backdate(3600);
  const truth = (await dokuwiki.feed()).map(({ title, link, date }) => ({
    title,
    link,
    author: 'admin',
    minute: minuteOf(date),
  }));
  await expectList(user, 'Recent', dokuwiki.url('/doku.php?do=recent'), link(STORIES[2].title), truth);
  await dokuwiki.edit([{ ...STORIES[0], paragraphs: ['The work is done.'], summary: 'Say that it is done' }]);
  await refresh(await user.options(), 'Recent');
  expect(await itemsOf(user, 'Recent')).toHaveLength(5);
});

test("cgit's log and summary are the commits, whatever their age", async ({ user, cgit }) => {
  const hoursAgo = [900, 200, 100, 70, 50, 3];
  await cgit.commit(
    STORIES.map((story, index) => ({
      ...story,
      author: index % 2 ? 'Mia Lund' : 'Tom Baker',
      date: new Date(Date.now() - hoursAgo[index] * 3_600_000),
    })),
  );
  await cgit.git(['tag', 'v1.0', 'HEAD~2']);
  await cgit.git(['branch', 'winter', 'HEAD~1']);
  const log = await cgit.log();
  await expectList(user, 'Log', cgit.url('/harbour/log/'), link(STORIES[2].title), log);
  await expectList(user, 'Summary', cgit.url('/harbour/'), link(STORIES[2].title), log);
});
