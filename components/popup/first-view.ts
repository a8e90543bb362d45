import { type GroupPage, newestByFeed } from '../../lib/store/by-feed.ts';
import { ailingFeeds, allFeeds } from '../../lib/store/feeds.ts';
import type { Feed } from '../../lib/store/records.ts';

/** Enough to fill the popup. The rest follow once it is on the screen. */
const FEEDS_IN_SIGHT = 3;

export interface FirstView {
  /** Only those that the first paint needs. */
  feeds: Feed[];
  page: GroupPage;
}

async function read(): Promise<FirstView> {
  const [{ groups }, ailing] = await Promise.all([newestByFeed('unread', FEEDS_IN_SIGHT), ailingFeeds()]);
  const listed = groups.map(({ feed }) => feed).filter(({ state }) => state.health.state === 'fine');
  // Why a list is empty depends on every feed.
  return { feeds: groups.length > 0 ? [...ailing, ...listed] : await allFeeds(), page: { groups, hasMore: false } };
}

/** Read before React starts, so that the first render has the items. A failure is left for the live queries to show. */
export const readFirstView = (): Promise<FirstView | undefined> => read().catch(() => undefined);
