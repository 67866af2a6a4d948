import { renameSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { openStore } from '../../../main/library/open-store.ts';
import { contentOf } from '../../db/support.ts';
import { scratch } from '../../support/system.ts';
import { importInto, library, writeFolder } from './support.ts';

/** A package whose bundled library can be replaced, and a way to start it and list what is installed. */
function packaged() {
  const bundled = scratch();
  const database = path.join(scratch(), 'new folder', 'plib.sqlite');
  const ship = (options) => writeFolder(library(options), path.join(bundled, options.id ?? 'works'));
  async function start(work = () => undefined) {
    const store = await openStore(database, { bundled });
    work(store);
    const installed = store.catalogue.libraries().map(({ id, version }) => `${id} ${version}`);
    store.close();
    return installed;
  }
  ship({ version: '1.9' });
  return { database, ship, start };
}

test('a newer package updates its libraries, and an older one does not', async () => {
  const { ship, start } = packaged();
  expect(await start()).toEqual(['works 1.9']);
  ship({ version: '1.10' });
  expect(await start()).toEqual(['works 1.10']);
  ship({ version: '1.9' });
  expect(await start()).toEqual(['works 1.10']);
});

test('a package that lies elsewhere on each start, like an AppImage, is read once', async () => {
  const database = path.join(scratch(), 'plib.sqlite');
  const [first, second] = ['first', 'second'].map((name) => path.join(path.dirname(database), name));
  writeFolder(library(), path.join(first, 'works'));
  (await openStore(database, { bundled: first })).close();
  renameSync(first, second);
  (await openStore(database, { bundled: second })).close();
  expect(contentOf(database).tables.bundles_seen).toHaveLength(1);
});

test('a removed library stays removed, until it is imported', async () => {
  const { database, ship, start } = packaged();
  await start(({ librarian }) => librarian.remove('works'));
  expect(await start()).toEqual([]);
  const folder = ship({ version: '2' });
  expect(await start()).toEqual([]);
  await importInto(database, [folder]);
  expect(await start()).toEqual(['works 2']);
});

test("a roll back and the user's own version both stand", async () => {
  const { database, ship, start } = packaged();
  await start();
  ship({ version: '2' });
  await start(({ librarian }) => librarian.rollBack('works', '1.9'));
  ship({ version: '2' });
  expect(await start()).toEqual(['works 1.9']);
  await importInto(database, library({ version: 'ours' }));
  ship({ version: 'theirs' });
  expect(await start()).toEqual(['works ours']);
});

test('a broken library is reported, and stops no other', async () => {
  const { ship, start } = packaged();
  ship({ id: 'broken', table: '' });
  const reported = ({ problems }) =>
    expect(problems).toMatchObject([{ text: expect.stringMatching(/broken.*empty/) }]);
  expect(await start(reported)).toEqual(['works 1.9']);
});
