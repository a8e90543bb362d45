import { say } from '../../failure/sentence.ts';
import { isParent } from '../nodes.ts';
import { compilePattern } from '../pattern.ts';
import { findStories } from '../stories/find.ts';
import { STORY_PARTS } from '../stories/parts.ts';
import { anchorOf, type Hop, isNode } from '../target.ts';
import { searchOnce } from '../unchanging.ts';
import { argumentsOf, unquoted } from './syntax.ts';

/** `stories(pattern, skipped)`: a card for each story whose address matches, outside what the CSS `skipped` matches. */
export function compileStories(call: string, probe?: Document): Hop {
  const texts = argumentsOf(call).map(unquoted);
  const [written, skipped] = texts;
  if (written === undefined || texts.length > 2 || texts.includes(undefined)) {
    throw new Error(say('stories-arguments'));
  }
  const pattern = compilePattern(written);
  if (skipped) probe?.createElement('div').matches(skipped);

  return (from, source) => {
    if (!isNode(from) || !isParent(from)) return [];
    const accepts = (address: string, anchor: Element): boolean =>
      pattern.test(address) && !(skipped && anchor.closest(skipped));
    const stories = searchOnce(from, `${call} ${source.base}`, () => findStories(from, source.base, accepts));
    source.stories ??= new Map();
    for (const story of stories) source.stories.set(story.card, story);
    return stories.map(({ card }) => card);
  };
}

/** `story(part)`: that part of an item which `stories()` found. */
export function compileStoryPart(call: string): Hop {
  const name = argumentsOf(call).join();
  const [, find] = Object.entries(STORY_PARTS).find(([part]) => part === name) ?? [];
  if (!find) throw new Error(say('story-part', { known: Object.keys(STORY_PARTS).join(', ') }));

  return (from, { stories, base }) => {
    const card = anchorOf(from);
    const story = card && stories?.get(card);
    const part = story && find(story, base);
    return part ? [part] : [];
  };
}
