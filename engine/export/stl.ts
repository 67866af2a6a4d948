import { InputError } from '../fault.ts';
import { toWorld, type Frame } from '../geometry/frame.ts';
import { cross, norm, scale, subtract, unit, type Vec3 } from '../geometry/vector.ts';
import { instancesOf } from './place.ts';
import { meshedBodies, weldedIndices } from './triangles.ts';
import type { ExportOptions, Product, SceneNode } from './types.ts';
import { MILLIMETRES } from './units.ts';

const HEADER_BYTES = 80;
const TRIANGLE_BYTES = 50;
/** STL cannot instance, so an assembly may ask for far more than any reader opens. This is a gigabyte. */
const MAX_TRIANGLES = 20_000_000;

interface Shell {
  positions: Float32Array;
  indices: number[];
}

function writeShell(view: DataView, start: number, shell: Shell, frame: Frame, factor: number): number {
  const { positions, indices } = shell;
  // Readers check each normal against the corners as they are stored, in single precision.
  const points = Array.from({ length: positions.length / 3 }, (_, i): Vec3 => {
    const [x, y, z] = scale(
      toWorld(frame, [positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]]),
      factor,
    );
    return [Math.fround(x), Math.fround(y), Math.fround(z)];
  });
  const put = (offset: number, [x, y, z]: Vec3): void => {
    view.setFloat32(offset, x, true);
    view.setFloat32(offset + 4, y, true);
    view.setFloat32(offset + 8, z, true);
  };
  let offset = start;
  for (let i = 0; i < indices.length; i += 3, offset += TRIANGLE_BYTES) {
    const [a, b, c] = [points[indices[i]], points[indices[i + 1]], points[indices[i + 2]]];
    const normal = cross(subtract(b, a), subtract(c, a));
    put(offset, norm(normal) > 0 ? unit(normal) : normal);
    put(offset + 12, a);
    put(offset + 24, b);
    put(offset + 36, c);
  }
  return offset;
}

/** Binary STL of every solid in the scene, each a closed shell. The format has no unit: the header names it. */
export function writeStl(root: SceneNode, options: ExportOptions): Uint8Array {
  const known = new Map<Product, Shell[]>();
  const placed = instancesOf(root).flatMap(({ product, frame }) => {
    const shells =
      known.get(product) ??
      meshedBodies(product.model).map(({ mesh }) => ({
        positions: mesh.positions,
        indices: weldedIndices(mesh),
      }));
    known.set(product, shells);
    return shells.map((shell) => ({ shell, frame }));
  });
  const count = placed.reduce((sum, { shell }) => sum + shell.indices.length / 3, 0);
  if (count === 0) {
    throw new InputError(
      `STL holds only solids, and this view of ${root.name} has none. Use STEP, DXF or SVG.`,
    );
  }
  if (count > MAX_TRIANGLES) {
    throw new InputError(
      `${root.name} has ${count} triangles, and the limit is ${MAX_TRIANGLES}. Use glTF or STEP.`,
    );
  }
  const bytes = new Uint8Array(HEADER_BYTES + 4 + count * TRIANGLE_BYTES);
  // COLOR= or MATERIAL= in the header would make readers take the bytes after it for a colour.
  const header = `PLIB Studio, ${options.unit}: ${root.name}`.replace(/[^ -~]|(?<=COLOR|MATERIAL)=/g, '_');
  bytes.set(new TextEncoder().encode(header.slice(0, HEADER_BYTES)));
  const view = new DataView(bytes.buffer);
  view.setUint32(HEADER_BYTES, count, true);
  let offset = HEADER_BYTES + 4;
  for (const { shell, frame } of placed)
    offset = writeShell(view, offset, shell, frame, 1 / MILLIMETRES[options.unit]);
  return bytes;
}
