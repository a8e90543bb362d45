import { z } from 'zod';
import { matchesPath } from '../article/rules.ts';
import { onAccessGranted, requestAccess } from '../browser/permissions.ts';
import {
  fetchPageMessage,
  joinMessage,
  leavingMessage,
  openLinkMessage,
  robotsMessage,
  saveArticleRuleMessage,
  saveMessage,
  startPickerMessage,
} from '../browser/picker-messages.ts';
import {
  canPickOn,
  injectPicker,
  onPickRequested,
  rememberSaved,
  requireSession,
  tellPickersOfAccess,
} from '../browser/picker-tabs.ts';
import { itemKeySchema, webUrlSchema } from '../browser/schemas.ts';
import { openLoaded, openPopup, openTab, untilLoaded, urlOfTab } from '../browser/tabs.ts';
import { Failure } from '../failure/failure.ts';
import { type ArticleRule, articleRuleSchema } from '../rule/article-schema.ts';
import { coversDocument, hostOf } from '../rule/naming.ts';
import { ruleSchema } from '../rule/schema.ts';
import { articleRulesFor, type Sites } from '../rule/site-schema.ts';
import { previewPage } from '../run/preview.ts';
import { forgetArticle } from '../store/articles.ts';
import { allFeeds, saveRule } from '../store/feeds.ts';
import type { ItemKey } from '../store/items.ts';
import { allSites, saveSite } from '../store/sites.ts';
import { client, environmentFor } from './environment.ts';
import { awake } from './screens.ts';
import { wake } from './wake.ts';

async function startPicker(tabId: number, url: string, editing?: string, isBrowsing?: boolean): Promise<void> {
  // A feed that could not be repaired for sure opens on the best guess.
  const rules = (await allFeeds())
    .filter((feed) => !feed.awaitsApproval)
    .map(({ rule, state: { health } }) => (health.state === 'attention' && health.guess) || rule);
  await injectPicker(tabId, {
    // The route may change while the picker is open.
    covering: rules.filter((rule) => rule.id === editing || coversDocument(rule, url)),
    editing,
    isBrowsing,
  });
}

/** The article rule that the picker changes: the last of the page's own host that is for this page. */
const ownArticleRule = (sites: Sites, url: string): ArticleRule | undefined =>
  sites[hostOf(url)]?.articles?.findLast((rule) => matchesPath(rule, url));

async function startArticlePicker(url: string, articleOf: ItemKey): Promise<void> {
  const sites = await allSites();
  const own = ownArticleRule(sites, url);
  const others = articleRulesFor(sites, url).filter((rule) => rule !== own);
  await injectPicker(await openLoaded(url), { covering: [], article: { own, others } }, articleOf);
}

async function saveArticleRule(url: string, rule: ArticleRule): Promise<void> {
  const sites = await allSites();
  const [site, own] = [sites[hostOf(url)], ownArticleRule(sites, url)];
  const kept = site?.articles?.filter((other) => other !== own || other.path !== rule.path) ?? [];
  await saveSite(hostOf(url), { ...site, articles: [...kept, rule] });
}

const start = z.object({
  url: z.string(),
  tabId: z.int().optional(),
  editing: z.string().optional(),
  articleOf: itemKeySchema.optional(),
});
const inSession = z.object({ token: z.string() });
const pageRequest = inSession.extend({
  url: webUrlSchema,
  rendering: ruleSchema.pick({ items: true, fields: true, render: true }).optional(),
});

export function servePicker(): void {
  onPickRequested(({ id, url }) => {
    // The popup says why a page is closed to extensions.
    if (!canPickOn(url)) return void openPopup();
    // The picker opens whatever the answer, and says so if the site was refused.
    void requestAccess([url]);
    startPicker(id, url).catch(openPopup);
  });
  startPickerMessage.handle(start, async ({ tabId, url, editing, articleOf }) =>
    articleOf ? startArticlePicker(url, articleOf) : startPicker(tabId ?? (await openLoaded(url)), url, editing),
  );
  onAccessGranted(tellPickersOfAccess);

  joinMessage.handle(inSession, async ({ token }, sender) => void (await requireSession(sender, token)));

  fetchPageMessage.handle(pageRequest, async ({ token, url, rendering }, sender) => {
    await requireSession(sender, token);
    // A content script may read its own site, and no other with the user's cookies.
    if (new URL(url).origin !== new URL(sender.tab?.url ?? '').origin) throw new Failure('picker-expired');
    return awake(async () =>
      previewPage(
        { version: 1, url, ...(rendering && { ...rendering, render: rendering.render || true }) },
        await environmentFor(),
        {
          isPage: true,
        },
      ),
    );
  });

  robotsMessage.handle(inSession.extend({ urls: z.array(webUrlSchema) }), async ({ token, urls }, sender) => {
    await requireSession(sender, token);
    const { origin } = new URL(sender.tab?.url ?? '');
    for (const url of urls) if (new URL(url).origin === origin && (await client.isClosedByRobots(url))) return url;
    return null;
  });

  leavingMessage.handle(inSession, async ({ token }, sender) => {
    await requireSession(sender, token);
    const tabId = sender.tab?.id ?? -1;
    await untilLoaded(tabId);
    const url = await urlOfTab(tabId);
    if (URL.parse(url)?.origin === new URL(sender.url ?? '').origin) await startPicker(tabId, url, undefined, true);
  });

  openLinkMessage.handle(inSession.extend({ url: webUrlSchema }), async ({ token, url }, sender) => {
    await requireSession(sender, token);
    await openTab(url);
  });

  saveArticleRuleMessage.handle(inSession.extend({ rule: articleRuleSchema }), async ({ token, rule }, sender) => {
    const { articleOf } = await requireSession(sender, token);
    await saveArticleRule(sender.tab?.url ?? '', rule);
    // The reader shows the result, or why there is none, when the item is next looked at.
    if (articleOf) await forgetArticle(articleOf);
    wake();
  });

  saveMessage.handle(inSession.extend({ rule: ruleSchema }), async ({ token, rule }, sender) => {
    const { ruleIds } = await requireSession(sender, token);
    if (rule.id && !ruleIds.includes(rule.id)) throw new Failure('picker-expired');
    await rememberSaved(sender, await saveRule(rule));
    wake();
  });
}
