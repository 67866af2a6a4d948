import { boxTree, itemsAlong, itemsNear, type Boxed, type BoxTree } from './box-tree.ts';
import { boundsOf, boxesMeet, boxOf } from './box.ts';
import { bezierSpan, bezierSpans, type BezierSpan } from './conic.ts';
import { isFullTurn, lengthOf, pointAt, rangeOf, segmentsOf, startOf, trim, type Segment } from './curve.ts';
import { contacts } from './intersect.ts';
import { distanceTo } from './nearest.ts';
import type { Conic, Loop } from './types.ts';
import { distance, type Vec3 } from './vector.ts';

export interface Edge extends Boxed {
  readonly segment: Segment;
  /** The start of the next edge: its own end, without the gap that the tolerance allows there. */
  readonly joint: Vec3;
  /** Which loop it is of, its place in that loop, and how many edges the loop has. */
  readonly loop: number;
  readonly index: number;
  readonly count: number;
}

export function edgesOf(loops: readonly Loop[]): Edge[] {
  return loops.flatMap((curves, loop) => {
    const segments = curves.flatMap(segmentsOf).filter((segment) => lengthOf(segment) > 0);
    const count = segments.length;
    return segments.map((segment, index) => {
      const joint = startOf(segments[(index + 1) % count]);
      return { segment, joint, loop, index, count, box: boundsOf(segment) };
    });
  });
}

/** Loops in the world's XY plane, ready for many questions. Inside is inside an odd number of them. */
export interface Boundary {
  readonly edges: BoxTree<Edge>;
  readonly tolerance: number;
}

export const boundaryOf = (loops: readonly Loop[], tolerance: number): Boundary => ({
  edges: boxTree(edgesOf(loops)),
  tolerance,
});

/** 1 if the ray from `point` along +X crosses the chord, else 0. An end on the ray counts as below it. */
function chordCrossings(a: Vec3, b: Vec3, point: Vec3): number {
  const y = point[1];
  if (a[1] > y === b[1] > y) return 0;
  return a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]) > point[0] ? 1 : 0;
}

/** To a point outside its control triangle a span is as good as its chord; halving soon gets there. */
function spanCrossings(conic: Conic, { points, from, to }: BezierSpan, point: Vec3): number {
  const { min, max } = boxOf(points);
  const middle = (from + to) / 2;
  const near = point[0] >= min[0] && point[0] <= max[0] && point[1] >= min[1] && point[1] <= max[1];
  if (!near || middle === from || middle === to) return chordCrossings(points[0], points[2], point);
  return (
    spanCrossings(conic, bezierSpan(conic, from, middle), point) +
    spanCrossings(conic, bezierSpan(conic, middle, to), point)
  );
}

/** Only whether the count is odd is exact. */
function edgeCrossings({ segment, joint }: Edge, point: Vec3): number {
  if (segment.kind === 'line') return chordCrossings(segment.start, joint, point);
  if (segment.kind === 'arc' && isFullTurn(segment))
    return distance(point, segment.frame.origin) < segment.radius ? 1 : 0;
  const overGap = chordCrossings(pointAt(segment, segment.to), joint, point);
  return bezierSpans(segment).reduce((sum, span) => sum + spanCrossings(segment, span, point), overGap);
}

export function locate({ edges, tolerance }: Boundary, point: Vec3): 'inside' | 'on' | 'outside' {
  const spot = { min: point, max: point };
  if (!boxesMeet(edges.box, spot, tolerance)) return 'outside';
  let crossings = 0;
  for (const edge of itemsNear(edges, { min: point, max: [Infinity, point[1], point[2]] }, 2 * tolerance)) {
    if (boxesMeet(edge.box, spot, tolerance) && distanceTo(edge.segment, point) <= tolerance) return 'on';
    crossings += edgeCrossings(edge, point);
  }
  return crossings % 2 === 1 ? 'inside' : 'outside';
}

/** Two parameters, the lower first. */
export type Interval = readonly [number, number];

/** The stretches of the segment that are inside, ascending. One that runs along the boundary is not. */
export function stretchesInside(boundary: Boundary, segment: Segment): Interval[] {
  const { edges, tolerance } = boundary;
  const cuts = new Set(rangeOf(segment));
  for (const edge of itemsAlong(edges, segment, tolerance))
    for (const { from, to } of contacts(segment, edge.segment, tolerance)) cuts.add(from).add(to);
  const stops = [...cuts].sort((a, b) => a - b);
  const stretches: [number, number][] = [];
  for (let i = 1; i < stops.length; i++) {
    const from = stops[i - 1];
    const to = stops[i];
    if (locate(boundary, pointAt(segment, (from + to) / 2)) !== 'inside') continue;
    const last = stretches.at(-1);
    if (last && lengthOf(trim(segment, last[1], from)) <= 2 * tolerance) last[1] = to;
    else stretches.push([from, to]);
  }
  return stretches;
}
