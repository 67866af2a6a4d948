import type { Problem } from '../../engine/fault.ts';
import type { Frame } from '../../engine/geometry/frame.ts';
import type { Vec3 } from '../../engine/geometry/vector.ts';
import type { FamilyRef, Part, PartRef } from '../library/types.ts';

/** `at` in millimetres and `rotate` in degrees about Z, X, then Y, both in the parent's system. */
interface Placed {
  at?: Vec3;
  rotate?: Vec3;
}

export interface PartItem extends Placed {
  part: string;
  name?: string;
  set?: PartRef['set'];
  /** The library version that the part comes from, whatever is installed later. */
  pin?: Required<FamilyRef> & { digest?: string };
}

/** A STEP file of the user's own. `step` is its key in the assembly's `files`. */
export interface StepItem extends Placed {
  step: string;
  name: string;
}

export interface GroupItem extends Placed {
  name: string;
  items: Item[];
}

export type Item = PartItem | StepItem | GroupItem;

export interface Assembly {
  format: 1;
  name: string;
  items: Item[];
}

export interface StepFile {
  name: string;
  bytes: Uint8Array;
}

/** An assembly with the STEP files that its items name. */
export interface AssemblyDocument {
  assembly: Assembly;
  files: ReadonlyMap<string, StepFile>;
  /** Where the values at these paths stand in the file that was read. */
  locate?: (paths: readonly (readonly PropertyKey[])[]) => Pick<Problem, 'file' | 'line'>[];
}

/** What one or more items are instances of. Items of the same thing share one object. */
export type Component = { kind: 'part'; name: string; part: Part } | ({ kind: 'step' } & StepFile);

export type ResolvedItem =
  | { name: string; frame: Frame; component: Component }
  | { name: string; frame: Frame; children: readonly ResolvedItem[] };

export interface BomRow {
  designation: string;
  /** In the whole assembly, through every level. */
  quantity: number;
  /** Kilograms for the whole row, and for one. Null where the density is not known. */
  mass: number | null;
  unitMass: number | null;
  description: string;
  /** The company's internal part number. */
  number: string | null;
  status: string | null;
  standard: boolean;
  library: string | null;
  version: string | null;
}

/** A line of the indented bill. Sub-assemblies with the same name and contents are one line. */
export interface BomLine {
  position: string;
  level: number;
  name: string;
  /** In one of its parent, and in the whole assembly. */
  quantity: number;
  total: number;
  unitMass: number | null;
  number: string | null;
}

export interface Bom {
  rows: BomRow[];
  structure: BomLine[];
  /** Of the rows whose mass is known. */
  mass: number;
}
