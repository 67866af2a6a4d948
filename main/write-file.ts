import { randomBytes } from 'node:crypto';
import { mkdir, realpath, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { moveFile } from '../db/files.ts';
import { InputError } from '../engine/fault.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the disk allows',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'the name is too long',
};

/** Turns an error of the file system into one for the user, and passes any other through. */
export function fileError(error: unknown, action: 'read' | 'write', file: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  return new InputError(`Cannot ${action} this file: ${CAUSES[code] ?? code}.`, { file });
}

/** Where a write to `file` ends up, and the file beside that which is written first. A device has no draft. */
async function placeOf(file: string): Promise<{ target: string; draft: string | null; mode?: number }> {
  const target = await realpath(file).catch(() => file);
  const existing = await stat(target).catch(() => null);
  const draft = path.join(path.dirname(target), `.plib-${randomBytes(6).toString('hex')}.tmp`);
  return { target, draft: existing?.isFile() === false ? null : draft, mode: existing?.mode };
}

/** Writes beside the target and renames, so that after any failure the old file or the new one is whole. */
export async function writeWhole(file: string, content: Uint8Array | string): Promise<void> {
  const { target, draft, mode } = await placeOf(file);
  try {
    if (!draft) return await writeFile(target, content);
    await writeFile(draft, content, { flag: 'wx', mode, flush: true });
    moveFile(draft, target);
  } catch (error) {
    if (draft) await rm(draft, { force: true }).catch(() => undefined);
    throw fileError(error, 'write', file);
  }
}

/** Replaces no file until all are on the disk, so that a failure leaves the folder as it was. Answers their paths. */
export async function writeFiles(
  folder: string,
  files: readonly { name: string; bytes: Uint8Array }[],
): Promise<string[]> {
  const drafts: { file: string; draft: string; target: string }[] = [];
  let file = folder;
  try {
    await mkdir(folder, { recursive: true });
    for (const { name, bytes } of files) {
      file = path.join(folder, name);
      const { target, draft, mode } = await placeOf(file);
      if (!draft) throw new InputError('This exists, and is not a file.', { file });
      drafts.push({ file, draft, target });
      await writeFile(draft, bytes, { flag: 'wx', mode, flush: true });
    }
    for (const each of drafts) {
      file = each.file;
      moveFile(each.draft, each.target);
    }
    return drafts.map((each) => each.file);
  } catch (error) {
    await Promise.allSettled(drafts.map(({ draft }) => rm(draft)));
    throw fileError(error, 'write', file);
  }
}
