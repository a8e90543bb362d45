import { best, sum } from '../measure/collections.ts';
import { lineage, rankOfType } from '../page/boxes.ts';
import type { Box } from '../page/outline.ts';
import { isHeading } from '../page/roles.ts';
import { linkSimilarity, pathSimilarity, styleSimilarity } from '../page/similarity.ts';
import { WEIGHTS } from './weights.ts';

export interface Counterpart {
  box: Box;
  /** How alike the two paths are. */
  fit: number;
  /** How many boxes fit equally well. */
  equals: number;
}

/** More equals than this are a list within the box, and any will do. */
const MAX_EQUALS = 40;

/** Returns a search for the box that is to another item what `part` is to `item`. */
export function counterpartFinder(item: Box, part: Box): (other: Box) => Counterpart | undefined {
  const path = lineage(part, item);
  const needsText = part.textLength > 0;
  // `<a><b>Title</b></a>` stands for `<a>Title</a>` too.
  const wrapper =
    needsText && path[1]?.textLength === part.textLength && part.style.traits.length === 0 ? path[1] : undefined;

  const fits = new Map<string, number>();

  function fitOf(box: Box, other: Box): number {
    const route = lineage(box, other);
    const key = route.map((step) => step.style.id).join();
    let fit = fits.get(key);
    if (fit === undefined) {
      const own = Math.max(
        styleSimilarity(part, box),
        wrapper && wrapper !== item ? styleSimilarity(wrapper, box) * WEIGHTS.counterpart.wrapperFit : 0,
      );
      fit = WEIGHTS.counterpart.ownWeight * own + (1 - WEIGHTS.counterpart.ownWeight) * pathSimilarity(path, route);
      fits.set(key, fit);
    }
    return fit;
  }

  function placeScore(box: Box, other: Box): number {
    const route = lineage(box, other).slice(0, -1);
    const agreed = sum(route, (step, index) => {
      const own = path[index];
      if (!own || rankOfType(own) !== rankOfType(step)) return 0;
      return step.tag === 'td' ? 2 * WEIGHTS.counterpart.linkWeight : 1;
    });
    return agreed + WEIGHTS.counterpart.linkWeight * linkSimilarity(part, box);
  }

  return (other) => {
    let equals: Box[] = [];
    let fit = WEIGHTS.counterpart.minFit;
    for (let index = other.start; index < other.end; index++) {
      const box = other.outline.boxes[index] as Box;
      if (box.tag !== part.tag && box.tag !== wrapper?.tag && !(isHeading(box) && isHeading(part))) continue;
      if (needsText && box.textLength === 0) continue;
      if (Math.abs(box.depth - other.depth + 1 - path.length) > WEIGHTS.counterpart.maxExtraWrappers) continue;
      const own = fitOf(box, other);
      if (own > fit) [equals, fit] = [[box], own];
      else if (own === fit) equals.push(box);
    }
    const box = equals.length > 1 ? best(equals.slice(0, MAX_EQUALS), (equal) => placeScore(equal, other)) : equals[0];
    return box && { box, fit, equals: equals.length };
  };
}
