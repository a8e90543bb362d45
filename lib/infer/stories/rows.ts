import { findStories } from '../../extract/stories/find.ts';
import type { Story } from '../../extract/stories/story.ts';
import { boxFor } from '../page/boxes.ts';
import type { Box, Outline } from '../page/outline.ts';
import { boxesIn, type Row, rowOf } from '../rows/row.ts';

export interface StoryRow extends Row {
  story: Story;
  anchor: Box;
}

/** What `stories()` would find, as rows. */
export function storyRows(
  outline: Outline,
  root: ParentNode,
  accepts: (address: string, anchor: Box) => boolean,
): StoryRow[] {
  const stories = findStories(root, outline.base, (address, element) => {
    const anchor = boxFor(outline, element);
    return anchor !== undefined && accepts(address, anchor);
  });
  return stories.flatMap((story) => {
    const [card, title, anchor] = [story.card, story.headline.element, story.anchor].map((element) =>
      boxFor(outline, element),
    );
    return card && title && anchor ? { ...rowOf(card, title), story, anchor } : [];
  });
}

export const linksOf = ({ story, box }: StoryRow): Box[] =>
  story.anchors.flatMap((anchor) => boxFor(box.outline, anchor) ?? []);

/** The same for headlines of one template. */
export const designOf = ({ title }: Row): string => `${title.style.kind} ${title.parent?.style.kind}`;

/** With a heading or a picture, rather than a bare link. */
export const isFull = (row: StoryRow): boolean =>
  row.story.headline.isMarked || boxesIn(row).some(({ tag }) => tag === 'img');
