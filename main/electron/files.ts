import { randomUUID } from 'node:crypto';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { app, dialog, ipcMain, nativeImage, type BrowserWindow } from 'electron';
import { z } from 'zod';
import { describe, InputError } from '../../engine/fault.ts';
import { failureOf } from '../failure.ts';
import { fileError, writeWhole } from '../write-file.ts';
import { CHANNELS, type Bridge, type ChosenFile, type Reply } from './bridge.ts';
import { isOurPage } from './security.ts';
import { ICON } from './window.ts';

const pageFile = z.object({
  name: z.string().regex(/^(?!\.+$)[^\\/:*?"<>|\p{Cc}]{1,255}$/u),
  bytes: z.instanceof(Uint8Array),
});
const extensionList = z.array(z.string().regex(/^\.?[\w.]{1,30}$/)).max(30);

function checked<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (!result.success) throw new InputError('The page asked for a file in a way that is not allowed.');
  return result.data;
}

/** A filter takes the last part of an extension, with no dot. */
function filtersFor(extensions: string[]): Electron.FileFilter[] {
  const ends = [...new Set(extensions.map((extension) => extension.slice(extension.lastIndexOf('.') + 1)))];
  return ends.length > 0 ? [{ name: ends.join(', ').toUpperCase(), extensions: ends }] : [];
}

function serve(channel: string, work: (...args: unknown[]) => Promise<unknown>): void {
  ipcMain.handle(channel, async (event, ...args: unknown[]): Promise<Reply<unknown>> => {
    if (!isOurPage(event)) return { error: 'Refused.' };
    try {
      return { value: await work(...args) };
    } catch (error) {
      return { error: describe(failureOf(error).error) };
    }
  });
}

/** Windows has no path to give while a redirected Documents folder is out of reach. */
function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    return app.getPath('home');
  }
}

/** The page writes only where the user has pointed in a dialog. */
function serveDialogs(window: () => BrowserWindow): void {
  const paths = new Map<unknown, string>();
  let folder = documentsFolder();
  const chosen = (file: string): ChosenFile => {
    const handle = randomUUID();
    paths.set(handle, file);
    folder = path.dirname(file);
    return { name: path.basename(file), handle };
  };

  serve(CHANNELS.save, async (given, handle): ReturnType<Bridge['save']> => {
    const { name, bytes } = checked(pageFile, given);
    const options = { defaultPath: path.join(folder, name), filters: filtersFor([name]) };
    const properties: Electron.SaveDialogOptions['properties'] = [
      'createDirectory',
      'showOverwriteConfirmation',
    ];
    const file =
      paths.get(handle) ?? (await dialog.showSaveDialog(window(), { ...options, properties })).filePath;
    if (!file) return null;
    await writeWhole(file, bytes);
    return chosen(file);
  });

  serve(CHANNELS.open, async (extensions): ReturnType<Bridge['open']> => {
    const filters = filtersFor(checked(extensionList, extensions));
    const { filePaths } = await dialog.showOpenDialog(window(), {
      defaultPath: folder,
      filters,
      properties: ['openFile'],
    });
    const [file] = filePaths;
    if (!file) return null;
    const bytes = await readFile(file).catch((error: unknown) => {
      throw fileError(error, 'read', file);
    });
    return { ...chosen(file), bytes };
  });
}

/** Answers the bridge. The function returned deletes the files that were written to be dragged. */
export function serveFiles(window: () => BrowserWindow): () => Promise<unknown> {
  serveDialogs(window);
  const folders: string[] = [];
  // Synchronous, because the drag must start while the button is still down.
  ipcMain.on(CHANNELS.drag, (event, given: unknown) => {
    if (!isOurPage(event)) return;
    try {
      const { name, bytes } = checked(pageFile, given);
      const folder = mkdtempSync(path.join(app.getPath('temp'), 'plib-drag-'));
      folders.push(folder);
      const file = path.join(folder, name);
      writeFileSync(file, bytes);
      event.sender.startDrag({ file, icon: nativeImage.createFromPath(ICON).resize({ width: 48 }) });
    } catch (error) {
      dialog.showErrorBox('The part cannot be dragged', describe(failureOf(error).error));
    }
  });
  return () => Promise.all(folders.map((folder) => rm(folder, { recursive: true, force: true })));
}
