import { readFile } from 'node:fs/promises';
import { articlePage, NOTICES, noticeRule } from '../support/server.ts';
import { startModel } from '../support/services/model.ts';
import { clickThrough, downloaded, expect, panelOf, test } from './support/fixtures.ts';
import { chooseForFeed, goTo, setUpService } from './support/services.ts';

const BRIDGE = '/notices/bridge-closed-for-repairs';

async function openBridge(user, page) {
  await goTo(user, page, '/read');
  await page.getByText(NOTICES[0]).first().click();
  const article = page.locator('.article');
  await expect(article).toContainText('Engineers expect the bridge');
  return article;
}

test('nothing in an article can run script, submit a form, restyle the app or send a referrer', async ({
  user,
  site,
}) => {
  Object.assign(site.routes, { '/onward': 'Minutes' });
  site.routes[BRIDGE] = articlePage(NOTICES[0], {
    inside: `<p style="position: fixed; inset: 0" class="toast" id="root" onclick="fetch('/ran')">Styled by the page, and long enough to be kept as a paragraph.</p>
      <p>Read <a href="/onward" ping="/ping" referrerpolicy="unsafe-url" target="_top">the minutes</a> or <a href="javascript:fetch('/ran')">the annex</a> of the meeting in full.</p>
      <figure><img src="/picture.png" width="400" height="300" onerror="fetch('/ran')" referrerpolicy="unsafe-url"><figcaption>The span</figcaption></figure>
      <figure><img src="/posts/12/delete" width="400" height="300"><figcaption>A trap</figcaption></figure>
      <script>fetch('/ran')</script><style>body { display: none }</style><link rel="stylesheet" href="/style.css">
      <form action="/submitted"><input autofocus name="a"><button>Send</button></form><svg onload="fetch('/ran')"></svg>
      <iframe src="/framed"></iframe><meta http-equiv="refresh" content="2; url=/refreshed"><math><mi xlink:href="javascript:1">x</mi></math>`,
  });
  const page = await user.follow(noticeRule(site.url()));
  expect(site.hits(BRIDGE)).toBe(0);
  const article = await openBridge(user, page);
  await expect(article).toContainText('Styled by the page');
  await expect(article).toContainText('1 minute to read');

  const html = article.locator('.article-html');
  await expect(
    html.locator(
      'script, style, link, form, input, button, iframe, meta, svg, [style], [class], [id], [ping], [onclick], [onerror], [href^=javascript]',
    ),
  ).toHaveCount(0);
  await html.getByText('Styled by the page').click();
  const opening = user.context.waitForEvent('page');
  await html.getByRole('link', { name: 'the minutes' }).click();
  const onward = await opening;
  await expect.poll(() => site.hits('/onward')).toBe(1);
  const fromReader = site.requests.filter(({ url }) => ['/picture.png', '/onward'].includes(url)).slice(0, 2);
  expect(fromReader.map(({ url, headers }) => [url, headers.referer])).toEqual([
    ['/picture.png', undefined],
    ['/onward', undefined],
  ]);
  expect(await onward.evaluate('window.opener')).toBeNull();
  await onward.close();

  const markdown = await downloaded(page, article.getByRole('button', { name: 'Markdown' }));
  expect(await readFile(markdown.path, 'utf8')).toContain(`[the minutes](${site.url('/onward')})`);
  const ans = await downloaded(page, article.getByRole('button', { name: 'ANS' }));
  expect(JSON.parse(await readFile(ans.path, 'utf8')).type).toBe('story');
  await page.reload();
  await expect(article).toContainText('Engineers expect the bridge');
  expect(new Set(site.requests.map(({ url }) => url))).toEqual(new Set(['/', BRIDGE, '/picture.png', '/onward']));
  expect(site.hits(BRIDGE)).toBe(1);
});

test("an article that is gone does not blame the feed's address", async ({ user, site }) => {
  const page = await user.follow(noticeRule(site.url()));
  await goTo(user, page, '/read');
  await page.getByText(NOTICES[0]).first().click();
  await expect(page.locator('.article')).toContainText('The site no longer has this article.');
});

test('missing full text is said, and an address in a field is a link unless it acts', async ({ user, site }) => {
  site.routes['/'] = `<article><a href="/plan">Quay plan</a><p>Drawn in May.</p>
    <a class="map" href="/maps/${'quay-'.repeat(30)}7">Map</a><a class="bin" href="/?action=delete&id=7">Bin</a></article>`;
  site.routes['/plan'] = '<title>Quay plan</title><canvas></canvas>';
  const [map, bin] = ['.map', '.bin'].map((select) => ({ select, read: 'link' }));
  const fields = { title: 'a', link: 'a', content: 'p', map, bin };
  const page = await user.follow({
    version: 1,
    name: 'Plans',
    url: site.url(),
    items: 'article',
    fields,
    fullText: true,
  });
  await goTo(user, page, '/read');
  await expect(page.locator('.item')).not.toContainText('/maps/');
  await page.getByText('Quay plan').click();
  await expect(page.locator('.article')).toContainText(/this is its text from the list\.\s*Drawn in May/);
  await expect(page.locator('.pane-fields dd')).toHaveCount(2);
  await expect(page.locator('.pane-fields a')).toHaveAttribute('href', /quay-7$/);
});

test('an article rule is made by clicking, and a model summarises on demand', async ({ user, site }) => {
  site.routes['*'] = articlePage(NOTICES[0], {
    inside: '<p class="beekeeping">Our reporter also keeps bees, and writes about them every Friday in this paper.</p>',
  }).replace('</h1>', '</h1><p class="desk">Harbour Desk</p>');
  const page = await user.follow(noticeRule(site.url()));
  const article = await openBridge(user, page);
  await expect(article).toContainText('keeps bees');

  const opening = user.context.waitForEvent('page');
  await article.getByRole('button', { name: 'Fix by clicking' }).click();
  const original = await opening;
  const panel = await panelOf(original);
  const preview = panel.getByRole('region', { name: 'Preview' });
  await expect(preview).toContainText('keeps bees');
  await clickThrough(original, original.getByText('in part 2'));
  await panel.getByRole('button', { name: 'Remove this', exact: true }).click();
  await clickThrough(original, original.getByText('keeps bees'));
  await expect(preview).not.toContainText('keeps bees');
  const warning = panel.getByText('found by its position');
  await expect(warning).toBeHidden();
  await clickThrough(original, original.getByText('in part 3'));
  await expect(warning).toBeVisible();
  await expect(preview).not.toContainText('in part 3');
  await expect(preview).toContainText('in part 2');
  await panel.getByRole('button', { name: 'Undo' }).click();
  await expect(warning).toBeHidden();
  await panel.getByRole('button', { name: 'This is the author' }).click();
  await clickThrough(original, original.getByText('Harbour Desk'));
  await expect(preview).toContainText('Harbour Desk');
  await panel.getByLabel('Only for pages under /notices/').check();
  await panel.getByRole('button', { name: 'Save for news.test' }).click();
  await expect(panel.getByText('will be read this way')).toBeVisible();
  await original.close();
  expect((await user.stored('sites'))[0].settings.articles).toEqual([
    {
      path: '^/notices/',
      fields: { content: expect.stringContaining('story-text'), authors: expect.stringContaining('desk') },
      before: { remove: [expect.stringContaining('beekeeping')] },
    },
  ]);
  await expect(article.locator('.article-html')).not.toContainText('keeps bees');

  const model = await startModel(() => ({ summary: 'Short <b>and</b> plain.' }));
  await goTo(user, page, '/settings');
  const fields = { 'API address': model.url, Model: 'small', 'API key': model.key };
  await expect(
    await setUpService(user, page, { opener: 'Set up a model', kind: 'anthropic', address: model.url, fields }),
  ).toBeHidden();
  await goTo(user, page, '/feeds');
  await expect(page.getByText('1 article rule')).toBeVisible();
  await (await chooseForFeed(page, 'Notices', 'Have small tag them'))();
  await openBridge(user, page);
  await article.getByRole('button', { name: 'Summarise with my model' }).click();
  await expect(article).toContainText('Short <b>and</b> plain.');
  await page.reload();
  await expect(article).toContainText('Short <b>and</b> plain.');
  expect(model.inputs).toHaveLength(2);
  model.close();
});

test('an article gets the login only once the user chooses that', async ({ user, site }) => {
  const inside = '<p>Members were told what the work will cost, and who is to pay for it.</p>';
  site.routes[BRIDGE] = ({ headers }) => articlePage(NOTICES[0], headers.cookie ? { inside } : {});
  await user.context.addCookies([{ name: 'session', value: '1', url: site.url() }]);
  const page = await user.follow(noticeRule(site.url()));
  const article = await openBridge(user, page);
  await article.getByLabel('Always use my login').click();
  await expect(article).toContainText('Members were told');
  const cookies = site.requests.filter(({ url }) => url === BRIDGE).map(({ headers }) => headers.cookie);
  expect(cookies).toEqual([undefined, 'session=1']);
});
