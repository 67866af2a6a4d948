import { accessSync, constants, existsSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError } from '../engine/fault.ts';
import { Connection } from './connection.ts';
import { copyDatabase } from './copy.ts';
import { databaseError, sqliteCode } from './errors.ts';
import { hasLog, homeOf, persist } from './files.ts';
import { checkHeader, checkMarks } from './header.ts';
import { APPLICATION_ID, MIGRATIONS } from './migrations.ts';
import { verifyIfChanged } from './seal.ts';

/** How long a writer waits for another. */
export const LOCK_WAIT_MS = 10_000;

export interface OpenOptions {
  migrations?: readonly string[];
  lockWaitMs?: number;
}

/** The format of the database; 0 if it is blank. Throws if it is not ours or is newer. */
export function formatOf(db: Connection, latest: number): number {
  return db.read(() => {
    const [application] = db.column<number>('PRAGMA application_id');
    const [format] = db.column<number>('PRAGMA user_version');
    const blank = application === 0 && format === 0 && !db.row('SELECT 1 FROM sqlite_schema');
    if (!blank) checkMarks(db.file, application, format, latest);
    return format;
  });
}

/** Brings the database to the latest format in one transaction. `before` runs under its lock, if there is data. */
export function migrate(
  db: Connection,
  migrations: readonly string[],
  before?: (format: number) => void,
): void {
  db.write(() => {
    // Read again under the lock: another process may have got here first.
    const format = formatOf(db, migrations.length);
    if (format === migrations.length) return;
    if (format > 0) before?.(format);
    for (const sql of migrations.slice(format)) db.sqlite.exec(sql);
    db.sqlite.pragma(`application_id = ${APPLICATION_ID}`);
    db.sqlite.pragma(`user_version = ${migrations.length}`);
  });
}

/** SQLite does not wait for the lock that this change needs, so we do. */
function useWriteAheadLog(db: Connection, waitMs: number): void {
  const locked = (error: unknown): boolean => sqliteCode(error) === 'BUSY';
  persist(() => db.sqlite.pragma('journal_mode = WAL'), locked, waitMs);
}

function isWritable(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function copyInMemory(file: string): Sqlite.Database {
  const rollbackJournal = readFileSync(file).fill(1, 18, 20);
  return new Sqlite(rollbackJournal, { readonly: true });
}

/** A write-ahead log needs files beside the database. Where they cannot be made, a copy in memory is read. */
function connect(file: string, timeout: number): Sqlite.Database {
  if (!existsSync(file)) mkdirSync(path.dirname(file), { recursive: true });
  else if (!hasLog(file) && ![file, path.dirname(homeOf(file))].every(isWritable)) return copyInMemory(file);
  const sqlite = new Sqlite(file, { timeout });
  try {
    // On Windows `access` ignores access control lists, so only a first read shows that the folder is closed.
    sqlite.pragma('user_version');
    return sqlite;
  } catch (error) {
    sqlite.close();
    if (hasLog(file) || !['CANTOPEN', 'READONLY'].includes(sqliteCode(error) ?? '')) throw error;
    return copyInMemory(file);
  }
}

/** SQLite copies nothing from within a transaction, so a second connection reads what the first has locked. */
function backUp(file: string, format: number): void {
  const reader = new Connection(file, new Sqlite(file));
  try {
    copyDatabase(reader, `${file}.format-${format}.backup`);
  } finally {
    reader.close();
  }
}

function prepare(db: Connection, migrations: readonly string[], waitMs: number): void {
  const format = formatOf(db, migrations.length);
  const outdated = format < migrations.length;
  if (!outdated) verifyIfChanged(db);
  else if (format > 0) db.verify();
  if (!db.sqlite.readonly) useWriteAheadLog(db, waitMs);
  db.sqlite.pragma('synchronous = FULL');
  // On macOS a plain fsync leaves the data in the drive's cache.
  db.sqlite.pragma('fullfsync = ON');
  db.sqlite.pragma(`journal_size_limit = ${16 * 2 ** 20}`);
  if (!outdated) return;
  migrate(db, migrations, (from) => backUp(db.file, from));
}

/** Opens or creates a database. An older one is backed up and migrated; any other is refused untouched. */
export function openDatabase(name: string, options: OpenOptions = {}): Connection {
  const { migrations = MIGRATIONS, lockWaitMs = LOCK_WAIT_MS } = options;
  const file = path.resolve(name);
  let db: Connection | undefined;
  try {
    checkHeader(file, migrations.length);
    db = new Connection(file, connect(file, lockWaitMs));
    prepare(db, migrations, lockWaitMs);
    return db;
  } catch (error) {
    db?.close();
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (!syscall) throw databaseError(error, file);
    const cause =
      code === 'ENOSPC' ? 'the disk is full' : 'it or its folder is read-only, forbidden or cannot be made';
    throw new InputError(`Cannot open the database: ${cause} (${code}).`, { file });
  }
}
