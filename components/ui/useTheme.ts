import { useLiveQuery } from 'dexie-react-hooks';
import { useEffect } from 'react';
import { getSetting } from '../../lib/store/settings.ts';
import { saveTheme } from './saved-theme.ts';

/** Follows the theme setting, and leaves a copy for the next page that opens. */
export function useTheme(): void {
  const theme = useLiveQuery(() => getSetting('theme'));
  useEffect(() => {
    if (theme) saveTheme(theme);
  }, [theme]);
}
