import { conicParameter } from './conic.ts';
import { pointAt, segmentsOf } from './curve.ts';
import { combination, derivative, product, solve } from './polynomial.ts';
import { rationalSpans } from './rational.ts';
import type { Conic, Curve, Line } from './types.ts';
import { distance, dot, subtract, type Vec3 } from './vector.ts';

/** The parameter of the foot of the perpendicular, which may lie beyond the line's ends. */
export function footParameter({ start, end }: Line, point: Vec3): number {
  const chord = subtract(end, start);
  return dot(subtract(point, start), chord) / dot(chord, chord) || 0;
}

/** The parameters, within the span, at which the distance to `point` may be least. */
function conicFeet(conic: Conic, point: Vec3): number[] {
  if (conic.kind === 'arc') {
    const t = conicParameter(conic, point);
    return (t - conic.from) * (t - conic.to) < 0 ? [t] : [];
  }
  return rationalSpans(conic, { ...conic.frame, origin: point }).flatMap(({ xyz, w, parameter }) => {
    const terms = xyz.map((c) => {
      const velocity = combination([1, product(derivative(c), w)], [-1, product(c, derivative(w))]);
      return [1, product(c, velocity)] as const;
    });
    return [...solve(combination(...terms)).roots, 1].map(parameter);
  });
}

/** The parameter, within the curve's range, of its point nearest to `point`. Of equals, the start wins. */
export function nearestParameter(curve: Curve, point: Vec3): number {
  if (curve.kind === 'line') return Math.max(0, Math.min(1, footParameter(curve, point)));
  const candidates =
    curve.kind === 'polyline'
      ? segmentsOf(curve).map((leg, i) => i + nearestParameter(leg, point))
      : [curve.from, ...conicFeet(curve, point), curve.to];
  let best = candidates[0];
  let least = Infinity;
  for (const t of candidates) {
    const gap = distance(pointAt(curve, t), point);
    if (!(gap < least)) continue;
    best = t;
    least = gap;
  }
  return best;
}

export const distanceTo = (curve: Curve, point: Vec3): number =>
  distance(pointAt(curve, nearestParameter(curve, point)), point);
