// A copy of the theme setting, since the database is too slow for a page's first paint.
const KEY = 'theme';

export function applySavedTheme(): void {
  document.documentElement.dataset.theme = localStorage.getItem(KEY) ?? 'system';
}

export function saveTheme(theme: string): void {
  localStorage.setItem(KEY, theme);
  applySavedTheme();
}
