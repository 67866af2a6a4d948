// Points, placements and curves as entities of ISO 10303-42.
import { isPeriodic, TURN, wrapAngle } from '../../geometry/conic.ts';
import { endOf, isFullTurn, lengthOf, lineOf, startOf, type Segment } from '../../geometry/curve.ts';
import type { Frame } from '../../geometry/frame.ts';
import type { Conic, Curve, Loop } from '../../geometry/types.ts';
import { norm, subtract, unit, type Vec3 } from '../../geometry/vector.ts';
import { ascending, majorFirst } from '../conics.ts';
import { FALSE, TRUE, typed, type Data, type Ref } from './data.ts';

export const addPoint = (data: Data, point: Vec3, name = ''): Ref =>
  data.add(
    'CARTESIAN_POINT',
    name,
    point.map((coordinate) => data.convert(coordinate)),
  );

const addDirection = (data: Data, direction: Vec3): Ref => data.add('DIRECTION', '', direction);

export const addVector = (data: Data, vector: Vec3): Ref =>
  data.add('VECTOR', '', addDirection(data, unit(vector)), data.convert(norm(vector)));

export const addAxis = (data: Data, { origin, z }: Frame, name: string): Ref =>
  data.add('AXIS1_PLACEMENT', name, addPoint(data, origin), addDirection(data, z));

export const addPlacement = (data: Data, { origin, x, z }: Frame, name = ''): Ref =>
  data.add('AXIS2_PLACEMENT_3D', name, addPoint(data, origin), addDirection(data, z), addDirection(data, x));

/** The form in which a conic is written: readers expect a parameter that grows, and the major axis first. */
const normalised = (conic: Conic): Conic => ascending(conic.kind === 'ellipse' ? majorFirst(conic) : conic);

/** The unbounded curve that carries a segment, running the same way. */
export function addCarrier(data: Data, segment: Segment): Ref {
  if (segment.kind === 'line') {
    const direction = addDirection(data, unit(subtract(segment.end, segment.start)));
    return data.add('LINE', '', addPoint(data, segment.start), data.add('VECTOR', '', direction, 1));
  }
  const conic = normalised(segment);
  const position = addPlacement(data, conic.frame);
  if (conic.kind === 'arc') return data.add('CIRCLE', '', position, data.convert(conic.radius));
  if (conic.kind === 'parabola') return data.add('PARABOLA', '', position, data.convert(conic.focal));
  return data.add(conic.kind.toUpperCase(), '', position, data.convert(conic.a), data.convert(conic.b));
}

function trimParameters(data: Data, segment: Segment): number[] {
  if (segment.kind === 'line') return [0, data.convert(lengthOf(segment))];
  const conic = normalised(segment);
  if (!isPeriodic(conic)) return [conic.from, conic.to];
  const from = wrapAngle(conic.from);
  return [from, isFullTurn(conic) ? from + TURN : wrapAngle(conic.to) || TURN];
}

/** A bounded curve. Points trim it, but for a full turn, whose two ends only the parameters tell apart. */
export function addCurve(data: Data, curve: Curve, name = ''): Ref {
  if (curve.kind === 'polyline') {
    // A wireframe's polylines must have more than two points.
    if (curve.points.length === 2) return addCurve(data, lineOf(curve.points[0], curve.points[1]), name);
    const points = curve.points.map((point) => addPoint(data, point));
    return data.add('POLYLINE', name, points);
  }
  const parameters = trimParameters(data, curve);
  const [first, last] = [startOf(curve), endOf(curve)].map((point, i) => [
    addPoint(data, point),
    typed('PARAMETER_VALUE', parameters[i]),
  ]);
  const master = { enum: isFullTurn(curve) ? 'PARAMETER' : 'CARTESIAN' };
  return data.add('TRIMMED_CURVE', name, addCarrier(data, curve), first, last, TRUE, master);
}

export function addClosedCurve(data: Data, loop: Loop): Ref {
  const segments = loop.map((curve) =>
    data.add('COMPOSITE_CURVE_SEGMENT', { enum: 'CONTINUOUS' }, TRUE, addCurve(data, curve)),
  );
  return data.add('COMPOSITE_CURVE', '', segments, FALSE);
}
