import { useLayoutEffect, useState } from 'react';
import { bytesOf, type ImportSource } from './ImportDialog.tsx';

/** What is being imported, if anything. Dropping a file or pasting text anywhere on the page begins an import. */
export function useImportSource(): [ImportSource | null, (source: ImportSource | null) => void] {
  const [source, setSource] = useState<ImportSource | null>(null);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    async function take(event: Event, data: DataTransfer | null): Promise<void> {
      const file = data?.files[0];
      const text = data?.getData('text/plain');
      const isTyping = event.target instanceof Element && event.target.matches('input, textarea');
      if (!file && (isTyping || !text)) return;
      event.preventDefault();
      setSource(file ? await bytesOf(file) : (text ?? ''));
    }
    addEventListener('dragover', (event) => event.preventDefault(), { signal });
    addEventListener('drop', (event) => take(event, event.dataTransfer), { signal });
    document.addEventListener('paste', (event) => take(event, event.clipboardData), { signal });
    return () => listening.abort();
  }, []);
  return [source, setSource];
}
