import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { InputError } from '../engine/fault.ts';
import { damaged, UnusableDatabase } from './errors.ts';
import { hasLog } from './files.ts';
import { APPLICATION_ID } from './migrations.ts';

const HEADER_BYTES = 100;

export function foreign(file: string): InputError {
  return new UnusableDatabase(
    'This is not a PLIB Studio database, or it is damaged. It has been left as it is.',
    {
      file,
    },
  );
}

/** Throws unless a database with these marks is ours and of a format that we know. */
export function checkMarks(file: string, application: number, format: number, latest: number): void {
  if (application !== APPLICATION_ID) throw foreign(file);
  if (format <= latest) return;
  throw new UnusableDatabase(
    `A newer PLIB Studio wrote this database (format ${format}; this one reads up to ${latest}). ` +
      'It has been left as it is. Update PLIB Studio, or choose another database.',
    { file },
  );
}

/**
 * Refuses a foreign, newer or truncated file by its first bytes, before SQLite can touch it. A database with
 * a journal beside it is left to SQLite: its header may be out of date, and closing a descriptor of a file
 * that this process has open would drop that connection's locks.
 */
export function checkHeader(file: string, latest: number): void {
  const stat = statSync(file, { throwIfNoEntry: false });
  if (stat && !stat.isFile())
    throw new InputError('This is not a file, so it cannot be the database.', { file });
  if (!stat || stat.size === 0 || hasLog(file)) return;
  const header = Buffer.alloc(HEADER_BYTES);
  const descriptor = openSync(file, 'r');
  try {
    readSync(descriptor, header, 0, HEADER_BYTES, 0);
  } finally {
    closeSync(descriptor);
  }
  if (header.toString('latin1', 0, 16) !== 'SQLite format 3\0') throw foreign(file);
  const pages = header.readUInt32BE(28);
  const blank = pages <= 1 && header.readUInt32BE(68) === 0;
  if (!blank) checkMarks(file, header.readUInt32BE(68), header.readUInt32BE(60), latest);
  if (statSync(file).size < pages * header.readUInt16BE(16)) throw damaged(file, 'the file is cut short');
}
