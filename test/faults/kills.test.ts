// The real process is killed at each write of a save. test/db/faults.test.ts does so for imports and migrations.
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { openServices } from '../../main/services.ts';
import { addressOf } from '../support/cli.ts';
import { SHOP } from '../support/shop.ts';
import { apiAt, faultyCommandLine, linux, timeless } from './support.ts';

const { plib, at, env, under, startUnder } = faultyCommandLine();

async function withServices(work) {
  const services = await openServices({ database: env.PLIB_DB, cacheFolder: null, bundled: null });
  try {
    return await work(services);
  } finally {
    await services.close();
  }
}

/** Kills `run` at its first write, then at its second, until it gets through. Each starts from the same state. */
async function expectOldOrNew(run, state, reset) {
  reset();
  const old = await state();
  const states = [];
  for (let survived = false; !survived; reset()) {
    survived = await run(states.length + 1);
    states.push(await state());
  }
  const names = states.map((each) =>
    isDeepStrictEqual(each, old)
      ? 'old'
      : isDeepStrictEqual(each, states.at(-1))
        ? 'new'
        : JSON.stringify(each),
  );
  expect(names.join(' ')).toMatch(/^(old )+(new ?)+$/);
  return states.at(-1);
}

const command =
  (from, ...args) =>
  async (killAt) => {
    const { code, stderr } = await under({ sabotage: { killAt, from } }, ...args);
    expect([0, null], stderr).toContain(code);
    return code === 0;
  };

/** A function that puts the database back as it is now. */
function snapshot() {
  copyFileSync(env.PLIB_DB, at('snapshot'));
  return () => {
    for (const log of ['-wal', '-shm']) rmSync(env.PLIB_DB + log, { force: true });
    copyFileSync(at('snapshot'), env.PLIB_DB);
  };
}

describe.runIf(linux)('killed at each write', () => {
  beforeAll(async () => {
    await plib('import', SHOP);
    await withServices(({ styles }) => styles.activate(styles.duplicate('ISO 128 print', 'House').name));
    writeFileSync(at('joint.assembly.json'), '{ "format": 1, "items": [{ "part": "SHOP T A" }] }');
    mkdirSync(at('out'));
  });

  const FILES = [
    ['a style file', 'out/a.json', ['styles', 'export', 'House'], /^\{[^]*"House"[^]*\}\n$/],
    ['an export', 'out/a.step', ['export', 'joint.assembly.json'], /END-ISO-10303-21;\s*$/],
  ];

  test.for(FILES)('%s is old or new', async ([, file, args, whole]) => {
    const state = () => timeless(at(file));
    const reset = () => writeFileSync(at(file), 'old');
    expect(await expectOldOrNew(command('.plib-', ...args, '--out', file), state, reset)).toMatch(whole);
  });

  test('a style file that is cut off within its write is old', async () => {
    writeFileSync(at('out/a.json'), 'old');
    // While the database is open here, the command has no need to make its log.
    const fault = { fileBytes: 1024, sabotage: { killPastSize: true } };
    const { code } = await withServices(() => under(fault, 'styles', 'export', 'House', 'out/a.json'));
    const drafts = readdirSync(at('out')).map((name) => readFileSync(at(`out/${name}`)).length);
    expect([code, timeless(at('out/a.json')), drafts.includes(1024)]).toEqual([null, 'old', true]);
  });

  test.for([
    ['changed', ['set', 'House', 'hidden.width=0.9', 'background=#000']],
    ['removed', ['remove', 'House']],
  ])('a style set that is being %s is old or new', async ([, args]) => {
    const state = () => withServices(({ styles }) => [styles.list(), styles.get()]);
    await expectOldOrNew(command('BEGIN IMMEDIATE', 'styles', ...args), state, snapshot());
  });

  test('the autosave is old or new, and has the library version that it pins', async () => {
    const stateOf = (item) => ({ assembly: { format: 1, name: 'Rig', items: [item] }, modified: true });
    const save = async (state, sabotage) => {
      const server = startUnder({ sabotage }, 'serve');
      const ended = once(server, 'exit');
      const response = await apiAt(await addressOf(server))('autosave', state).catch(() => null);
      server.kill('SIGKILL');
      await ended;
      return response?.ok ?? false;
    };
    const pin = { library: 'shop', version: '1.0.0', family: 'tube' };
    expect(await save(stateOf({ part: 'SHOP T A', pin }))).toBe(true);
    await withServices(({ librarian }) => librarian.remove('shop'));
    const state = () =>
      withServices(({ documents, catalogue }) => {
        const [item] = documents.get('assembly', 'autosave').assembly.items;
        return catalogue.resolve({ designation: item.part, ...item.pin }).designation;
      });
    const run = (killAt) => save(stateOf({ part: 'ISO 4032 M10' }), { killAt, from: 'BEGIN IMMEDIATE' });
    expect(await expectOldOrNew(run, state, snapshot())).toBe('ISO 4032 M10');
  });
});
