// A small library whose parts have closed forms: tubes (bore, outside, length) and a 10 × 20 × 30 block.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll } from 'vitest';
import { createHandler } from '../../main/api/handler.ts';
import { openServices } from '../../main/services.ts';
import { root, scratch } from './system.ts';

export const SHOP = path.join(root, 'test/fixtures/shop');

export const tubeVolume = (bore, outside, length) => (Math.PI / 4) * (outside ** 2 - bore ** 2) * length;

/** A copy of the library in which, for each file named, the first text is replaced by the second. */
export function editedShop(edits) {
  const folder = path.join(scratch(), 'shop');
  cpSync(SHOP, folder, { recursive: true });
  for (const [name, [before, after]] of Object.entries(edits)) {
    const file = path.join(folder, name);
    writeFileSync(file, readFileSync(file, 'utf8').replace(before, after));
  }
  return folder;
}

const opened = [];
afterAll(() => Promise.all(opened.splice(0).map((services) => services.close())));

/** Services on a new database that holds this library alone, and `api` to call them as a script would. */
export async function openShop(library = SHOP) {
  const database = path.join(scratch(), 'plib.sqlite');
  const services = await openServices({ database, cacheFolder: null, bundled: null });
  opened.push(services);
  const { ok, problems } = await services.librarian.import([library]);
  if (!ok) throw new Error(JSON.stringify(problems));
  const handler = createHandler(services, scratch());
  async function api(name, input = {}) {
    const request = new Request(`http://app/api/${name}`, { method: 'POST', body: JSON.stringify(input) });
    const response = await handler(request);
    const answer = await response.json();
    if (!response.ok) throw new Error(answer.error.text, { cause: answer.error });
    return answer;
  }
  return { ...services, database, api };
}
