import { useEffect, useRef, useState } from 'react';
import { explainError } from '../../lib/failure/failure.ts';
import { copyWhenReady } from '../ui/clipboard.ts';
import { showToast } from '../ui/toast.tsx';
import type { Attempt, Stage } from './working-url.ts';

export interface UrlRequest {
  /** Is called straight from the click, so it may ask for a permission. */
  find(attempt: Attempt): Promise<string>;
  /** What the user is told once the URL is copied. */
  advice: string;
  isOnRelay: boolean;
  /** Ends with the URL in view, and not with a toast, even if it was copied. */
  showsUrl?: boolean;
}

export type CopyState = { request: UrlRequest } & (
  | { status: 'working'; stage: Stage; obstacle?: string }
  | { status: 'failed'; error: string }
  | { status: 'ready'; url: string; isCopied: boolean }
);

export interface UrlCopy {
  /** Undefined while there is nothing to show. */
  state: CopyState | undefined;
  /** Must be called straight from a click or key press. */
  start(request: UrlRequest): Promise<void>;
  /** Stops waiting, so that nothing is copied. An upload that has begun goes on. */
  reset(): void;
}

/** Copies a URL once it is known to work. `onDone` is called if that leaves nothing to show. */
export function useUrlCopy(onDone?: () => void): UrlCopy {
  const [state, setState] = useState<CopyState>();
  const attempt = useRef<AbortController>(null);
  useEffect(() => () => attempt.current?.abort(), []);

  function reset(): void {
    attempt.current?.abort();
    setState(undefined);
  }

  async function start(request: UrlRequest): Promise<void> {
    attempt.current?.abort();
    attempt.current = new AbortController();
    const { signal } = attempt.current;
    const show = (next: CopyState): void => void (signal.aborted || setState(next));
    const onStage: Attempt['onStage'] = (stage, obstacle) =>
      show({ request, status: 'working', stage, obstacle: obstacle && explainError(obstacle) });
    // An earlier “Copied” would pass for this one's.
    showToast(null);
    onStage('connect');
    const finding = request.find({ signal, onStage }).finally(() => signal.throwIfAborted());
    try {
      const [url, isCopied] = await Promise.all([finding, copyWhenReady(finding)]);
      if (request.showsUrl || !isCopied) return show({ request, status: 'ready', url, isCopied });
      showToast({ message: request.advice });
      reset();
      onDone?.();
    } catch (error) {
      show({ request, status: 'failed', error: explainError(error) });
    }
  }

  return { state, start, reset };
}
