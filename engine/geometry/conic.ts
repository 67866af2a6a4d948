import { toLocal, toWorld, vectorToLocal, vectorToWorld } from './frame.ts';
import type { Arc, Conic, Ellipse } from './types.ts';
import { cosSin, type Vec3 } from './vector.ts';

export const TURN = 2 * Math.PI;

/** `angle` brought into [0, 2π). */
export function wrapAngle(angle: number): number {
  const wrapped = angle - TURN * Math.floor(angle / TURN);
  return wrapped < TURN ? wrapped : 0;
}

export const isPeriodic = (conic: Conic): conic is Arc | Ellipse =>
  conic.kind === 'arc' || conic.kind === 'ellipse';

/** The factors of the conic's two coordinate functions. */
export function semiAxes(conic: Conic): [number, number] {
  if (conic.kind === 'arc') return [conic.radius, conic.radius];
  return conic.kind === 'parabola' ? [conic.focal, 2 * conic.focal] : [conic.a, conic.b];
}

/** The point at `t` in the conic's own frame. */
function localPoint(conic: Conic, t: number): Vec3 {
  if (conic.kind === 'arc') {
    const turn = cosSin(t);
    return [conic.radius * turn[0], conic.radius * turn[1], 0];
  }
  const [a, b] = semiAxes(conic);
  if (conic.kind === 'parabola') return [a * t * t, b * t, 0];
  const [x, y] = conic.kind === 'hyperbola' ? [Math.cosh(t), Math.sinh(t)] : cosSin(t);
  return [a * x, b * y, 0];
}

export const conicPoint = (conic: Conic, t: number): Vec3 => toWorld(conic.frame, localPoint(conic, t));

/** The derivative by the parameter, whichever way the conic runs. */
export function conicDerivative(conic: Conic, t: number): Vec3 {
  const [a, b] = semiAxes(conic);
  if (conic.kind === 'parabola') return vectorToWorld(conic.frame, [2 * a * t, b, 0]);
  if (conic.kind === 'hyperbola') return vectorToWorld(conic.frame, [a * Math.sinh(t), b * Math.cosh(t), 0]);
  const [cos, sin] = cosSin(t);
  return vectorToWorld(conic.frame, [-a * sin, b * cos, 0]);
}

/** The parameter of a point on the whole conic. Of an angle's values, the one nearest to `near`. */
export function conicParameter(conic: Conic, point: Vec3, near = (conic.from + conic.to) / 2): number {
  const [a, b] = semiAxes(conic);
  const [x, y] = toLocal(conic.frame, point);
  if (conic.kind === 'parabola') return y / b;
  if (conic.kind === 'hyperbola') return Math.asinh(y / b);
  const angle = Math.atan2(y / b, x / a);
  return angle + TURN * Math.round((near - angle) / TURN);
}

/** The parameters strictly inside the span at which the conic runs square to `direction`. */
export function extremes(conic: Conic, direction: Vec3): number[] {
  const [a, b] = semiAxes(conic);
  const [x, y] = vectorToLocal(conic.frame, direction);
  const [low, high] = [Math.min(conic.from, conic.to), Math.max(conic.from, conic.to)];
  const inside = (t: number): boolean => t > low && t < high;
  if (conic.kind === 'parabola') return [-y / x].filter(inside);
  if (conic.kind === 'hyperbola') return [Math.atanh((-b * y) / (a * x))].filter(inside);
  const angle = Math.atan2(b * y, a * x);
  const first = angle + Math.PI * Math.ceil((low - angle) / Math.PI);
  return [first, first + Math.PI, first + TURN].filter(inside);
}

/** A rational quadratic Bézier curve with the weights 1, `weight`, 1: the conic from `from` to `to`. */
export interface BezierSpan {
  readonly points: readonly [Vec3, Vec3, Vec3];
  readonly weight: number;
  readonly from: number;
  readonly to: number;
}

/** The exact form of a piece of the conic, which must turn through less than half a circle. */
export function bezierSpan(conic: Conic, from: number, to: number): BezierSpan {
  const half = (to - from) / 2;
  const weight = conic.kind === 'parabola' ? 1 : isPeriodic(conic) ? Math.cos(half) : Math.cosh(half);
  const [x, y] = localPoint(conic, from + half);
  const apex: Vec3 =
    conic.kind === 'parabola' ? [conic.focal * from * to, y, 0] : [x / weight, y / weight, 0];
  const points = [conicPoint(conic, from), toWorld(conic.frame, apex), conicPoint(conic, to)] as const;
  return { points, weight, from, to };
}

/** The whole conic exactly, in its own direction, as spans of equal parameter length up to π/2. */
export function bezierSpans(conic: Conic): BezierSpan[] {
  const { from, to } = conic;
  const count =
    conic.kind === 'parabola' ? 1 : Math.max(1, Math.ceil(Math.abs(to - from) / (TURN / 4) - 1e-9));
  const stop = (i: number): number => (i === count ? to : from + ((to - from) * i) / count);
  return Array.from({ length: count }, (_, i) => bezierSpan(conic, stop(i), stop(i + 1)));
}
