import type { Frame } from '../../geometry/frame.ts';
import { toWorld, vectorToWorld } from '../../geometry/frame.ts';
import type { Conic } from '../../geometry/types.ts';
import { subtract, unit, type Vec3 } from '../../geometry/vector.ts';
import type { EntityRecord, Parameter } from '../../part21/types.ts';
import { formatRecord } from '../../part21/write.ts';
import type { Brep } from '../../view/body.ts';
import { ofTriple, revised, type Revision } from '../../view/brep.ts';
import type { AnalyticSurface, Edge, Face, Shell, Spline, Use } from './shell.ts';

type Reference = { readonly ref: number };

const logical = (value: boolean): Parameter => ({ enum: value ? 'T' : 'F' });

/** Sheds the last digits, which are rounding: 5 reads better than 4.999999999999999. */
const tidy = (value: number): number => (Math.abs(value) < 1e3 ? Math.round(value * 1e12) / 1e12 + 0 : value);

function conicEntity(conic: Conic): [type: string, ...sizes: number[]] {
  if (conic.kind === 'arc') return ['CIRCLE', conic.radius];
  if (conic.kind === 'parabola') return ['PARABOLA', conic.focal];
  return [conic.kind.toUpperCase(), conic.a, conic.b];
}

function surfaceEntity(surface: AnalyticSurface): [type: string, ...sizes: number[]] {
  if (surface.kind === 'plane') return ['PLANE'];
  if (surface.kind === 'cone') return ['CONICAL_SURFACE', surface.radius, surface.semiAngle];
  if (surface.kind === 'torus') return ['TOROIDAL_SURFACE', surface.major, surface.minor];
  return [surface.kind === 'sphere' ? 'SPHERICAL_SURFACE' : 'CYLINDRICAL_SURFACE', surface.radius];
}

/** Lists the ISO 10303-42 entities of shells. Equal points and directions are written once. */
class BrepWriter {
  readonly lines: string[] = [];
  readonly #written = new Map<unknown, Reference>();

  solid(shell: Shell): EntityRecord {
    const faces = shell.map((face) => this.#face(face));
    return { type: 'MANIFOLD_SOLID_BREP', parameters: ['', this.#add('CLOSED_SHELL', faces)] };
  }

  #add(type: string, ...parameters: Parameter[]): Reference {
    const ref = this.lines.length + 1;
    this.lines.push(`#${ref}=${formatRecord(type, ['', ...parameters])};`);
    return { ref };
  }

  #shared(key: unknown, write: () => Reference): Reference {
    if (!this.#written.has(key)) this.#written.set(key, write());
    return this.#written.get(key)!;
  }

  #triple(type: 'CARTESIAN_POINT' | 'DIRECTION', exact: Vec3): Reference {
    const values = exact.map(tidy);
    return this.#shared(`${type[0]}${values[0]} ${values[1]} ${values[2]}`, () => this.#add(type, values));
  }

  #placed([type, ...sizes]: [string, ...number[]], { origin, x, z }: Frame): Reference {
    const parts = [
      this.#triple('CARTESIAN_POINT', origin),
      this.#triple('DIRECTION', z),
      this.#triple('DIRECTION', x),
    ];
    const key = parts.map(({ ref }) => ref).join();
    return this.#add(
      type,
      this.#shared(key, () => this.#add('AXIS2_PLACEMENT_3D', ...parts)),
      ...sizes.map(tidy),
    );
  }

  #spline({ degree, poles, knots, multiplicities }: Spline): Reference {
    return this.#add(
      'B_SPLINE_CURVE_WITH_KNOTS',
      { integer: degree },
      poles.map((pole) => this.#triple('CARTESIAN_POINT', pole)),
      { enum: 'UNSPECIFIED' },
      logical(false),
      logical(false),
      multiplicities.map((integer) => ({ integer })),
      knots,
      { enum: 'UNSPECIFIED' },
    );
  }

  #curve({ curve, spline, start, end }: Edge): Reference {
    if (spline) return this.#spline(spline);
    if ('frame' in curve) return this.#placed(conicEntity(curve), curve.frame);
    const [from, to] = curve.kind === 'line' ? [curve.start, curve.end] : [start, end];
    const direction = this.#triple('DIRECTION', unit(subtract(to, from)));
    const vector = this.#shared(direction, () => this.#add('VECTOR', direction, 1));
    return this.#add('LINE', this.#triple('CARTESIAN_POINT', from), vector);
  }

  #vertex(at: Vec3): Reference {
    return this.#shared(at, () => this.#add('VERTEX_POINT', this.#triple('CARTESIAN_POINT', at)));
  }

  #use({ edge, reversed }: Use): Reference {
    const { curve, start, end } = edge;
    const written = this.#shared(edge, () => {
      const ascends = !('frame' in curve) || curve.to > curve.from;
      return this.#add(
        'EDGE_CURVE',
        this.#vertex(start),
        this.#vertex(end),
        this.#curve(edge),
        logical(ascends),
      );
    });
    return this.#add('ORIENTED_EDGE', { derived: true }, { derived: true }, written, logical(!reversed));
  }

  #face({ surface, concave, loops }: Face): Reference {
    const bounds = loops.map((loop, i) => {
      const edges = this.#add(
        'EDGE_LOOP',
        loop.map((use) => this.#use(use)),
      );
      return this.#add(i === 0 ? 'FACE_OUTER_BOUND' : 'FACE_BOUND', edges, logical(true));
    });
    const analytic = surface as AnalyticSurface;
    return this.#add(
      'ADVANCED_FACE',
      bounds,
      this.#placed(surfaceEntity(analytic), analytic.frame),
      logical(!concave),
    );
  }
}

export function brepOf(shells: readonly Shell[]): Brep {
  const writer = new BrepWriter();
  const solids = shells.map((shell) => writer.solid(shell));
  return { text: writer.lines.join('\n'), count: writer.lines.length, solids };
}

export function moveBrep(brep: Brep, frame: Frame): Brep {
  const by = (move: typeof toWorld): Revision => ofTriple((triple) => move(frame, triple).map(tidy));
  return revised(
    brep,
    new Map([
      ['CARTESIAN_POINT', by(toWorld)],
      ['DIRECTION', by(vectorToWorld)],
    ]),
  );
}
