import { toWorld, type Frame } from '../geometry/frame.ts';
import type { Box } from '../geometry/types.ts';
import { along, dot, ORIGIN, subtract, type Vec3 } from '../geometry/vector.ts';
import type { Properties } from './body.ts';

type Tensor = Properties['inertia'];

// V8 learns from each literal what it holds: one that also made lists of rows would box every vector's numbers.
const each = (make: (axis: number) => number): Vec3 => [make(0), make(1), make(2)];
const eachRow = (make: (axis: number) => Vec3): Tensor => [make(0), make(1), make(2)];

/** The tensor whose entry in row i and column j is `entry(i, j)`. */
export const tensorOf = (entry: (i: number, j: number) => number): Tensor =>
  eachRow((i) => each((j) => entry(i, j)));

/** The least box round all of these, of which there is at least one. */
export function enclose(boxes: readonly Box[]): Box {
  return {
    min: each((i) => boxes.reduce((least, box) => Math.min(least, box.min[i]), Infinity)),
    max: each((i) => boxes.reduce((most, box) => Math.max(most, box.max[i]), -Infinity)),
  };
}

/** The totals over bodies that stand in one space, or null for none. Where bodies overlap, both count. */
export function combineProperties(list: readonly Properties[]): Properties | null {
  if (list.length < 2) return list[0] ?? null;
  const total = (term: (body: Properties) => number): number =>
    list.reduce((sum, body) => sum + term(body), 0);
  const volume = total((body) => body.volume);
  const centroid = list.reduce((sum, body) => along(sum, body.centroid, body.volume / (volume || 1)), ORIGIN);
  const inertia = tensorOf((i, j) =>
    total((body) => {
      const arm = subtract(body.centroid, centroid);
      return body.inertia[i][j] + body.volume * ((i === j ? dot(arm, arm) : 0) - arm[i] * arm[j]);
    }),
  );
  return {
    solids: total((body) => body.solids),
    volume,
    area: total((body) => body.area),
    centroid,
    bbox: enclose(list.map((body) => body.bbox)),
    inertia,
  };
}

/** Each axis of the frame lies along one of the world's, so that a tight box stays tight when moved by it. */
export function keepsBoxesTight({ x, y, z }: Frame): boolean {
  return [x, y, z].every((axis) => axis.filter((component) => Math.abs(component) > 1e-14).length === 1);
}

/** The least box round the moved one. */
export function moveBox({ min, max }: Box, frame: Frame): Box {
  const corners = Array.from({ length: 8 }, (_, bits) =>
    toWorld(
      frame,
      each((i) => ((bits >> i) & 1 ? max : min)[i]),
    ),
  );
  return enclose(corners.map((corner) => ({ min: corner, max: corner })));
}

/** Exact, but for the box: that still holds the body, and is tight only if the frame `keepsBoxesTight`. */
export function moveProperties(properties: Properties, frame: Frame): Properties {
  const rows = eachRow((i) => [frame.x[i], frame.y[i], frame.z[i]]);
  return {
    ...properties,
    centroid: toWorld(frame, properties.centroid),
    bbox: moveBox(properties.bbox, frame),
    inertia: tensorOf((i, j) =>
      dot(
        rows[i],
        each((k) => dot(properties.inertia[k], rows[j])),
      ),
    ),
  };
}
