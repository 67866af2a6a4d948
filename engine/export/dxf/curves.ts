// Curves as entities and as edges of a hatch's boundary. They are in the drawing's unit already.
import { bezierSpans, TURN, wrapAngle } from '../../geometry/conic.ts';
import { isFullTurn, segmentsOf, type Segment } from '../../geometry/curve.ts';
import type { Arc, Curve, Ellipse, Hyperbola, Loop, Parabola, Polyline } from '../../geometry/types.ts';
import { distance, scale, type Vec3 } from '../../geometry/vector.ts';
import { majorFirst, upright } from '../conics.ts';
import { degrees, point, point2, type Tags } from './tags.ts';

/** The type of an entity, and the tags that follow those which all entities have. */
export type Shape = readonly [type: string, tags: Tags];

/** The ends of an arc as angles from the X axis, or of an ellipse as parameters, seen from above. */
function endsOf(conic: Arc | Ellipse): [number, number] {
  const { frame, from, to } = upright(conic);
  const shift = conic.kind === 'arc' ? Math.atan2(frame.x[1], frame.x[0]) : 0;
  return [from + shift, to + shift];
}

/** DXF's arcs run anticlockwise. */
function anticlockwise(conic: Arc | Ellipse): [number, number] {
  const ends = endsOf(conic);
  return isFullTurn(conic) ? [0, TURN] : [wrapAngle(Math.min(...ends)), wrapAngle(Math.max(...ends)) || TURN];
}

/** The conic exactly, as a rational quadratic spline. */
function splineOf(conic: Hyperbola | Parabola): { knots: number[]; poles: { at: Vec3; weight: number }[] } {
  const spans = bezierSpans(conic);
  const poles = spans.flatMap(({ points, weight }) => [
    { at: points[1], weight },
    { at: points[2], weight: 1 },
  ]);
  return {
    knots: [0, 0, 0, ...spans.flatMap((_, i) => [i + 1, i + 1]), spans.length],
    poles: [{ at: spans[0].points[0], weight: 1 }, ...poles],
  };
}

function polylineShape({ points }: Polyline): Shape {
  const closed = points.length > 3 && distance(points[0], points[points.length - 1]) < 1e-9;
  const corners = closed ? points.slice(0, -1) : points;
  const continuePattern = 128;
  const flags = continuePattern + Number(closed);
  return [
    'LWPOLYLINE',
    [100, 'AcDbPolyline', 90, corners.length, 70, flags, ...corners.flatMap((p) => point2(10, p))],
  ];
}

function arcShape(arc: Arc): Shape {
  const circle = [100, 'AcDbCircle', ...point(10, arc.frame.origin), 40, arc.radius];
  const [start, end] = anticlockwise(arc).map(degrees);
  return isFullTurn(arc) ? ['CIRCLE', circle] : ['ARC', [...circle, 100, 'AcDbArc', 50, start, 51, end]];
}

function ellipseShape(ellipse: Ellipse): Shape {
  const { frame, a, b } = ellipse;
  const [start, end] = anticlockwise(ellipse);
  const axes = [...point(10, frame.origin), ...point(11, scale(frame.x, a))];
  // Rounded like other numbers, a full turn would be more than 2π, which is out of range.
  const [from, to] = [start, end].map((parameter) => parameter.toFixed(15));
  return ['ELLIPSE', [100, 'AcDbEllipse', ...axes, 40, b / a, 41, from, 42, to]];
}

function splineShape(conic: Hyperbola | Parabola): Shape {
  const { knots, poles } = splineOf(conic);
  const [rational, planar] = [4, 8];
  const tags = [
    [100, 'AcDbSpline', 210, 0, 220, 0, 230, 1, 70, rational + planar],
    [71, 2, 72, knots.length, 73, poles.length, 74, 0],
    knots.flatMap((knot) => [40, knot]),
    poles.flatMap(({ at, weight }) => [...point(10, at), 41, weight]),
  ];
  return ['SPLINE', tags.flat()];
}

export function shapeOf(curve: Curve): Shape {
  switch (curve.kind) {
    case 'line':
      return ['LINE', [100, 'AcDbLine', ...point(10, curve.start), ...point(11, curve.end)]];
    case 'polyline':
      return polylineShape(curve);
    case 'arc':
      return arcShape(curve);
    case 'ellipse':
      return ellipseShape(majorFirst(curve));
    default:
      return splineShape(curve);
  }
}

/** A clockwise edge has its angles measured clockwise, and an ellipse's are true angles, not parameters. */
function sweepTags(conic: Arc | Ellipse): Tags {
  const [from, to] = endsOf(conic);
  const sense = Math.sign(to - from);
  const ratio = conic.kind === 'arc' ? 1 : conic.b / conic.a;
  const [start, end] = [from, to].map((t) => wrapAngle(sense * Math.atan2(ratio * Math.sin(t), Math.cos(t))));
  const angles = isFullTurn(conic) ? [0, TURN] : [start, end > start ? end : end + TURN];
  return [50, degrees(angles[0]), 51, degrees(angles[1]), 73, Number(sense > 0)];
}

function edgeTags(segment: Segment): Tags {
  if (segment.kind === 'line') return [72, 1, ...point2(10, segment.start), ...point2(11, segment.end)];
  const centre = point2(10, segment.frame.origin);
  if (segment.kind === 'arc') return [72, 2, ...centre, 40, segment.radius, ...sweepTags(segment)];
  if (segment.kind === 'ellipse') {
    const ellipse = majorFirst(segment);
    const major = point2(11, scale(ellipse.frame.x, ellipse.a));
    return [72, 3, ...centre, ...major, 40, ellipse.b / ellipse.a, ...sweepTags(ellipse)];
  }
  const { knots, poles } = splineOf(segment);
  return [
    [72, 4, 94, 2, 73, 1, 74, 0, 95, knots.length, 96, poles.length],
    knots.flatMap((knot) => [40, knot]),
    poles.flatMap(({ at, weight }) => [...point2(10, at), 42, weight]),
    [97, 0],
  ].flat();
}

export function boundaryTags(loop: Loop, isOuter: boolean): Tags {
  const segments = loop.flatMap(segmentsOf);
  return [92, Number(isOuter), 93, segments.length, ...segments.flatMap(edgeTags), 97, 0];
}
