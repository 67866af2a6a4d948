import {
  boundaryOf,
  locate,
  stretchesInside,
  type Boundary,
  type Interval,
} from '../../geometry/boundary.ts';
import { boxTree, itemsAlong, itemsNear, type Boxed, type BoxTree } from '../../geometry/box-tree.ts';
import { boundsOf } from '../../geometry/box.ts';
import { endOf, lengthOf, rangeOf, segmentsOf, startOf, trim, type Segment } from '../../geometry/curve.ts';
import type { Curve } from '../../geometry/types.ts';
import { distance, type Vec3 } from '../../geometry/vector.ts';
import { once } from '../../once.ts';
import type { SentEntity } from './types.ts';

interface Screen extends Boxed {
  readonly level: number;
  boundary(): Boundary;
}

/** A piece of a curve that is wholly in sight or wholly hidden. */
export interface Piece<C extends Curve> {
  readonly curve: C;
  readonly hidden: boolean;
}

interface Run {
  from: number;
  to: number;
  hidden: boolean;
}

/** The opaque areas of a drawing, and what they hide of things at a lower level. */
export class Cover {
  readonly #screens: BoxTree<Screen>;
  readonly #tolerance: number;
  /** The highest level that has an opaque area. */
  readonly #top: number;

  constructor(sent: readonly SentEntity[], tolerance: number) {
    const screens = sent.flatMap(({ entity, occlusion }) => {
      if (entity.kind !== 'area' || entity.style !== 'opaque_fill_area' || occlusion === null) return [];
      const { outer, holes } = entity.region;
      const boundary = once(() => boundaryOf([outer, ...holes], tolerance));
      return [{ level: occlusion.level, boundary, box: boundsOf(outer) }];
    });
    this.#screens = boxTree(screens);
    this.#tolerance = tolerance;
    this.#top = screens.reduce((top, { level }) => Math.max(top, level), -Infinity);
  }

  hides(point: Vec3, level: number): boolean {
    const screens = itemsNear(this.#screens, { min: point, max: point }, 0);
    return screens.some((screen) => screen.level > level && locate(screen.boundary(), point) === 'inside');
  }

  /**
   * The curve's longest pieces, in its own direction; the curve itself if there is only one. A closed curve
   * is not cut at its seam.
   */
  split<C extends Curve>(curve: C, level: number): Piece<C>[] {
    const runs = level < this.#top ? this.#runs(curve, level) : [];
    if (runs.length < 2) return [{ curve, hidden: runs.some((run) => run.hidden) }];
    const [start, end] = rangeOf(curve);
    const pieces = runs.map(({ from, to, hidden }) => ({
      curve: start < end ? trim(curve, from, to) : trim(curve, to, from),
      hidden,
    }));
    if (start > end) pieces.reverse();
    const [first, last] = [pieces[0], pieces[pieces.length - 1]];
    if (first.hidden !== last.hidden || distance(startOf(curve), endOf(curve)) > this.#tolerance)
      return pieces;
    return [{ curve: joinOverSeam(last.curve, first.curve), hidden: first.hidden }, ...pieces.slice(1, -1)];
  }

  /** Stretches of the parameter, ascending, that are in turn hidden and in sight. Specks go to a neighbour. */
  #runs(curve: Curve, level: number): Run[] {
    const runs: Run[] = [];
    segmentsOf(curve).forEach((segment, leg) => {
      const stops = rangeOf(segment).sort((a, b) => a - b);
      stops.splice(1, 0, ...this.#hiddenStretches(segment, level).flat());
      for (let i = 1; i < stops.length; i++) {
        const run = { from: leg + stops[i - 1], to: leg + stops[i], hidden: i % 2 === 0 };
        const speck = lengthOf(trim(segment, stops[i - 1], stops[i])) <= 2 * this.#tolerance;
        const last = runs.at(-1);
        if (last && (speck || last.hidden === run.hidden)) last.to = run.to;
        else if (!speck) runs.push(run);
      }
    });
    if (runs.length > 0) runs[0].from = Math.min(...rangeOf(curve));
    return runs;
  }

  #hiddenStretches(segment: Segment, level: number): Interval[] {
    const [low, high] = rangeOf(segment).sort((a, b) => a - b);
    const stretches: Interval[] = [];
    for (const screen of itemsAlong(this.#screens, segment, this.#tolerance)) {
      if (screen.level <= level) continue;
      const inside = stretchesInside(screen.boundary(), segment);
      if (inside.length === 1 && inside[0][0] === low && inside[0][1] === high) return inside;
      stretches.push(...inside);
    }
    return union(stretches);
  }
}

function union(intervals: readonly Interval[]): Interval[] {
  const merged: [number, number][] = [];
  for (const [from, to] of intervals.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}

/** The last and the first piece of one closed curve, as one. */
function joinOverSeam<C extends Curve>(last: C, first: C): C {
  if (last.kind === 'polyline' && first.kind === 'polyline') {
    return { ...last, points: [...last.points, ...first.points.slice(1)] };
  }
  const [[from, seam], [start, end]] = [rangeOf(last), rangeOf(first)];
  return trim(last, from, seam + end - start);
}
