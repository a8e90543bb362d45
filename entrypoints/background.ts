import { defineBackground } from 'wxt/utils/define-background';
import { serveDeclaredFeeds } from '../lib/background/declared-feeds.ts';
import { servePicker } from '../lib/background/picker.ts';
import { serveSavedFeed } from '../lib/background/saved-feed.ts';
import { serveScreens } from '../lib/background/screens.ts';
import { retryFeedsLackingPermission, wake } from '../lib/background/wake.ts';
import { welcomeOnce } from '../lib/background/welcome.ts';
import { onAccountChanged } from '../lib/browser/account.ts';
import { followDataConsent } from '../lib/browser/data-consent.ts';
import { followNotificationClicks } from '../lib/browser/notifications.ts';
import { onAccessGranted } from '../lib/browser/permissions.ts';
import { serveFrames } from '../lib/browser/render/frame.ts';
import { onAlarmOrStartup, onInstalled } from '../lib/browser/worker.ts';
import { enqueueSync } from '../lib/store/outbox.ts';
import { announceAllChanged } from '../lib/store/recovery.ts';

export default defineBackground({
  type: 'module',
  main() {
    onInstalled(welcomeOnce);
    onAlarmOrStartup(wake);
    onAccessGranted(retryFeedsLackingPermission);
    followDataConsent();
    servePicker();
    serveSavedFeed();
    serveDeclaredFeeds();
    serveFrames();
    followNotificationClicks();
    serveScreens();
    onAccountChanged(() => enqueueSync().then(wake));
    announceAllChanged();
    // Alarms may not survive a restart or an update, so every start sets them anew.
    wake();
  },
});
