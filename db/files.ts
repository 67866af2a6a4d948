import { closeSync, existsSync, fsyncSync, openSync, realpathSync, renameSync } from 'node:fs';
import path from 'node:path';

/** What SQLite adds to a database's name for each of its files. */
export const SIDE_FILES = ['', '-wal', '-shm', '-journal'];

/** On Windows a virus scanner holds a new file for a moment, and renaming it fails meanwhile. */
const HELD_CODES = ['EPERM', 'EACCES', 'EBUSY'];
const HELD_MS = 2000;

/** The file beside which SQLite keeps its log: it follows symbolic links, except on Windows. */
export function homeOf(file: string): string {
  return process.platform !== 'win32' && existsSync(file) ? realpathSync.native(file) : file;
}

/** Whether the database is open, or was not closed. Its content is then partly in another file. */
export function hasLog(file: string): boolean {
  const home = homeOf(file);
  return existsSync(`${home}-wal`) || existsSync(`${home}-journal`);
}

/** Tries the work again while its failure is one that passes, up to a time limit. */
export function persist(work: () => unknown, passes: (error: unknown) => boolean, waitMs: number): void {
  const deadline = Date.now() + waitMs;
  for (;;) {
    try {
      return void work();
    } catch (error) {
      if (!passes(error) || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

function syncFolder(folder: string): void {
  try {
    const descriptor = openSync(folder, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Windows and some network disks cannot sync a folder.
  }
}

/** Renames so that the new name outlasts a power cut, where the system allows. */
export function moveFile(from: string, to: string): void {
  const held = (error: unknown): boolean =>
    process.platform === 'win32' && HELD_CODES.includes((error as NodeJS.ErrnoException).code ?? '');
  persist(() => renameSync(from, to), held, HELD_MS);
  syncFolder(path.dirname(to));
}
