import type { Connection } from '../../../db/connection.ts';
import {
  familyDefinition,
  familyRows,
  partAt,
  partsWithKey,
  partsWithKeyPrefix,
  type FamilyRow,
  type PartRow,
} from '../../../db/parts.ts';
import { fileBytes, filePaths, isPinned, revisionsOf, type Revision } from '../../../db/revisions.ts';
import { InputError } from '../../../engine/fault.ts';
import type { SourceFile } from '../../../engine/fortran/types.ts';
import { Recent } from '../../../engine/recent.ts';
import type { FamilyDefinition } from '../format/family.ts';
import { firstPassing } from '../numbers.ts';
import { FileFinder } from '../sources/paths.ts';
import type { Cell, Family, LibraryFiles, LibrarySummary, PartRef, Text } from '../types.ts';
import { quoted, suggestion } from '../wording.ts';
import { FamilyRules } from './family-rules.ts';
import { sourceFile } from './geometry.ts';

/** A part as the library service handles it. */
export interface Entry {
  family: StoredFamily;
  designation: string;
  cells: Cell[];
  /** Its place in its edition, if it is one of the supplier's. */
  ordinal?: number;
  /** How it is made from another part, if it has custom values. */
  custom?: Required<Pick<PartRef, 'designation' | 'set'>>;
}

/** A family of an edition, read from the database as far as it is needed. */
export class StoredFamily {
  readonly edition: Edition;
  readonly row: FamilyRow;
  #family?: Family;
  #rules?: FamilyRules;
  #class?: Text[];

  constructor(edition: Edition, row: FamilyRow) {
    this.edition = edition;
    this.row = row;
  }

  get definition(): Family {
    const { db, revision } = this.edition;
    return (this.#family ??= {
      library: revision.library,
      version: revision.label,
      ...(JSON.parse(familyDefinition(db, this.row.id)) as FamilyDefinition),
      parts: this.row.count,
    });
  }

  get rules(): FamilyRules {
    return (this.#rules ??= new FamilyRules(this.definition));
  }

  get class(): Text[] {
    return (this.#class ??= JSON.parse(this.row.class) as Text[]);
  }

  isIn(classPath: readonly string[]): boolean {
    return classPath.every((name, depth) => this.class.at(depth)?.en === name);
  }
}

/** Of decoded program text: a family's parts all ask for the same files. */
const KEPT_CHARACTERS = 1_000_000;

/** One stored revision of a library. Its content never changes, so whatever it has read stays true. */
export class Edition {
  readonly db: Connection;
  readonly revision: Omit<Revision, 'state'>;
  #families?: StoredFamily[];
  #byName?: Map<string, StoredFamily>;
  #finder?: FileFinder;
  readonly #sources = new Recent<string, SourceFile>(KEPT_CHARACTERS);

  constructor(db: Connection, revision: Revision) {
    this.db = db;
    this.revision = revision;
  }

  get about(): Pick<LibrarySummary, 'name' | 'supplier'> {
    return JSON.parse(this.revision.about) as Edition['about'];
  }

  summary(): LibrarySummary {
    const { db, revision } = this;
    const { library: id, version, families, parts } = revision;
    const kept = revisionsOf(db, id).filter(({ state }) => state !== 'dropped');
    return {
      id,
      version,
      families,
      parts,
      ...this.about,
      bundled: revision.bundled === 1,
      versions: kept.map((each) => ({
        version: each.label,
        imported: each.imported,
        current: each.state === 'current',
        pinned: isPinned(db, each),
      })),
    };
  }

  /** In the order of their ordinals. */
  get families(): StoredFamily[] {
    return (this.#families ??= familyRows(this.db, this.revision.id).map(
      (row) => new StoredFamily(this, row),
    ));
  }

  findFamily(id: string): StoredFamily | undefined {
    return (this.#byName ??= new Map(this.families.map((family) => [family.row.name, family]))).get(id);
  }

  family(id: string): StoredFamily {
    const family = this.findFamily(id);
    if (family) return family;
    const choices = this.families.map(({ row }) => row.name);
    throw new InputError(
      `The library ${this.revision.library} has no family ${quoted(id)}. ${suggestion(id, choices)}`,
    );
  }

  #entryOf({ ordinal, designation, cells }: PartRow): Entry {
    const { families } = this;
    const family =
      families[firstPassing(families.length, (index) => families[index].row.first > ordinal) - 1];
    return { family, ordinal, designation, cells: JSON.parse(cells) as Cell[] };
  }

  at(ordinal: number): Entry {
    return this.#entryOf(partAt(this.db, this.revision.id, ordinal));
  }

  withKey(key: string): Entry[] {
    return partsWithKey(this.db, this.revision.id, key).map((row) => this.#entryOf(row));
  }

  withKeyPrefix(prefix: string, limit: number): Entry[] {
    return partsWithKeyPrefix(this.db, this.revision.id, prefix, limit).map((row) => this.#entryOf(row));
  }

  /** By path from the root, in any case. */
  file(path: string): Uint8Array {
    const read = (exact: string): Uint8Array | undefined => fileBytes(this.db, this.revision.id, exact);
    return (
      read(path) ??
      (read(
        (this.#finder ??= new FileFinder(filePaths(this.db, this.revision.id))).find('', path),
      ) as Uint8Array)
    );
  }

  source(path: string): SourceFile {
    const read = (): SourceFile => sourceFile(path, (name) => this.file(name));
    return this.#sources.obtain(path, read, ({ text }) => text.length);
  }

  files(): LibraryFiles {
    return new Map(filePaths(this.db, this.revision.id).map((path) => [path, this.file(path)]));
  }
}
