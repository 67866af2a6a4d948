// Worker threads that crash or hang, as a user of the command line and the server meets them.
// A build that hangs is among slow-limits.ts.
import { once } from 'node:events';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { addressOf } from '../support/cli.ts';
import { SHOP } from '../support/shop.ts';
import { apiAt, faultyCommandLine, linux } from './support.ts';

const { plib, under, startUnder, at } = faultyCommandLine();

const installed = async () => (await plib('libraries', '--json')).json.map(({ id }) => id);

describe.runIf(linux)('a worker', () => {
  beforeAll(installed);

  test.for(['crash', 'throw'])('that fails by a %s fails its command with one line', async (worker) => {
    for (const args of [
      ['export', 'ISO 4032 M10', '--out', 'nut.step'],
      ['import', SHOP],
    ]) {
      const { code, stderr } = await under({ sabotage: { worker } }, ...args);
      expect([code, stderr]).toEqual([1, expect.stringMatching(/^.*unexpectedly.*\n$/)]);
    }
    expect(existsSync(at('nut.step'))).toBe(false);
    expect(await installed()).not.toContain('shop');
  });

  test('that crashes in the server fails its request alone', async () => {
    const server = startUnder({ sabotage: { worker: 'crash', marker: at('crashing') } }, 'serve');
    onTestFinished(() => void server.kill());
    const api = apiAt(await addressOf(server));
    const exported = (designation) => api('exportPart', { part: { designation }, format: 'step' });
    expect((await exported('ISO 7089 M8')).status).toBe(200);
    writeFileSync(at('crashing'), '');
    expect((await (await exported('ISO 7089 M10')).json()).error.text).toMatch(/stopped unexpectedly/);
    rmSync(at('crashing'));
    expect((await exported('ISO 7089 M10')).status).toBe(200);
  });

  test('that hangs in an import gives way to Ctrl-C, and nothing is installed', async () => {
    const child = startUnder({ sabotage: { worker: 'hang' } }, 'import', SHOP);
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(await installed()).not.toContain('shop');
  });
});
