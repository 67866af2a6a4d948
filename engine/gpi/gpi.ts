import { InputError, type Site } from '../fault.ts';
import { WORLD, type Frame } from '../geometry/frame.ts';
import type { BooleanJudge, Solid } from '../view/solid.ts';
import { DEFAULT_APPEARANCE, type Appearance } from './appearance.ts';
import { Booleans } from './booleans.ts';
import { CAPACITIES, type Capacities } from './bounds.ts';
import { UNKNOWN_NAME } from './constants.ts';
import { transformSolid } from './csg.ts';
import { curvesOf, type Draft, type Shape } from './entities.ts';
import { ErrorState } from './error-state.ts';
import { isSendable, Outbox } from './outbox.ts';
import { Tdb } from './tdb.ts';
import type { ViewInitialisation } from './types.ts';
import { unitsOf, type Units } from './units.ts';

/** Where a new entity goes: the argument KFIX. */
export type Destination = 'TDB' | 'CAD';

interface Options {
  /** Without it, Booleans are taken on trust. */
  readonly judge?: BooleanJudge;
  /** How many Booleans may be left pending; each later one is evaluated at its call. */
  readonly suspect?: number;
  readonly capacities?: Capacities;
}

/** The state of the geometric programming interface while one view is open. */
export class Gpi {
  readonly initialisation: ViewInitialisation;
  readonly units: Units;
  /** Whether the view is 2D. */
  readonly flat: boolean;
  readonly capacities: Capacities;
  readonly tdb: Tdb;
  readonly outbox: Outbox;
  readonly booleans: Booleans;
  readonly errors = new ErrorState();
  /** The current reference system, in the initial one. */
  ovc: Frame = WORLD;
  appearance: Appearance = DEFAULT_APPEARANCE;
  /** Where the call in progress stands in the program. */
  site: Site = { file: '', line: 0 };
  #elements = 0;
  readonly #scaled = new WeakMap<Solid, Solid>();

  constructor(initialisation: ViewInitialisation, { judge, suspect, capacities = CAPACITIES }: Options) {
    this.initialisation = initialisation;
    this.units = unitsOf(initialisation);
    this.flat = initialisation.power === 1;
    this.capacities = capacities;
    this.tdb = new Tdb(capacities);
    this.outbox = new Outbox(capacities);
    this.booleans = new Booleans(
      judge && ((roots) => judge(roots.map((root) => this.inMillimetres(root)))),
      suspect,
    );
  }

  /** A tree always has the same image, so the kernel finds in the view the very nodes that it judged. */
  inMillimetres(solid: Solid): Solid {
    const factor = this.units.millimetres;
    return factor === 1 ? solid : transformSolid(solid, { motion: WORLD, factor }, this.#scaled);
  }

  /** Makes an entity with the current styles, and returns its name. */
  create(shape: Shape, destination: Destination = 'TDB'): number {
    const draft: Draft = Object.assign({}, shape, { appearance: this.appearance, system: this.ovc });
    this.spendOn(shape);
    if ('solid' in shape) this.spendOn(shape.solid);
    if (destination === 'TDB' || !isSendable(draft)) return this.tdb.add(draft);
    this.outbox.send([draft]);
    return UNKNOWN_NAME;
  }

  /** Counts a new shape or node of a solid, with its curves and their points, against the run's limit. */
  spendOn(shape: Shape | Solid): void {
    if ('kind' in shape) this.spend(shape.kind === 'pipe' ? shape.path.length : 1);
    else if (shape.type === 'afa') this.spend(shape.hatchings.length);
    for (const curve of curvesOf(shape)) this.spend(curve.kind === 'polyline' ? curve.points.length : 1);
  }

  /** Past the limit the run ends: it guards memory, so a program must not be able to reset it. */
  spend(elements: number): void {
    this.#elements += elements;
    if (this.#elements <= this.capacities.elements) return;
    throw new InputError(
      `the program has made or moved more than ${this.capacities.elements} curves, polyline points and solids`,
    );
  }
}
