import { conicParameter, semiAxes, wrapAngle } from './conic.ts';
import { pointAt, rangeOf, type Segment } from './curve.ts';
import { frameOf, type Frame } from './frame.ts';
import { distanceTo, footParameter, nearestParameter } from './nearest.ts';
import { combination, product, solve, type Polynomial } from './polynomial.ts';
import { rationalSpans, type RationalSpan } from './rational.ts';
import type { Arc, Line } from './types.ts';
import { cross, distance, dot, norm, subtract, type Vec3 } from './vector.ts';

/** Where one segment meets another, in its own parameter: a point if `from` equals `to`, else an overlap. */
export interface Contact {
  readonly from: number;
  readonly to: number;
}

/** Among candidates that are one contact within the tolerance, the lowest rank stands for it. */
const RANK = { end: 0, tangency: 1, crossing: 2, joint: 3 };

interface Candidate {
  readonly t: number;
  readonly rank: number;
}

const frameFor = (segment: Segment): Frame =>
  segment.kind === 'line' ? frameOf(segment.start, subtract(segment.end, segment.start)) : segment.frame;

/** Polynomials that all vanish where the span, given in `frameFor(other)`, is on the whole of `other`. */
function equations({ xyz: [x, y, z], w }: RationalSpan, other: Segment): Polynomial[] {
  if (other.kind === 'line') return [x, y];
  const [a, b] = semiAxes(other);
  if (other.kind === 'parabola') return [z, combination([1, product(y, y)], [-4 * a, product(x, w)])];
  const sign = other.kind === 'hyperbola' ? -1 : 1;
  return [z, combination([1 / a ** 2, product(x, x)], [sign / b ** 2, product(y, y)], [-1, product(w, w)])];
}

/**
 * The commonest case, in closed form. A line is where two planes meet, and a circle where a plane meets a
 * sphere; on an arc each of those is a condition `radial · direction = level`.
 */
function arcSolutions(arc: Arc, other: Line | Arc): Candidate[] {
  const { origin, x, y, z } = frameFor(other);
  const offset = subtract(origin, arc.frame.origin);
  const conditions = (other.kind === 'line' ? [x, y] : [z]).map((normal): [Vec3, number] => [
    normal,
    dot(offset, normal),
  ]);
  if (other.kind === 'arc')
    conditions.push([offset, (arc.radius ** 2 + dot(offset, offset) - other.radius ** 2) / 2]);
  const [low, high] = [Math.min(arc.from, arc.to), Math.max(arc.from, arc.to)];
  const found: Candidate[] = [];
  for (const [direction, level] of conditions) {
    const [u, v] = [dot(direction, arc.frame.x), dot(direction, arc.frame.y)];
    if (u === 0 && v === 0) continue;
    const [peak, spread] = [Math.atan2(v, u), Math.acos(level / (arc.radius * Math.sqrt(u * u + v * v)))];
    [0, Math.PI, spread, -spread].forEach((turn, i) => {
      const t = low + wrapAngle(peak + turn - low);
      if (!Number.isNaN(turn) && t < high) found.push({ t, rank: i < 2 ? RANK.tangency : RANK.crossing });
    });
  }
  return found;
}

/** Where `segment` crosses the whole of `other` or comes closest to it, and the joints of its spans. */
function solutions(segment: Segment, other: Segment): Candidate[] {
  if (segment.kind === 'arc' && (other.kind === 'line' || other.kind === 'arc'))
    return arcSolutions(segment, other);
  const found: Candidate[] = [];
  for (const span of rationalSpans(segment, frameFor(other))) {
    if (segment.kind !== 'line') found.push({ t: span.parameter(1), rank: RANK.joint });
    for (const equation of equations(span, other)) {
      const { roots, turns } = solve(equation);
      for (const u of roots) found.push({ t: span.parameter(u), rank: RANK.crossing });
      for (const u of turns) found.push({ t: span.parameter(u), rank: RANK.tangency });
    }
  }
  return found;
}

const sizeOf = (segment: Segment): number =>
  segment.kind === 'line' ? distance(segment.start, segment.end) : Math.min(...semiAxes(segment));

/** Every parameter of `segment` at which a contact can lie, begin or end, ascending. */
function candidates(segment: Segment, other: Segment): Candidate[] {
  const facing = ({ t, rank }: Candidate): Candidate => ({
    t: nearestParameter(segment, pointAt(other, t)),
    rank,
  });
  const ends = (curve: Segment): Candidate[] => rangeOf(curve).map((t) => ({ t, rank: RANK.end }));
  // The equation of a small conic loses its figures along a much larger curve, so that is solved in reverse.
  const dwarfs = other.kind !== 'line' && sizeOf(segment) > 1000 * sizeOf(other);
  const inner = dwarfs ? solutions(other, segment).map(facing) : solutions(segment, other);
  return [...ends(segment), ...ends(other).map(facing), ...inner].sort((p, q) => p.t - q.t);
}

/** Whether `segment` lies on the whole line or conic of `other`. Five points settle a conic. */
function liesAlong(segment: Segment, other: Segment, tolerance: number): boolean {
  const [from, to] = rangeOf(segment);
  const parameter = (point: Vec3): number =>
    other.kind === 'line' ? footParameter(other, point) : conicParameter(other, point);
  return [0, 0.2, 0.45, 0.7, 0.9, 1].every((share) => {
    const point = pointAt(segment, from + share * (to - from));
    return distance(point, pointAt(other, parameter(point))) <= tolerance;
  });
}

/** Of two lines whose ends are all well clear of the other: where they cross, or null if that is doubtful. */
function plainCrossing(line: Line, other: Line, tolerance: number): Contact[] | null {
  const chord = subtract(line.end, line.start);
  const across = subtract(other.end, other.start);
  const normal = cross(chord, across);
  const square = dot(normal, normal);
  const sine = Math.sqrt(square) / (norm(chord) * norm(across));
  const offset = subtract(other.start, line.start);
  if (!(sine > 1e-3) || Math.abs(dot(offset, normal)) > (Math.sqrt(square) * tolerance) / 2) return null;
  const t = dot(cross(offset, across), normal) / square;
  const u = dot(cross(offset, chord), normal) / square;
  // How far the nearer end of each stands from the whole of the other: below zero if it stops short of it.
  const reach = sine * Math.min(Math.min(t, 1 - t) * norm(chord), Math.min(u, 1 - u) * norm(across));
  if (Math.abs(reach) < 4 * tolerance) return null;
  return reach > 0 ? [{ from: t, to: t }] : [];
}

/**
 * Where `segment` comes within `tolerance` of `other`, anywhere in space, by ascending parameter. A
 * tangency is one point. A closed curve that is met at its seam has a contact at both ends of its range.
 */
export function contacts(segment: Segment, other: Segment, tolerance: number): Contact[] {
  const plain = segment.kind === 'line' && other.kind === 'line' && plainCrossing(segment, other, tolerance);
  if (plain) return plain;
  const gapAt = (t: number): number => distanceTo(other, pointAt(segment, t));
  const runs: (Candidate & { gap: number })[][] = [];
  let previous: Candidate | null = null;
  for (const candidate of candidates(segment, other)) {
    const gap = gapAt(candidate.t);
    if (gap <= tolerance) {
      if (previous === null || gapAt((previous.t + candidate.t) / 2) > tolerance) runs.push([]);
      runs[runs.length - 1].push({ ...candidate, gap });
    }
    previous = gap <= tolerance ? candidate : null;
  }
  return runs.map((run) => {
    const [from, to] = [run[0].t, run[run.length - 1].t];
    const long = distance(pointAt(segment, from), pointAt(segment, (from + to) / 2)) > tolerance;
    if (long && (liesAlong(segment, other, tolerance) || liesAlong(other, segment, tolerance))) {
      return { from, to };
    }
    const [{ t }] = run.sort((p, q) => p.rank - q.rank || p.gap - q.gap);
    return { from: t, to: t };
  });
}
