import { openDatabase } from '../../db/open.ts';
import { bundledLibraries } from '../locations.ts';
import { installBundled } from './bundled.ts';
import { createCatalogue } from './catalogue.ts';
import { createCompany } from './company.ts';
import { createDocuments } from './documents.ts';
import { createLibrarian } from './librarian.ts';
import { accessTo } from './parts/shelf.ts';
import type { Store } from './service.ts';

export { UnusableDatabase } from '../../db/errors.ts';

export interface StoreOptions {
  /** The folder of the libraries to install on first use: by default the package's own, and with null none. */
  bundled?: string | null;
}

/** Opens or creates a database. Throws an InputError, and changes nothing, if it is foreign, newer or damaged. */
export async function openStore(
  file: string,
  { bundled = bundledLibraries }: StoreOptions = {},
): Promise<Store> {
  const db = openDatabase(file);
  const access = accessTo(db);
  return {
    database: db.file,
    catalogue: createCatalogue(access),
    librarian: createLibrarian(db, access),
    company: createCompany(access),
    documents: createDocuments(db),
    problems: bundled === null ? [] : await installBundled(db, bundled),
    close: () => db.close(),
  };
}
