import { expect, test } from 'vitest';
import { directionOf } from '../../../components/ui/direction.ts';

test.each([
  ['iPhone 17 Pro يصل إلى الأسواق', 'rtl'],
  ['BBC: הספרייה נפתחה', 'rtl'],
  ['שלום means peace, and hello too', 'ltr'],
  ['12:30', 'ltr'],
])('%s runs %s', (text, direction) => {
  expect(directionOf(text)).toBe(direction);
});
