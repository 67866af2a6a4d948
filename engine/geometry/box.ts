import { extremes } from './conic.ts';
import { pointAt } from './curve.ts';
import { WORLD } from './frame.ts';
import type { Box, Curve } from './types.ts';
import type { Vec3 } from './vector.ts';

const AXES = [WORLD.x, WORLD.y, WORLD.z];

/** Without points, `min` is above `max`: such a box meets nothing and adds nothing to a union. */
export function boxOf(points: Iterable<Vec3>): Box {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (let i = 0; i < 3; i++) {
      min[i] = Math.min(min[i], point[i]);
      max[i] = Math.max(max[i], point[i]);
    }
  }
  return { min, max };
}

export const isEmptyBox = (box: Box): boolean => box.min[0] > box.max[0];

export function unionOf(boxes: readonly Box[]): Box {
  const corners: Vec3[] = [];
  for (const box of boxes) if (!isEmptyBox(box)) corners.push(box.min, box.max);
  return boxOf(corners);
}

/** Whether the boxes come within `gap` of each other along every axis. */
export function boxesMeet(a: Box, b: Box, gap: number): boolean {
  for (let i = 0; i < 3; i++) if (a.min[i] > b.max[i] + gap || b.min[i] > a.max[i] + gap) return false;
  return true;
}

/** Points of the curve among which are its farthest along, and against, each of the directions. */
export function extremePoints(curve: Curve, directions: readonly Vec3[]): readonly Vec3[] {
  if (curve.kind === 'line') return [curve.start, curve.end];
  if (curve.kind === 'polyline') return curve.points;
  const inner = directions.flatMap((direction) => extremes(curve, direction));
  return [curve.from, ...inner, curve.to].map((t) => pointAt(curve, t));
}

/** The tight box of a curve, or of several. */
export function boundsOf(curves: Curve | readonly Curve[]): Box {
  if ('kind' in curves) return boxOf(extremePoints(curves, AXES));
  return boxOf(curves.flatMap((curve) => extremePoints(curve, AXES)));
}
