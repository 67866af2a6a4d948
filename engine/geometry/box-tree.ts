import { boundsOf, boxesMeet, unionOf } from './box.ts';
import type { Segment } from './curve.ts';
import { distanceTo } from './nearest.ts';
import type { Box } from './types.ts';
import { between, distance } from './vector.ts';

export interface Boxed {
  readonly box: Box;
}

/** A hierarchy of boxes, which finds the few items near a place among many. */
export interface BoxTree<T extends Boxed> extends Boxed {
  readonly items: readonly T[];
  readonly branches: readonly BoxTree<T>[];
}

const LEAF_SIZE = 16;

export function boxTree<T extends Boxed>(items: readonly T[]): BoxTree<T> {
  const box = unionOf(items.map((item) => item.box));
  if (items.length <= LEAF_SIZE) return { box, items, branches: [] };
  const sizes = box.max.map((high, i) => high - box.min[i]);
  const axis = sizes.indexOf(Math.max(...sizes));
  const place = (item: T): number => item.box.min[axis] + item.box.max[axis];
  const sorted = items.toSorted((a, b) => place(a) - place(b));
  const half = sorted.length >> 1;
  return { box, items: [], branches: [boxTree(sorted.slice(0, half)), boxTree(sorted.slice(half))] };
}

/** The items whose boxes pass the test. Any box that holds such a box must pass it too. */
function itemsWhere<T extends Boxed>(tree: BoxTree<T>, test: (box: Box) => boolean, found: T[] = []): T[] {
  if (!test(tree.box)) return found;
  for (const item of tree.items) if (test(item.box)) found.push(item);
  for (const branch of tree.branches) itemsWhere(branch, test, found);
  return found;
}

/** The items whose boxes come within `gap` of `box`. */
export const itemsNear = <T extends Boxed>(tree: BoxTree<T>, box: Box, gap: number): T[] =>
  itemsWhere(tree, (other) => boxesMeet(other, box, gap));

/** The items that the segment may come within `gap` of: for a slanting line, far fewer than its box meets. */
export function itemsAlong<T extends Boxed>(tree: BoxTree<T>, segment: Segment, gap: number): T[] {
  const bounds = boundsOf(segment);
  const quick = segment.kind === 'line' || segment.kind === 'arc';
  const passesBy = ({ min, max }: Box): boolean =>
    distanceTo(segment, between(min, max, 0.5)) > distance(min, max) / 2 + gap;
  return itemsWhere(tree, (box) => boxesMeet(box, bounds, gap) && !(quick && passesBy(box)));
}
