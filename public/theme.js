// A classic script runs before the first paint, which the database is too slow for. useTheme keeps this copy.
document.documentElement.dataset.theme = localStorage.getItem('theme') ?? 'system';
// This makes the browser open its databases while the page's own script is still being compiled.
indexedDB.databases().catch(() => {});
