import { mkdir, readdir, rm, rmdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Zip, ZipDeflate } from 'fflate';
import { moveFile } from '../../db/files.ts';
import { InputError } from '../../engine/fault.ts';
import { fileError, writeWhole } from '../write-file.ts';
import type { LibraryFiles } from './types.ts';

/** The same files always give the same bytes. */
export function zipLibrary(files: LibraryFiles): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [name, bytes] of files) {
    const entry = new ZipDeflate(name);
    entry.mtime = new Date(2000, 0, 1);
    zip.add(entry);
    entry.push(bytes, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

async function writeFolder(files: LibraryFiles, folder: string): Promise<void> {
  const present = await readdir(folder).catch(() => null);
  if (present?.length)
    throw new InputError('This folder is not empty. Name a new one, or a .zip file.', { file: folder });
  const draft = path.join(path.dirname(path.resolve(folder)), `.plib-${crypto.randomUUID()}.tmp`);
  try {
    for (const [name, bytes] of files) {
      await mkdir(path.dirname(path.join(draft, name)), { recursive: true });
      await writeFile(path.join(draft, name), bytes, { flag: 'wx' });
    }
    if (present) await rmdir(folder);
    moveFile(draft, folder);
  } catch (error) {
    await rm(draft, { recursive: true, force: true }).catch(() => undefined);
    throw fileError(error, 'write', folder);
  }
}

/** Writes a zip if the path ends so, and else a folder. Either appears whole or not at all. */
export function writeLibrary(files: LibraryFiles, target: string): Promise<void> {
  return /\.zip$/i.test(target) ? writeWhole(target, zipLibrary(files)) : writeFolder(files, target);
}
