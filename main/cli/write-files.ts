import { randomBytes } from 'node:crypto';
import { mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../../engine/fault.ts';
import type { NamedFile } from '../export/types.ts';
import { fileError } from '../write-file.ts';

/** Replaces no file until all are on the disk, so that a failure leaves the folder as it was. Answers their paths. */
export async function writeFiles(folder: string, files: readonly NamedFile[]): Promise<string[]> {
  const drafts: { file: string; draft: string; target: string }[] = [];
  let file = folder;
  try {
    await mkdir(folder, { recursive: true });
    for (const { name, bytes } of files) {
      file = path.join(folder, name);
      const target = await realpath(file).catch(() => file);
      const existing = await stat(target).catch(() => null);
      if (existing?.isFile() === false) throw new InputError('This exists, and is not a file.', { file });
      const draft = path.join(path.dirname(target), `.plib-${randomBytes(6).toString('hex')}.tmp`);
      drafts.push({ file, draft, target });
      await writeFile(draft, bytes, { flag: 'wx', mode: existing?.mode, flush: true });
    }
    for (const each of drafts) {
      file = each.file;
      await rename(each.draft, each.target);
    }
    return drafts.map((each) => each.file);
  } catch (error) {
    await Promise.allSettled(drafts.map(({ draft }) => rm(draft)));
    throw fileError(error, 'write', file);
  }
}
