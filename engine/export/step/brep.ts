// Copies the kernel's entities into a file, moved and converted. No kernel is needed for that.
import { toWorld, vectorToWorld, type Frame } from '../../geometry/frame.ts';
import type { Brep } from '../../view/body.ts';
import { ofTriple, revised } from '../../view/brep.ts';
import { isWorld } from '../place.ts';
import type { Data, Ref } from './data.ts';

/**
 * Which parameters of an entity are lengths, besides coordinates. As a vector's magnitude is converted
 * along with the points, no parameter of a curve or surface changes.
 */
const LENGTHS = new Map([
  ['VECTOR', [2]],
  ['CIRCLE', [2]],
  ['ELLIPSE', [2, 3]],
  ['HYPERBOLA', [2, 3]],
  ['PARABOLA', [2]],
  ['OFFSET_CURVE_3D', [2]],
  ['CYLINDRICAL_SURFACE', [2]],
  ['CONICAL_SURFACE', [2]],
  ['SPHERICAL_SURFACE', [2]],
  ['TOROIDAL_SURFACE', [2, 3]],
  ['DEGENERATE_TOROIDAL_SURFACE', [2, 3]],
  ['OFFSET_SURFACE', [2]],
]);

function transformed(data: Data, brep: Brep, motion: Frame): Brep {
  // Such curves mix lengths with angles, and the kernel is told to leave them out.
  if (brep.text.includes('=PCURVE('))
    throw new TypeError('A B-rep with curves in the parameters of a surface cannot be transformed');
  const revisions = new Map([
    ['CARTESIAN_POINT', ofTriple((at) => toWorld(motion, at).map((length) => data.convert(length)))],
    ['DIRECTION', ofTriple((ratios) => vectorToWorld(motion, ratios))],
  ]);
  for (const [type, lengths] of LENGTHS) {
    revisions.set(type, ({ parameters }) => ({
      type,
      parameters: parameters.map((value, i) => (lengths.includes(i) ? data.convert(value as number) : value)),
    }));
  }
  return revised(brep, revisions);
}

/** Writes a body where `motion` puts it, and returns its solids, each called `name`. */
export function addBrep(data: Data, brep: Brep, motion: Frame, name: string): Ref[] {
  const asItIs = data.options.unit === 'mm' && isWorld(motion);
  const solids = brep.solids.map(({ type, parameters }) => ({ type, parameters: parameters.with(0, name) }));
  return data.append({ ...(asItIs ? brep : transformed(data, brep, motion)), solids });
}
