// What the picker's panel offers once a feed is saved.

import { z } from 'zod';
import type { MessageSender } from '../browser/messages.ts';
import { notifyMessage, openSavedMessage } from '../browser/picker-messages.ts';
import { requireSession } from '../browser/picker-tabs.ts';
import { openOptions } from '../browser/tabs.ts';
import { Failure } from '../failure/failure.ts';
import { getFeed, setChoices } from '../store/feeds.ts';
import type { Feed } from '../store/records.ts';

async function savedFeed(sender: MessageSender, token: string): Promise<Feed> {
  const { savedId } = await requireSession(sender, token);
  const feed = savedId && (await getFeed(savedId));
  if (!feed) throw new Failure('picker-expired');
  return feed;
}

export function serveSavedFeed(): void {
  const opening = z.object({ token: z.string(), section: z.enum(['read', 'publishing']) });
  openSavedMessage.handle(opening, async ({ token, section }, sender) => {
    const { id } = await savedFeed(sender, token);
    await openOptions(`/${section}?feed=${encodeURIComponent(id)}`);
  });

  const choosing = z.object({ token: z.string(), notify: z.boolean().optional() });
  notifyMessage.handle(choosing, async ({ token, notify }, sender) => {
    const { id, choices } = await savedFeed(sender, token);
    if (notify !== undefined) await setChoices(id, { notify });
    return notify ?? choices.notify;
  });
}
