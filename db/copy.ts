import { closeSync, fsyncSync, openSync, rmSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../engine/fault.ts';
import type { Connection } from './connection.ts';
import { databaseError } from './errors.ts';
import { hasLog, moveFile } from './files.ts';

/** Writes one consistent state to a single file, which appears whole or not at all. */
export function copyDatabase(db: Connection, target: string): void {
  // SQLite would apply that log to the copy.
  if (hasLog(target)) {
    throw new InputError(
      'A database of this name is open, or has left its -wal or -journal file behind. Name another file.',
      { file: target },
    );
  }
  const draft = path.join(path.dirname(target), `.plib-${crypto.randomUUID()}.tmp`);
  const descriptor = openSync(draft, 'wx');
  try {
    try {
      db.run('VACUUM INTO ?', path.resolve(draft));
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    moveFile(draft, target);
  } catch (error) {
    throw databaseError(error, target);
  } finally {
    for (const file of [draft, `${draft}-journal`]) rmSync(file, { force: true });
  }
}
