import type { Problem } from '../../engine/fault.ts';
import type { Detail, Side } from '../../engine/view/view.ts';
import type { BuildRequest } from '../views/types.ts';
import type {
  Cell,
  ClassNode,
  CompanyData,
  Family,
  FamilyRef,
  ImportReport,
  LibraryFiles,
  LibrarySummary,
  Part,
  PartPage,
  PartQuery,
  PartRef,
  Task,
} from './types.ts';

/** Finding parts. What cannot be found is an InputError that names the nearest matches. */
export interface Catalogue {
  libraries(): LibrarySummary[];
  classes(): ClassNode[];
  /** Of current versions; with `text`, those that have a matching part, best first. */
  families(filter?: { library?: string; class?: string[]; text?: string }): Family[];
  family(ref: FamilyRef): Family;
  supplier(ref: FamilyRef): LibrarySummary['supplier'];
  search(query: PartQuery): PartPage;
  /** The distinct values of a column in order, at most 500, for filters. */
  distinct(family: FamilyRef, property: string): Cell[];
  /** Checks custom values against their limits and the family's constraints. */
  resolve(ref: PartRef): Part;
  /** The range in which each property with `custom` may lie for this part. */
  limits(part: Part): Record<string, { min: number | null; max: number | null }>;
  /** Chooses the view, converts the arguments, and asks for a projection where a side has no program. */
  viewOf(part: Part, choice?: { side?: Side; detail?: Detail }): Pick<BuildRequest, 'geometry' | 'project'>;
}

/** Changing what is installed. Each change is one transaction. */
export interface Librarian {
  /** Reports faults of the input rather than throwing them. The work is done off the calling thread. */
  import(
    source: readonly string[] | LibraryFiles,
    options?: Task & { dryRun?: boolean },
  ): Promise<ImportReport>;
  /** A library in our own format. */
  files(library: string, version?: string): LibraryFiles;
  /** Writes it to a folder, or to a zip if the path ends so. */
  export(library: string, path: string, version?: string): Promise<void>;
  /** Pinned versions leave the catalogue but stay for the assemblies that use them. */
  remove(library: string): void;
  rollBack(library: string, version: string): void;
  backup(file: string): Promise<void>;
  /** Answers with the file in which the replaced state is kept, if there was one. */
  restore(file: string): Promise<string | null>;
}

/** The user's own layer over the libraries. */
export interface Company {
  annotate(part: PartRef, data: CompanyData): Part;
  addSize(family: FamilyRef, values: Record<string, Cell>): Part;
  removeSize(part: PartRef): void;
  setFavourite(part: PartRef, favourite: boolean): void;
  /** Puts the part at the head of the recent ones. */
  touch(part: PartRef): void;
}

export type DocumentKind = 'style' | 'setting' | 'assembly';

/** Named JSON values in the database. */
export interface Documents {
  list(kind: DocumentKind): { name: string; saved: string }[];
  get(kind: DocumentKind, name: string): unknown;
  put(kind: DocumentKind, name: string, value: unknown): void;
  remove(kind: DocumentKind, name: string): void;
  /** Replaces the library versions that `owner`, such as an assembly's file, keeps from being dropped. */
  pin(owner: string, versions: readonly { library: string; version: string }[]): void;
  /** Makes the changes of `work` all at once, or not at all. */
  together(work: () => void): void;
}

export interface Store {
  /** The database's file. */
  readonly database: string;
  readonly catalogue: Catalogue;
  readonly librarian: Librarian;
  readonly company: Company;
  readonly documents: Documents;
  /** Why a bundled library could not be installed when the store was opened. */
  readonly problems: readonly Problem[];
  close(): void;
}
