import { pointAt } from './curve.ts';
import { frameOf, type Frame } from './frame.ts';
import type { Curve } from './types.ts';
import { cross, distance, dot, norm, reject, subtract, unit, type Vec3 } from './vector.ts';

/** Points that lie in a plane only if the whole curve does. */
export function definingPoints(curve: Curve): readonly Vec3[] {
  if (curve.kind === 'line') return [curve.start, curve.end];
  if (curve.kind === 'polyline') return curve.points;
  return [0, 1 / 3, 2 / 3, 1].map((share) => pointAt(curve, curve.from + share * (curve.to - curve.from)));
}

export const liesInPlane = (points: readonly Vec3[], plane: Frame, tolerance: number): boolean =>
  points.every((point) => Math.abs(dot(subtract(point, plane.origin), plane.z)) <= tolerance);

function farthest(points: readonly Vec3[], measure: (point: Vec3) => number): Vec3 {
  const sizes = points.map(measure);
  return points[sizes.reduce((best, size, i) => (size > sizes[best] ? i : best), 0)];
}

/** A frame at the first point whose XY plane holds them all, or the reason why there is not just one plane. */
export function planeThrough(points: readonly Vec3[], tolerance: number): Frame | 'collinear' | 'skew' {
  const origin = points[0];
  const far = farthest(points, (point) => distance(point, origin));
  if (distance(far, origin) <= tolerance) return 'collinear';
  const x = unit(subtract(far, origin));
  const offset = (point: Vec3): Vec3 => reject(subtract(point, origin), x);
  const y = offset(farthest(points, (point) => norm(offset(point))));
  if (norm(y) <= tolerance) return 'collinear';
  const plane = frameOf(origin, cross(x, y), x);
  return liesInPlane(points, plane, tolerance) ? plane : 'skew';
}
