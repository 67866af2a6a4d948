// A circle seen nearly edge-on is an ellipse so thin that no format's own ellipse can hold it.
import { tessellate } from '../geometry/tessellate.ts';
import type { Curve, Region } from '../geometry/types.ts';
import type { Sheet } from '../view/sheet.ts';

export interface SliverLimit {
  /** The least ratio of the short axis to the long one. */
  ratio: number;
  /** How near, in millimetres, the polyline stays to an ellipse that is thinner. */
  tolerance: number;
}

/** A path gives an arc by its ends. Readers work out the centre, with an error of the ends' divided by the ratio. */
export const PATH_LIMIT: SliverLimit = { ratio: 0.01, tolerance: 0.001 };

/** The same sheet with a polyline for each ellipse that is too thin. */
export function withoutSlivers(sheet: Sheet, { ratio, tolerance }: SliverLimit): Sheet {
  const curveOf = (curve: Curve): Curve =>
    curve.kind === 'ellipse' && Math.min(curve.a / curve.b, curve.b / curve.a) < ratio
      ? { kind: 'polyline', points: tessellate(curve, tolerance) }
      : curve;
  const regionOf = ({ frame, outer, holes }: Region): Region => ({
    frame,
    outer: outer.map(curveOf),
    holes: holes.map((hole) => hole.map(curveOf)),
  });
  return {
    ...sheet,
    fills: sheet.fills.map((fill) => ({ ...fill, region: regionOf(fill.region) })),
    hatches: sheet.hatches.map((hatch) => ({
      ...hatch,
      area: { ...hatch.area, region: regionOf(hatch.area.region) },
    })),
    strokes: sheet.strokes.map((stroke) => ({ ...stroke, curve: curveOf(stroke.curve) })),
  };
}
