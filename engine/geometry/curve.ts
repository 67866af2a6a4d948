import { conicDerivative, conicPoint, isPeriodic, TURN } from './conic.ts';
import type { Conic, Curve, Line, Polyline } from './types.ts';
import { between, distance, negate, norm, subtract, unit, type Vec3 } from './vector.ts';

/** A curve without corners. */
export type Segment = Line | Conic;

export const lineOf = (start: Vec3, end: Vec3): Line => ({ kind: 'line', start, end });

/** The parameters of the start and of the end. A conic's may descend. */
export function rangeOf(curve: Curve): [number, number] {
  if (curve.kind === 'line') return [0, 1];
  return curve.kind === 'polyline' ? [0, curve.points.length - 1] : [curve.from, curve.to];
}

const legAt = ({ points }: Polyline, t: number): number =>
  Math.max(0, Math.min(points.length - 2, Math.floor(t)));

/** Outside its range the curve is continued. */
export function pointAt(curve: Curve, t: number): Vec3 {
  if (curve.kind === 'line') return t === 1 ? curve.end : between(curve.start, curve.end, t);
  if (curve.kind !== 'polyline') return conicPoint(curve, t);
  const leg = legAt(curve, t);
  return pointAt(lineOf(curve.points[leg], curve.points[leg + 1]), t - leg);
}

/** The unit tangent in the direction of travel. At a polyline's corner, that of the leg which leaves it. */
export function tangentAt(curve: Curve, t: number): Vec3 {
  if (curve.kind === 'line') return unit(subtract(curve.end, curve.start));
  if (curve.kind === 'polyline') {
    const leg = legAt(curve, t);
    return unit(subtract(curve.points[leg + 1], curve.points[leg]));
  }
  const tangent = unit(conicDerivative(curve, t));
  return curve.to < curve.from ? negate(tangent) : tangent;
}

export const startOf = (curve: Curve): Vec3 =>
  curve.kind === 'line' ? curve.start : pointAt(curve, rangeOf(curve)[0]);

export const endOf = (curve: Curve): Vec3 =>
  curve.kind === 'line' ? curve.end : pointAt(curve, rangeOf(curve)[1]);

/** The point half way through the parameter range. */
export function middleOf(curve: Curve): Vec3 {
  const [from, to] = rangeOf(curve);
  return pointAt(curve, (from + to) / 2);
}

/** Whether it is a whole circle or a whole ellipse. */
export const isFullTurn = (curve: Curve): boolean =>
  curve.kind !== 'line' &&
  curve.kind !== 'polyline' &&
  isPeriodic(curve) &&
  Math.abs(curve.to - curve.from) > TURN - 1e-9;

/** Whether it is an ellipse whose short axis is less than this share of its long one. */
export const isSliver = (curve: Curve, ratio: number): boolean =>
  curve.kind === 'ellipse' && Math.min(curve.a / curve.b, curve.b / curve.a) < ratio;

/** A polyline's legs; any other curve is its own only segment. */
export function segmentsOf(curve: Curve): Segment[] {
  if (curve.kind !== 'polyline') return [curve];
  return curve.points.slice(1).map((point, i) => lineOf(curve.points[i], point));
}

export function reverse<C extends Curve>(curve: C): C;
export function reverse(curve: Curve): Curve {
  if (curve.kind === 'line') return lineOf(curve.end, curve.start);
  if (curve.kind === 'polyline') return { kind: 'polyline', points: curve.points.toReversed() };
  return { ...curve, from: curve.to, to: curve.from };
}

/** The piece that runs from parameter `from` to `to`, in either order. */
export function trim<C extends Curve>(curve: C, from: number, to: number): C;
export function trim(curve: Curve, from: number, to: number): Curve {
  if (curve.kind === 'line') return lineOf(pointAt(curve, from), pointAt(curve, to));
  if (curve.kind !== 'polyline') return { ...curve, from, to };
  if (to < from) return reverse(trim(curve, to, from));
  const corners = curve.points.filter((_, i) => i > from + 1e-12 && i < to - 1e-12);
  return { kind: 'polyline', points: [pointAt(curve, from), ...corners, pointAt(curve, to)] };
}

/** Nodes and weights of the five-point Gauss-Legendre rule on [-1, 1]. */
const GAUSS = [
  [0, 128 / 225],
  ...[-1, 1].flatMap((side) =>
    [-1, 1].map((sign) => [
      (side * Math.sqrt(5 + sign * 2 * Math.sqrt(10 / 7))) / 3,
      (322 - sign * 13 * Math.sqrt(70)) / 900,
    ]),
  ),
];

function conicLength(conic: Conic, from: number, to: number, depth = 0): number {
  const estimate = (a: number, b: number): number =>
    GAUSS.reduce((sum, [x, w]) => sum + w * norm(conicDerivative(conic, (a + b + x * (b - a)) / 2)), 0) *
    Math.abs((b - a) / 2);
  const middle = (from + to) / 2;
  const halves = estimate(from, middle) + estimate(middle, to);
  const settled = depth >= 2 && !(Math.abs(halves - estimate(from, to)) > 1e-12 * halves);
  if (settled || depth === 24) return halves;
  return conicLength(conic, from, middle, depth + 1) + conicLength(conic, middle, to, depth + 1);
}

/** Exact for lines and arcs, and to about twelve figures for the other conics. */
export function lengthOf(curve: Curve): number {
  if (curve.kind === 'line') return distance(curve.start, curve.end);
  if (curve.kind === 'arc') return curve.radius * Math.abs(curve.to - curve.from);
  if (curve.kind === 'polyline') return segmentsOf(curve).reduce((sum, leg) => sum + lengthOf(leg), 0);
  return conicLength(curve, curve.from, curve.to);
}
