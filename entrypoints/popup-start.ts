// A classic script, which runs before the first paint. The database answers while the popup's own script is loading.
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { applySavedTheme } from '../components/ui/saved-theme.ts';
import { type FirstView, readFirstView } from '../lib/store/first-view.ts';

declare global {
  var firstView: Promise<FirstView | undefined>;
}

export default defineUnlistedScript(() => {
  globalThis.firstView = readFirstView();
  applySavedTheme();
});
