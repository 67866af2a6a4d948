// SVG path data in the model's own X and Y. Whoever draws it turns Y upwards.
import { bezierSpans, semiAxes } from '../geometry/conic.ts';
import { endOf, isSliver, pointAt, startOf } from '../geometry/curve.ts';
import { tessellate } from '../geometry/tessellate.ts';
import type { Arc, Curve, Ellipse, Loop, Region } from '../geometry/types.ts';
import { distance, type Vec3 } from '../geometry/vector.ts';

/** How near, in millimetres, a path stays to a curve that it has no exact command for. */
const TOLERANCE = 0.001;

/** A path gives an arc by its ends. Readers work out the centre, with the ends' error divided by the ratio of the axes. */
const LEAST_RATIO = 0.01;

/** Six decimals at most, and never an exponent. */
export const decimal = (value: number): string => String(Number(value.toFixed(6)));

const pair = (point: Vec3): string => `${decimal(point[0])} ${decimal(point[1])}`;

const through = (points: readonly Vec3[]): string =>
  points.map((point, i) => (i === 0 ? '' : `L${pair(point)}`)).join('');

/** In pieces well short of a half turn, near which rounding would move an arc's centre. */
function arcCommands(conic: Arc | Ellipse): string {
  const { frame, from, to } = conic;
  const [a, b] = semiAxes(conic);
  const tilt = conic.kind === 'arc' ? 0 : (Math.atan2(frame.x[1], frame.x[0]) * 180) / Math.PI;
  const anticlockwise = (to - from) * frame.z[2] > 0;
  const command = `A${decimal(a)} ${decimal(b)} ${decimal(tilt)} 0 ${Number(anticlockwise)} `;
  const pieces = Math.max(1, Math.ceil(Math.abs(to - from) / 2));
  const ends = Array.from({ length: pieces }, (_, i) => from + ((to - from) * (i + 1)) / pieces);
  return ends.map((t) => command + pair(pointAt(conic, t))).join('');
}

function commandsOf(curve: Curve): string {
  if (curve.kind === 'line') return `L${pair(curve.end)}`;
  if (curve.kind === 'polyline') return through(curve.points);
  if (curve.kind === 'parabola') {
    return bezierSpans(curve)
      .map(({ points }) => `Q${pair(points[1])} ${pair(points[2])}`)
      .join('');
  }
  const facesUs = Math.abs(curve.frame.z[2]) > 1 - 1e-9;
  return curve.kind !== 'hyperbola' && facesUs && !isSliver(curve, LEAST_RATIO)
    ? arcCommands(curve)
    : through(tessellate(curve, TOLERANCE));
}

export function pathOf(curve: Curve): string {
  const start = startOf(curve);
  const closed = curve.kind !== 'line' && distance(start, endOf(curve)) < 1e-9;
  return `M${pair(start)}${commandsOf(curve)}${closed ? 'Z' : ''}`;
}

const loopPath = (loop: Loop): string => `M${pair(startOf(loop[0]))}${loop.map(commandsOf).join('')}Z`;

/** To be filled by the even-odd rule. */
export const regionPathOf = (region: Region): string =>
  [region.outer, ...region.holes].map(loopPath).join('');
