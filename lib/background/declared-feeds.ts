import { z } from 'zod';
import { pageFeedsMessage } from '../browser/picker-messages.ts';
import { requireSession } from '../browser/picker-tabs.ts';
import { webUrlSchema } from '../browser/schemas.ts';
import { declaredFeedsMessage } from '../browser/worker.ts';
import { follows } from '../discover/address.ts';
import { type DeclaredFeeds, MAX_FEEDS, readFeeds } from '../discover/declared-feeds.ts';
import { hostOf } from '../rule/naming.ts';
import type { Rule } from '../rule/schema.ts';
import { previewPage } from '../run/preview.ts';
import { feedName } from '../store/channel.ts';
import { allFeeds } from '../store/feeds.ts';
import { environmentFor } from './environment.ts';
import { awake } from './screens.ts';

/** The page at `from` chose the addresses, so they are vetted like any link on it, and other sites get no cookies. */
function readFeedsOf(from: string, urls: string[]): Promise<DeclaredFeeds> {
  return awake(async () => {
    const environment = await environmentFor();
    return readFeeds(urls, async (url) => {
      const rule: Rule = { version: 1, url, request: { cookies: hostOf(url) === hostOf(from) } };
      return environment.reader.read(rule, await previewPage(rule, environment, { from, isAskedFor: true }));
    });
  });
}

export function serveDeclaredFeeds(): void {
  const request = z.object({ urls: z.array(webUrlSchema).max(MAX_FEEDS) });
  declaredFeedsMessage.handle(request.extend({ from: webUrlSchema }), ({ from, urls }) => readFeedsOf(from, urls));

  pageFeedsMessage.handle(request.extend({ token: z.string() }), async ({ token, urls }, sender) => {
    await requireSession(sender, token);
    const feeds = await allFeeds();
    const followed = urls.flatMap((url) =>
      feeds.filter(({ rule }) => follows(rule, url)).map((feed) => [url, feedName(feed)]),
    );
    return { ...(await readFeedsOf(sender.tab?.url ?? '', urls)), followed: Object.fromEntries(followed) };
  });
}
