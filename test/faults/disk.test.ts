// Real refusals of the file system, damaged cache entries, and the app and the command line writing at once.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { contentOf } from '../db/support.ts';
import { addressOf } from '../support/cli.ts';
import { SHOP, tubeVolume } from '../support/shop.ts';
import { scratch } from '../support/system.ts';
import { times } from './inputs.ts';
import { apiAt, expectRefusal, faultyCommandLine, linux, timeless } from './support.ts';

const { plib, start, under, at, env } = faultyCommandLine();

function readOnly(folder) {
  chmodSync(folder, 0o555);
  onTestFinished(() => chmodSync(folder, 0o755));
  return folder;
}

describe.runIf(linux)('the disk', () => {
  beforeAll(async () => {
    await plib('import', SHOP);
    const items = times(400, (n) => ({ part: 'SHOP T A', at: [n, 0, 0], name: `Tube ${n}` }));
    writeFileSync(at('row.assembly.json'), JSON.stringify({ format: 1, items }));
  });

  describe('under the cache', () => {
    async function expectTube(fault, cache) {
      const { code, json, stderr } = await under(
        { ...fault, env: { PLIB_CACHE: cache } },
        ...['inspect', 'SHOP T A', '--json'],
      );
      expect([code, stderr]).toEqual([0, '']);
      expect(json.properties.volume).toBeCloseTo(tubeVolume(6, 10, 20), 6);
    }

    test('may be read-only, or refuse the folder', async () => {
      const cache = readOnly(scratch());
      await expectTube({ anyone: true }, cache);
      await expectTube({ anyone: true }, path.join(cache, 'new'));
      expect(readdirSync(cache)).toEqual([]);
    });

    test('may be full, and is left with no piece of an entry', async () => {
      const cache = scratch();
      const run = [
        'run',
        path.join(SHOP, 'tube/tube.f90'),
        '--set=bore=6',
        '--set=outside=10',
        '--set=length=20',
      ];
      const { code, json } = await under({ fileBytes: 0, env: { PLIB_CACHE: cache } }, ...run, '--json');
      expect([code, readdirSync(cache)]).toEqual([0, []]);
      expect(json.properties.volume).toBeCloseTo(tubeVolume(6, 10, 20), 6);
    });

    test('may damage its entries, which are built again', async () => {
      const cache = scratch();
      await expectTube({}, cache);
      const files = readdirSync(cache, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ parentPath, name }) => path.join(parentPath, name));
      expect(files.length).toBeGreaterThan(0);
      const flipped = (bytes) => bytes.map((byte, index) => (index === bytes.length >> 1 ? byte ^ 1 : byte));
      for (const damage of [flipped, (bytes) => bytes.subarray(0, -9), () => Buffer.alloc(0)]) {
        const damaged = files.map((file) => damage(readFileSync(file)));
        files.forEach((file, index) => writeFileSync(file, damaged[index]));
        await expectTube({}, cache);
        expect(files.filter((file, index) => readFileSync(file).equals(damaged[index]))).toEqual([]);
      }
    });
  });

  test.for([
    ['a.step', 'export', 'SHOP T A', '--out'],
    ['a.csv', 'bom', 'row.assembly.json', '--out'],
    ['a.json', 'styles', 'export', 'Dark screen'],
    ['a.zip', 'export-library', 'shop', '--out'],
    ['a.backup', 'backup'],
  ])('keeps the old %s in a read-only folder', async ([name, ...args]) => {
    const file = path.join(scratch(), name);
    writeFileSync(file, 'old');
    readOnly(path.dirname(file));
    expectRefusal(await under({ anyone: true }, ...args, file), /permission is denied/);
    expect(timeless(file)).toBe('old');
  });

  test.for([
    ['an assembly', (folder) => ['export', 'row.assembly.json', '--out', path.join(folder, 'SHOP T A.step')]],
    [
      'the second of two parts',
      (folder) => ['export-many', 'SHOP T A', 'ASME B16.5 WN NPS 24 Class 300', '--out', folder],
    ],
  ])('that has no room for %s keeps the old file', async ([, args]) => {
    const folder = scratch();
    writeFileSync(path.join(folder, 'SHOP T A.step'), 'old');
    expectRefusal(
      await under({ fileBytes: 32_768 }, ...args(folder)),
      /step: Cannot write this file: .*disk/,
    );
    expect(readdirSync(folder).map((name) => timeless(path.join(folder, name)))).toEqual(['old']);
  });

  test('takes the writes of the app and the command line at once', async () => {
    const server = start('serve');
    onTestFinished(() => void server.kill());
    const api = apiAt(await addressOf(server));
    let running = true;
    const commands = Promise.all([
      plib('import', path.join(SHOP, '../plate')),
      plib('company', 'set', 'SHOP T B', '--number', '4711'),
      plib('styles', 'duplicate', 'Dark screen', 'Command'),
    ]).finally(() => (running = false));
    const saved = [];
    while (running) {
      saved.push(`App ${saved.length}`);
      expect((await api('saveStyles', { styles: { name: saved.at(-1) } })).status).toBe(200);
    }
    expect((await commands).map(({ code }) => code)).toEqual([0, 0, 0]);

    const seen = async (text) => (await (await api('search', { text })).json()).parts[0].designation;
    expect([await seen('PLATE A'), await seen('4711')]).toEqual(['PLATE A', 'SHOP T B']);
    const sets = (await plib('styles', '--json')).json.filter(({ preset }) => !preset);
    expect(sets.map(({ name }) => name).sort()).toEqual([...saved, 'Command'].sort());
    expect(contentOf(env.PLIB_DB).integrity).toBe('ok');
  });
});
