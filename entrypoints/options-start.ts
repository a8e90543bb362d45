// A classic script, which runs before the first paint.
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { applySavedTheme } from '../components/ui/saved-theme.ts';

export default defineUnlistedScript(() => {
  applySavedTheme();
  // This makes the browser open its databases while the page's own script is still being compiled.
  indexedDB.databases().catch(() => {});
});
