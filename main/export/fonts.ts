import { readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import path from 'node:path';
import type { Face, Fonts } from '../../engine/export/pdf/typefaces.ts';

/** Files that come with Linux, macOS or Windows, each with the face to take if it is a collection. */
const SYSTEM_FONTS: readonly (readonly [file: string, name?: string])[] = [
  ['NotoSansCJK-Regular.ttc', 'NotoSansCJKsc-Regular'],
  ['wqy-microhei.ttc', 'WenQuanYiMicroHei'],
  ['Arial Unicode.ttf'],
  ['msyh.ttc', 'MicrosoftYaHei'],
  ['YuGothR.ttc', 'YuGothic-Regular'],
  ['malgun.ttf'],
  ['tahoma.ttf'],
];

function systemFolders(): string[] {
  if (process.platform === 'win32') return [path.join(process.env.WINDIR ?? 'C:\\Windows', 'Fonts')];
  if (process.platform === 'darwin') return ['/System/Library/Fonts', '/Library/Fonts'];
  const own = process.env.XDG_DATA_HOME || path.join(homedir(), '.local', 'share');
  return [own, '/usr/local/share', '/usr/share'].map((folder) => path.join(folder, 'fonts'));
}

/** A folder or file that cannot be read holds no font. */
function readable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Those of the known fonts that lie in the folders, at any depth. Each is read when it is asked for. */
export function* facesIn(folders: readonly string[]): Generator<Face, undefined> {
  const files = folders.flatMap(
    (folder) => readable(() => readdirSync(folder, { recursive: true, withFileTypes: true })) ?? [],
  );
  for (const [wanted, name] of SYSTEM_FONTS) {
    const file = files.find((entry) => entry.name.toLowerCase() === wanted.toLowerCase());
    const bytes = file && readable(() => readFileSync(path.join(file.parentPath, file.name)));
    if (bytes) yield { bytes, name };
  }
}

const bundled = (name: string): Promise<Buffer> =>
  readFile(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));

/** The fonts for one data sheet. */
export async function loadFonts(): Promise<Fonts> {
  const [regular, bold] = await Promise.all([bundled('DejaVuSans'), bundled('DejaVuSans-Bold')]);
  return { regular, bold, others: facesIn(systemFolders()) };
}
