import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../../engine/fault.ts';
import type { StyleSet } from '../../engine/view/style.ts';
import { fileError } from '../write-file.ts';

export async function isFile(file: string): Promise<boolean> {
  return (await stat(file).catch(() => null))?.isFile() ?? false;
}

/** A file that the user named, refused if it is larger than such a file can be. */
export async function readInput(file: string, megabytes = 400): Promise<Uint8Array> {
  const most = Math.floor(megabytes * 2 ** 20);
  const limit = megabytes < 1 ? `${megabytes * 1000} kB` : `${megabytes} MB`;
  const tooLarge = (): InputError =>
    new InputError(`This file is larger than the limit of ${limit}.`, { file });
  try {
    const stats = await stat(file);
    if (stats.isCharacterDevice() || stats.size > most) throw tooLarge();
    if (stats.isFile()) return await readFile(file);
    // A pipe has no size until it is read.
    const chunks: Buffer[] = await createReadStream(file, { end: most }).toArray();
    if (chunks.reduce((sum, { length }) => sum + length, 0) > most) throw tooLarge();
    return Buffer.concat(chunks);
  } catch (error) {
    throw fileError(error, 'read', file);
  }
}

export const readStyleInput = (file: string): Promise<Uint8Array> => readInput(file, 0.1);

/** What `--styles` names: a file if there is one or it ends in .json, else a stored set. */
export async function stylesFrom(
  choice: string | undefined,
  stored: (name: string) => StyleSet | Promise<StyleSet>,
): Promise<StyleSet | undefined> {
  if (choice === undefined) return undefined;
  if (!/\.json$/i.test(choice) && !(await isFile(choice))) return stored(choice);
  const { parseStyleFile } = await import('../styles/styles.ts');
  return parseStyleFile(await readStyleInput(choice), choice);
}
