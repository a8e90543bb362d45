import { FeedPanel } from './FeedPanel.tsx';
import './picker.css';
import { lazy, type ReactNode, Suspense, useEffect, useEffectEvent, useState } from 'react';
import type { PageLink } from '../../lib/picker/page-link.ts';
import type { AnyView, Outlines } from '../../lib/picker/protocol.ts';
import { Panel } from './Panel.tsx';
import { Surface } from './Surface.tsx';

// Loaded on demand: it imports the article extractor, which making a feed does not need.
const ArticlePanel = lazy(async () => ({ default: (await import('./ArticlePanel.tsx')).ArticlePanel }));

export function Picker({ page }: { page: PageLink }): ReactNode {
  const [view, setView] = useState<AnyView | null>(null);
  const [outlines, setOutlines] = useState<Outlines | null>(null);
  const [savedMessage, setSavedMessage] = useState<string | null>(null);

  useEffect(() => page.listen(setView, setOutlines), [page]);

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const key = event.key.toLowerCase();
    if (key === 'escape') {
      const isPickingDetail = view && !savedMessage && view.mode.kind !== 'items' && view.mode.kind !== 'browse';
      page.send(isPickingDetail ? { kind: 'mode', mode: { kind: 'items' } } : { kind: 'close' });
    } else if (
      (event.ctrlKey || event.metaKey) &&
      (key === 'z' || key === 'y') &&
      !(event.target instanceof HTMLInputElement)
    ) {
      page.send({ kind: 'edit', edit: { kind: key === 'y' || event.shiftKey ? 'redo' : 'undo' } });
    }
  });
  useEffect(() => {
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  function onDone(message: string): void {
    setSavedMessage(message);
    page.send({ kind: 'mode', mode: { kind: 'browse' }, isDone: true });
  }
  // Opening the picker again over the "saved" note asks for another feed.
  const isBrowsing = view?.mode.kind === 'browse';
  useEffect(() => {
    if (!isBrowsing) setSavedMessage(null);
  }, [isBrowsing]);

  if (!view) return null;
  return (
    <main>
      {!isBrowsing && <Surface page={page} view={view} outlines={outlines} />}
      <Panel page={page} view={view} outlines={outlines} savedMessage={savedMessage}>
        <Suspense key={view.url}>
          {view.task === 'feed' ? (
            <FeedPanel page={page} view={view} onDone={onDone} />
          ) : (
            <ArticlePanel page={page} view={view} onDone={onDone} />
          )}
        </Suspense>
      </Panel>
    </main>
  );
}
