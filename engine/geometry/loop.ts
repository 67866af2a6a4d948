import { signedArea } from './area.ts';
import { boundaryOf, edgesOf, locate, type Edge } from './boundary.ts';
import { boxTree, itemsNear } from './box-tree.ts';
import { endOf, lineOf, pointAt, rangeOf, reverse, startOf, tangentAt } from './curve.ts';
import { frameOf, invert, toLocal, type Frame } from './frame.ts';
import { contacts } from './intersect.ts';
import { distanceTo } from './nearest.ts';
import { definingPoints, planeThrough } from './plane.ts';
import { transformCurve } from './transform.ts';
import type { Curve, Loop, Region } from './types.ts';
import { distance, negate, type Vec3 } from './vector.ts';

const isStraight = (curve: Curve): boolean => curve.kind === 'line' || curve.kind === 'polyline';

/** Moves the ends of lines and polylines onto their neighbours'. Conics stay as they are. */
function closeGaps(chain: readonly Curve[]): Loop {
  return chain.map((curve, i) => {
    const [before, after] = [chain[(i + chain.length - 1) % chain.length], chain[(i + 1) % chain.length]];
    const [start, end] = [isStraight(before) ? startOf(curve) : endOf(before), startOf(after)];
    if (curve.kind === 'line') return lineOf(start, end);
    return curve.kind === 'polyline'
      ? { ...curve, points: [start, ...curve.points.slice(1, -1), end] }
      : curve;
  });
}

/** Below so many points, trying every pair is quicker than building a tree. */
const FEW = 64;

/** For each point, the indices of the others within `tolerance` of it. */
function partnersOf(points: readonly Vec3[], tolerance: number): number[][] {
  const items = points.map((point, index) => ({ index, box: { min: point, max: point } }));
  const tree = points.length < FEW ? null : boxTree(items);
  return items.map(({ index: own, box }) => {
    const found: number[] = [];
    for (const { index } of tree ? itemsNear(tree, box, tolerance) : items)
      if (index !== own && distance(points[own], points[index]) <= tolerance) found.push(index);
    return found;
  });
}

/**
 * The curves head to tail, led by the first in its own direction. Otherwise why they are not one loop: an
 * end has no other within `tolerance`, it has several, or the loop closes with curves left over.
 */
export function chainLoop(
  curves: readonly Curve[],
  tolerance: number,
): Loop | 'open' | 'branched' | 'several' {
  const ends = curves.flatMap((curve) => [startOf(curve), endOf(curve)]);
  const partners = partnersOf(ends, tolerance);
  if (partners.some((found) => found.length > 1)) return 'branched';
  if (curves.length === 0 || partners.some((found) => found.length === 0)) return 'open';
  // Ends 2i and 2i + 1 are those of curve i, so a curve entered at `entry` is left at `entry ^ 1`.
  const chain: Curve[] = [];
  let entry = 0;
  do {
    chain.push(entry % 2 === 0 ? curves[entry >> 1] : reverse(curves[entry >> 1]));
    entry = partners[entry ^ 1][0];
  } while (entry !== 0);
  return chain.length === curves.length ? closeGaps(chain) : 'several';
}

/** The frame at the loop's start, with X along the loop and Z such that it runs anticlockwise. */
export function planeOfLoop(loop: Loop, tolerance: number): Frame | 'collinear' | 'skew' {
  const plane = planeThrough(loop.flatMap(definingPoints), tolerance);
  if (typeof plane === 'string') return plane;
  const normal = signedArea(loop, plane.z) < 0 ? negate(plane.z) : plane.z;
  return frameOf(plane.origin, normal, tangentAt(loop[0], rangeOf(loop[0])[0]));
}

/** Whether `test` holds for some two of the edges whose boxes come within `gap`. */
function somePair(edges: readonly Edge[], gap: number, test: (a: Edge, b: Edge) => boolean): boolean {
  const tree = boxTree(edges);
  const precedes = (a: Edge, b: Edge): boolean => (a.loop - b.loop || a.index - b.index) < 0;
  return edges.some((a) => itemsNear(tree, a.box, gap).some((b) => precedes(a, b) && test(a, b)));
}

/** Whether two lines, the second starting where the first ends, have nothing else in common. */
const partAtOnce = (first: Curve, second: Curve, tolerance: number): boolean =>
  first.kind === 'line' &&
  second.kind === 'line' &&
  distance(first.end, second.start) === 0 &&
  distanceTo(first, second.end) > 4 * tolerance &&
  distanceTo(second, first.start) > 4 * tolerance;

/** Whether the loop crosses, touches or runs back over itself. */
export function intersectsItself(loop: Loop, tolerance: number): boolean {
  return somePair(edgesOf([loop]), tolerance, (a, b) => {
    const joints = [a, b].filter((edge, i) => (edge.index + 1) % edge.count === [b, a][i].index);
    if (joints.length === 1 && partAtOnce(joints[0].segment, (joints[0] === a ? b : a).segment, tolerance))
      return false;
    const atJoint = (t: number): boolean =>
      joints.some(({ joint }) => distance(joint, pointAt(a.segment, t)) <= 3 * tolerance);
    return contacts(a.segment, b.segment, tolerance).some(({ from, to }) => from !== to || !atJoint(from));
  });
}

/** Whether any two of the loops cross or come within `gap` of each other. */
export function loopsMeet(loops: readonly Loop[], gap: number): boolean {
  const meet = (a: Edge, b: Edge): boolean => contacts(a.segment, b.segment, gap).length > 0;
  return somePair(edgesOf(loops), gap, (a, b) => a.loop !== b.loop && meet(a, b));
}

/** For a loop in the XY plane of `frame`: a test of whether a point of that plane is strictly inside it. */
export function interiorOf(loop: Loop, frame: Frame, tolerance: number): (point: Vec3) => boolean {
  const flat = loop.map((curve) => transformCurve(curve, { motion: invert(frame), factor: 1 }));
  const boundary = boundaryOf([flat], tolerance);
  return (point) => locate(boundary, toLocal(frame, point)) === 'inside';
}

/** Of a region whose loops do not meet: whether a hole lies outside the outer loop, or in another hole. */
export function misplacedHole(
  { frame, outer, holes }: Region,
  tolerance: number,
): 'outside' | 'nested' | null {
  const starts = holes.map((hole) => startOf(hole[0]));
  if (!starts.every(interiorOf(outer, frame, tolerance))) return 'outside';
  return holes.some((hole) => starts.some(interiorOf(hole, frame, tolerance))) ? 'nested' : null;
}
