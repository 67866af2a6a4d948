// A circle seen nearly edge-on is an ellipse thinner than AutoCAD takes.
import { isSliver } from '../../geometry/curve.ts';
import { tessellate } from '../../geometry/tessellate.ts';
import type { Curve, Region } from '../../geometry/types.ts';
import type { Sheet } from '../../view/sheet.ts';

/** Of the short axis to the long one. */
const LEAST_RATIO = 1e-6;
/** How near, in millimetres, the polyline stays to an ellipse that is thinner. */
const TOLERANCE = 1e-6;

/** The same sheet with a polyline for each ellipse that is too thin. */
export function withoutSlivers(sheet: Sheet): Sheet {
  const curveOf = (curve: Curve): Curve =>
    isSliver(curve, LEAST_RATIO) ? { kind: 'polyline', points: tessellate(curve, TOLERANCE) } : curve;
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
