import { copyFileSync, chmodSync, existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';

import { Connection } from './connection.ts';
import { copyDatabase } from './copy.ts';
import { busy, databaseError, UnusableDatabase } from './errors.ts';
import { hasLog, homeOf, moveFile, SIDE_FILES } from './files.ts';
import { checkHeader, foreign } from './header.ts';
import { MIGRATIONS } from './migrations.ts';
import { formatOf, LOCK_WAIT_MS, migrate, openDatabase } from './open.ts';

const ALL_PAGES = 2 ** 31 - 1;

/** Checks and migrates a copy of the backup, which itself is only read. */
function openCopy(backup: string, draft: string): Connection {
  const stat = statSync(backup);
  if (stat.size === 0 || !stat.isFile()) throw foreign(backup);
  checkHeader(backup, MIGRATIONS.length);
  const home = homeOf(backup);
  for (const suffix of ['', '-wal'].filter((side) => existsSync(home + side))) {
    copyFileSync(home + suffix, draft + suffix);
    chmodSync(draft + suffix, 0o600);
  }
  const copy = new Connection(backup, new Sqlite(draft));
  try {
    if (formatOf(copy, MIGRATIONS.length) === 0) throw foreign(backup);
    copy.verify();
    migrate(copy, MIGRATIONS);
    return copy;
  } catch (error) {
    copy.close();
    throw error;
  }
}

/** An earlier restore's file is never written over. */
function freeName(file: string): string {
  for (let count = 1; ; count++) {
    const name = `${file}.before-restore${count > 1 ? `-${count}` : ''}.backup`;
    if (!SIDE_FILES.some((side) => existsSync(name + side))) return name;
  }
}

/** SQLite's backup is one transaction on its target, so other connections see the old state or the new. */
async function overwrite(source: Sqlite.Database, file: string): Promise<void> {
  const deadline = Date.now() + LOCK_WAIT_MS;
  // better-sqlite3 reports a target that is locked from the start as a finished copy of no pages.
  while ((await source.backup(file, { progress: () => ALL_PAGES })).totalPages === 0) {
    if (Date.now() > deadline) throw busy(file);
    await setTimeout(50);
  }
}

/** Copies the pages as they are, whatever they hold. False if SQLite cannot read even the first. */
async function copyPages(file: string, target: string): Promise<boolean> {
  const sqlite = new Sqlite(file, { timeout: LOCK_WAIT_MS });
  try {
    await overwrite(sqlite, target);
    return true;
  } catch (error) {
    if (databaseError(error, file) instanceof UnusableDatabase) return false;
    throw error;
  } finally {
    sqlite.close();
  }
}

/**
 * Keeps what is about to be replaced. A damaged or newer database is moved aside, unless a program may have it
 * open: Windows would refuse that, and elsewhere the program would go on using the file that was moved.
 */
async function keepPresentState(file: string): Promise<string | null> {
  if (!existsSync(file)) return null;
  const kept = freeName(file);
  let db: Connection | undefined;
  try {
    db = openDatabase(file);
    db.verify();
    copyDatabase(db, kept);
    db.close();
  } catch (error) {
    db?.close();
    if (!(error instanceof UnusableDatabase)) throw error;
    if (hasLog(file) && (await copyPages(file, kept))) return kept;
    for (const side of SIDE_FILES) if (existsSync(file + side)) moveFile(file + side, kept + side);
  }
  return kept;
}

/**
 * Replaces the content of the database at `name`, which may be open, missing, damaged or newer. Answers with
 * the file that holds what was replaced.
 */
export async function restoreDatabase(name: string, backup: string): Promise<string | null> {
  const file = homeOf(name);
  const draft = path.join(path.dirname(file), `.plib-${crypto.randomUUID()}.tmp`);
  let source: Connection | undefined;
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    source = openCopy(backup, draft);
    const kept = await keepPresentState(file);
    await overwrite(source.sqlite, file);
    return kept;
  } catch (error) {
    throw databaseError(error, file);
  } finally {
    source?.close();
    for (const side of SIDE_FILES) rmSync(draft + side, { force: true });
  }
}
