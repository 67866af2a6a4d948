import { createHash } from 'node:crypto';
import path from 'node:path';
import { dataFolder, defaultDatabase } from '../locations.ts';

/** Where Chromium keeps its files. Electron allows one instance to a folder, so each database has its own. */
export function shellFolder(): string {
  const database = path.resolve(defaultDatabase());
  return path.resolve(dataFolder(), 'shell', createHash('sha256').update(database).digest('hex').slice(0, 8));
}
