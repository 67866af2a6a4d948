import { semiAxes } from './conic.ts';
import { endOf, reverse, segmentsOf, startOf, type Segment } from './curve.ts';
import type { Curve, Loop, Region } from './types.ts';
import { add, cross, dot, ORIGIN, scale, subtract, type Vec3 } from './vector.ts';

/** The vector area that the ray from `pole` sweeps as it follows the segment. */
function sweptArea(segment: Segment, pole: Vec3): Vec3 {
  const start = subtract(startOf(segment), pole);
  const end = subtract(endOf(segment), pole);
  if (segment.kind === 'line') return scale(cross(start, end), 0.5);
  const { frame, from, to } = segment;
  const [a, b] = semiAxes(segment);
  const sector = a * b * (segment.kind === 'parabola' ? (from ** 3 - to ** 3) / 3 : to - from);
  return scale(add(scale(frame.z, sector), cross(subtract(frame.origin, pole), subtract(end, start))), 0.5);
}

/** Square to a plane loop, as long as its area is large, and pointing to where it looks anticlockwise. */
export function vectorArea(loop: Loop): Vec3 {
  const pole = startOf(loop[0]);
  const swept = (sum: Vec3, curve: Curve): Vec3 =>
    curve.kind === 'polyline' ? segmentsOf(curve).reduce(swept, sum) : add(sum, sweptArea(curve, pole));
  return loop.reduce(swept, ORIGIN);
}

/** Exact, and positive if the loop runs anticlockwise seen from where the unit vector `normal` points. */
export const signedArea = (loop: Loop, normal: Vec3): number => dot(vectorArea(loop), normal);

export const reverseLoop = (loop: Loop): Loop => loop.map((curve) => reverse(curve)).reverse();

/** The loop running anticlockwise about `normal`. */
export const orientLoop = (loop: Loop, normal: Vec3): Loop =>
  signedArea(loop, normal) < 0 ? reverseLoop(loop) : loop;

export function areaOf({ frame, outer, holes }: Region): number {
  const size = (loop: Loop): number => Math.abs(signedArea(loop, frame.z));
  return holes.reduce((rest, hole) => rest - size(hole), size(outer));
}
