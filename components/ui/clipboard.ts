import { t } from '../../lib/browser/i18n.ts';
import { showToast } from './toast.tsx';

/**
 * Returns whether the text was copied. Call it straight from a click: browsers allow copying only within seconds of
 * one, but then wait for the text. If that never comes, the clipboard stays as it is.
 */
export async function copyWhenReady(text: Promise<string>): Promise<boolean> {
  const blob = text.then((ready) => new Blob([ready], { type: 'text/plain' }));
  const writing = navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
  return (await Promise.allSettled([blob, writing])).every(({ status }) => status === 'fulfilled');
}

export async function copy(text: string, done: string): Promise<void> {
  const isCopied = await copyWhenReady(Promise.resolve(text));
  showToast({ message: isCopied ? done : t('common.notCopied') });
}
