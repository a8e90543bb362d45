import { useMemo } from 'react';
import { afterOpening, beyondTitle, isCutOff } from '../../lib/rank/opening.ts';
import { beyondText } from '../../lib/rank/repeats.ts';
import { withoutTitle } from './without-title.ts';

interface Body {
  /** What the summary says that neither the title nor the text does. */
  summary: string;
  html: string;
  /** The heading is only the first words of a text that has no title, such as a comment. */
  opensWithHeading: boolean;
}

function bodyOf(title: string | null, summary: string, wholeHtml: string): Body {
  const realTitle = title && !isCutOff(title) ? title : null;
  const { html, text } = withoutTitle(wholeHtml, realTitle);
  const own = beyondText(realTitle ? beyondTitle(summary, realTitle) : summary, text, title ?? '');
  const opensWithHeading = title ? !realTitle && afterOpening(own || text, title) !== null : summary !== '';
  return { summary: own, html, opensWithHeading };
}

/** An item's summary and text, with nothing said twice. */
export const useBody = (title: string | null, summary: string | null, html: string | null): Body =>
  useMemo(() => bodyOf(title, summary ?? '', html ?? ''), [title, summary, html]);
