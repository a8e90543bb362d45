import { groupBy } from '../links/group-by.ts';
import type { Field, Rule } from '../rule/schema.ts';
import { withRowContent } from './fields/content.ts';
import { findFields } from './fields/index.ts';
import { labelsLeftOut, leavingOut } from './labels.ts';
import { isLongField, type LocatedList, locateList, readsStories, repointed } from './located.ts';
import { best } from './measure/collections.ts';
import { contextOf, type InferOptions, outlinesOf } from './options.ts';
import { contains } from './page/boxes.ts';
import type { Box } from './page/outline.ts';
import { writeRegion } from './region.ts';
import type { Placement } from './rows/row.ts';
import { holds, type Row, rowOf } from './rows/row.ts';
import { writeField } from './selector/field.ts';
import { writeItems } from './selector/items.ts';

export type Direction = 'wider' | 'narrower';

/** Each new item, by the old one that gives it its fields. */
type Resized = Map<Row, Row>;

/** The items' parents; where those hold several items, the next sibling that belongs to none. */
function wider(rows: Row[]): Resized {
  const byParent = groupBy(rows, (row) => row.box.parent);
  const taken = new Set(rows.flatMap((row) => row.nodes));
  const grown: Resized = new Map();
  let hasGrown = false;
  for (const [parent, siblings] of byParent) {
    for (const row of siblings) {
      const next = parent?.children[(row.nodes.at(-1)?.index ?? 0) + 1];
      if (byParent.size === rows.length && parent?.parent) {
        grown.set(row, rowOf(parent, row.title));
        hasGrown = true;
      } else {
        const isFree = next !== undefined && !taken.has(next);
        grown.set(row, isFree ? { ...row, nodes: [...row.nodes, next] } : row);
        // What follows the last item is the rest of the page.
        hasGrown ||= isFree && row !== siblings.at(-1);
      }
    }
  }
  return hasGrown ? grown : new Map();
}

/** One sibling fewer, or the child that holds the title. */
function narrower(rows: Row[]): Resized {
  const longest = rows.reduce((most, row) => Math.max(most, row.nodes.length), 0);
  const shrink = (row: Row): Row | undefined => {
    if (longest > 1) {
      const nodes = row.nodes.slice(0, longest - 1);
      return { ...row, nodes: nodes.includes(row.box) ? nodes : row.nodes.slice(1) };
    }
    const child = row.box.children.find((box) => contains(box, row.title));
    return child && rowOf(child, row.title);
  };
  return new Map(
    rows.flatMap((row) => {
      const smaller = shrink(row);
      return smaller ? [[row, smaller]] : [];
    }),
  );
}

/** The rule's fields as seen from the new items. One that has fallen outside them is dropped. */
function movedFields(rule: Rule, list: LocatedList, resized: Resized): Record<string, Field> {
  const moved = Object.entries(rule.fields ?? {}).flatMap(([name, field]): [string, Field][] => {
    const before = list.fields.get(name);
    const isPlaced = !isLongField(field) || (field.select !== undefined && (field.from ?? 'item') === 'item');
    if (!before || !isPlaced) return [[name, field]];
    const placement: Placement = new Map();
    for (const [old, row] of resized) {
      const box = before.get(old);
      // A link around the item is still its link.
      if (box && (holds(row, box) || (name === 'link' && contains(box, row.box)))) {
        placement.set(row, holds(row, box) ? box : row.box);
      }
    }
    return placement.size > 0 ? [[name, repointed(field, writeField([...resized.values()], placement))]] : [];
  });
  return Object.fromEntries(moved);
}

function resizedRegion(region: Box, direction: Direction): Box | undefined {
  if (direction === 'narrower') return best(region.children, (child) => child.textLength, 0);
  return region.parent?.parent ? region.parent : undefined;
}

/** Moves the items' boxes, or a watched region, one level out or in. Null when there is no such level. */
export function resize(rule: Rule, document: Document, direction: Direction, options: InferOptions): Rule | null {
  if (readsStories(rule.items)) return null;
  const outlines = outlinesOf(document, options);
  const [outline, fetchedPage] = outlines;
  const list = locateList(rule, { ...rule, items: rule.items && leavingOut(rule.items, []) }, outlines);
  const [first, second] = list.rows.filter((row) => row.box.outline === outline);
  if (!first) return null;
  if (rule.watch && !second) {
    const region = resizedRegion(first.box, direction);
    return region ? { ...rule, items: writeRegion(region, fetchedPage) } : null;
  }

  const resized = direction === 'wider' ? wider(list.rows) : narrower(list.rows);
  if (resized.size === 0) return null;
  const rows = [...resized.values()];
  const fields = movedFields(rule, list, resized);
  const found = findFields(rows, contextOf(document, options));
  // A field that was in view before and is not in the rule was removed by the user.
  for (const [name, placement] of found) {
    const wasInView = [...resized].some(([old, row]) => {
      const box = placement.get(row);
      return box && holds(old, box);
    });
    if (!wasInView) fields[name] ??= writeField(rows, placement);
  }
  return {
    ...rule,
    items: leavingOut(writeItems(rows), labelsLeftOut(rule.items)),
    fields: withRowContent(fields, rows, found),
  };
}
