import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageChannel, Worker } from 'node:worker_threads';
import { build, DIR_TARGET, Platform } from 'electron-builder';
import { beforeAll, expect, test } from 'vitest';
import config from '../../electron.config.ts';
import { commandLine } from '../support/cli.ts';
import { root, scratch } from '../support/system.ts';

const folder = scratch();
const resources = path.join(folder, 'release/linux-unpacked/resources');
const app = path.join(resources, 'app');
const { plib, at } = commandLine([process.execPath, path.join(app, 'dist/main/cli/main.js')]);

// An empty file stands in for Electron's binary. It has no fuses to set; all else is as released.
beforeAll(async () => {
  const electronDist = path.join(folder, 'electron');
  mkdirSync(path.join(electronDist, 'resources'), { recursive: true });
  writeFileSync(path.join(electronDist, 'electron'), '');
  const file = path.join(folder, 'config.json');
  const directories = { ...config.directories, output: path.join(folder, 'release') };
  writeFileSync(file, JSON.stringify({ ...config, electronDist, electronFuses: null, directories }));
  await build({ projectDir: root, targets: Platform.LINUX.createTarget(DIR_TARGET, 1), config: file });
}, 600_000);

test('the packed app has its entry, preload script and notices, and no second Node', () => {
  const { main, desktopName } = JSON.parse(readFileSync(path.join(app, 'package.json'), 'utf8'));
  expect(desktopName).toBe(`${config.appId}.desktop`);
  for (const file of [main, 'dist/preload.cjs', 'assets/icon.png'])
    expect(existsSync(path.join(app, file))).toBe(true);
  expect(readFileSync(path.join(resources, 'THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(
    /Open CASCADE[^]*better-sqlite3[^]*vue/,
  );
  expect(existsSync(path.join(app, 'node_modules/node'))).toBe(false);
});

test('the packed files import, build and export', async () => {
  for (const name of ['bolt.step', 'bolt.pdf']) {
    expect(await plib('export', 'ISO 4762 M8x30', '--out', name)).toMatchObject({ code: 0, stderr: '' });
  }
  expect((await plib('inspect', 'bolt.step', '--json')).json.properties.solids).toBe(1);
});

test("the shell's own thread serves the page and the API from them", async () => {
  const env = { PLIB_DB: at('data/plib.sqlite'), PLIB_CACHE: at('cache') };
  const worker = new Worker(pathToFileURL(path.join(app, 'dist/main/electron/app-worker.js')), {
    env,
    execArgv: [],
  });
  async function ask(address, body) {
    const { port1, port2: port } = new MessageChannel();
    worker.postMessage(
      { url: `plib://app${address}`, method: body ? 'POST' : 'GET', headers: [], body, port },
      [port],
    );
    const chunks = [];
    await new Promise((resolve) =>
      port1.on('message', (message) => (message ? chunks.push(message) : resolve())),
    );
    port1.close();
    return Buffer.concat(chunks.slice(1)).toString();
  }
  try {
    expect(await ask('/', null)).toContain('<title>PLIB Studio');
    const file = JSON.parse(
      await ask('/api/exportPart', JSON.stringify({ part: { designation: 'ISO 4032 M10' }, format: 'step' })),
    );
    expect(atob(file.bytes)).toContain('MANIFOLD_SOLID_BREP');
  } finally {
    await worker.terminate();
  }
});
