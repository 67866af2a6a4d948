import { createHash } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Connection } from '../../db/connection.ts';
import { isBundleSeen, markBundleSeen } from '../../db/revisions.ts';
import type { Problem } from '../../engine/fault.ts';
import { failureOf } from '../failure.ts';
import { ifPossible } from './if-possible.ts';

function listing(folder: string): string {
  let text = '';
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const file = folder + path.sep + entry.name;
    const stat = entry.isDirectory() ? null : statSync(file, { throwIfNoEntry: false });
    text +=
      stat === null
        ? `${entry.name}/\n${listing(file)}/\n`
        : `${entry.name} ${stat?.size} ${stat?.mtimeMs} ${stat?.ctimeMs}\n`;
  }
  return text;
}

/**
 * Changes whenever a file of the folder does, and costs no reading. It leaves out where the package lies,
 * because an AppImage is mounted at a new place on every start.
 */
function fingerprintOf(folder: string): string {
  return createHash('sha256')
    .update(`${path.basename(folder)}\n${listing(folder)}`)
    .digest('hex');
}

async function install(db: Connection, folder: string): Promise<readonly Problem[]> {
  const fingerprint = fingerprintOf(folder);
  if (db.read(() => isBundleSeen(db, fingerprint))) return [];
  const { runImport } = await import('./import/run-import.ts');
  const report = await runImport(db, [folder], { bundled: true });
  // The mark only saves the next start some time, so a database that cannot take it is no fault.
  if (report.ok) ifPossible(() => db.write(() => markBundleSeen(db, fingerprint)));
  return report.problems.filter(({ severity }) => severity === 'error');
}

/** Imports each library in `root` that is new or has changed. One that fails is reported, and stops nothing. */
export async function installBundled(db: Connection, root: string): Promise<Problem[]> {
  const problems: Problem[] = [];
  const folders = existsSync(root) ? readdirSync(root).sort() : [];
  for (const name of folders.filter((each) => existsSync(path.join(root, each, 'library.yaml')))) {
    const [cause] = await install(db, path.join(root, name)).catch((error: unknown) => [
      failureOf(error).error,
    ]);
    if (!cause) continue;
    const text = `The bundled library ${name} could not be installed: ${cause.text}`;
    problems.push({ severity: 'warning', file: cause.file, line: cause.line, text });
  }
  return problems;
}
