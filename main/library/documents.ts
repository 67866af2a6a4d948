import type { Connection } from '../../db/connection.ts';
import { listDocuments, readDocument, removeDocument, saveDocument } from '../../db/documents.ts';
import { replacePins, revisionsOf } from '../../db/revisions.ts';
import { hashedLabel } from './parts/shelf.ts';
import type { Documents } from './service.ts';

/** A version that came from another computer may name by its hash what has the plain label here. */
function labelOf(db: Connection, library: string, version: string): string {
  return revisionsOf(db, library).find((revision) => hashedLabel(revision) === version)?.label ?? version;
}

export function createDocuments(db: Connection): Documents {
  return {
    list: (kind) => db.read(() => listDocuments(db, kind)),
    get(kind, name) {
      const json = db.read(() => readDocument(db, kind, name));
      return json === undefined ? undefined : (JSON.parse(json) as unknown);
    },
    put: (kind, name, value) => db.write(() => saveDocument(db, kind, name, JSON.stringify(value ?? null))),
    remove: (kind, name) => db.write(() => removeDocument(db, kind, name)),
    together: (work) => db.write(work),
    pin: (owner, versions) =>
      db.write(() =>
        replacePins(
          db,
          owner,
          versions.map(({ library, version }) => ({ library, label: labelOf(db, library, version) })),
        ),
      ),
  };
}
