import { groupBy } from '../../links/group-by.ts';
import { contains, subtree } from '../page/boxes.ts';
import type { Box } from '../page/outline.ts';
import { searchSelector } from '../selector/search.ts';
import { WEIGHTS } from './weights.ts';

interface Removal {
  /** For a field's `remove`. Empty if nothing could be selected. */
  css: string;
  /** The parts that no cheap selector tells from what must stay. */
  missed: Box[];
}

/**
 * CSS for parts of the `roots` that matches nothing else in them. A field is edited as a copy, away from the page,
 * so the CSS can rely on nothing outside a root, nor on a root's own position.
 */
export function writeRemoval(roots: Box[], parts: Box[], innerParts: (part: Box) => Box[] = () => []): Removal {
  if (parts.length === 0) return { css: '', missed: [] };
  const removed = new Set(parts.flatMap(subtree));
  const negatives = roots.flatMap(subtree).filter((box) => !removed.has(box));
  const selectors = new Set<string>();
  const missed: Box[] = [];
  const isRoot = new Set(roots);
  const depthIn = (part: Box): number => {
    let depth = 0;
    for (let step = part; !isRoot.has(step) && step.parent; step = step.parent) depth++;
    return depth;
  };

  function add(boxes: Box[]): void {
    const keyOf = ({ tag, style, index, parent }: Box): string =>
      `${tag} ${style.traits[0] ?? (tag === 'td' ? index : parent?.style.kind)}`;
    for (const targets of groupBy(boxes, keyOf).values()) {
      const depth = targets.reduce((least, box) => Math.min(least, depthIn(box)), Infinity);
      const { css, cost, falseMatches } = searchSelector({
        targets,
        negatives,
        reach: Math.max(0, depth - 1),
        areItems: false,
      });
      if (falseMatches.length === 0 && cost <= WEIGHTS.maxRemovalCost && (depth > 0 || !/[:+]/.test(css))) {
        selectors.add(css);
      } else {
        const inner = targets.flatMap(innerParts);
        for (const box of targets) if (!inner.some((part) => contains(box, part))) missed.push(box);
        add(inner);
      }
    }
  }
  add(parts);
  return { css: [...selectors].join(', '), missed };
}

/** The outermost boxes inside `root` that pass the test. */
export function outermost(root: Box, test: (box: Box) => boolean): Box[] {
  return root.children.flatMap((child) => (test(child) ? child : outermost(child, test)));
}
