// Each limit that the manual states, exceeded through the real command line under a cap on resident memory.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { addressOf, finish } from '../support/cli.ts';
import { needProgram } from '../support/system.ts';
import { FILE_LIMITS } from './file-limits.ts';
import { IMPORT_LIMITS } from './import-limits.ts';
import { file, MEGABYTE } from './inputs.ts';
import { PROGRAM_LIMITS, subroutine } from './program-limits.ts';
import { SLOW_LIMITS } from './slow-limits.ts';
import { apiAt, capMemory, expectRefusal, faultyCommandLine, linux } from './support.ts';

const CAP_MEGABYTES = 512;
const { plib, start, launcher } = faultyCommandLine();

async function expectRefusedWithin(child, cause, megabytes = CAP_MEGABYTES) {
  const memory = capMemory(child, megabytes);
  const end = await finish(child);
  expect(memory.peak).toBeGreaterThan(0);
  expect(memory.peak).toBeLessThan(megabytes);
  expectRefusal(end, cause);
}

describe.runIf(linux)('the limit', () => {
  beforeAll(() => plib('libraries'));

  test.for(IMPORT_LIMITS)('in an import on %s', ([, make, cause]) =>
    expectRefusedWithin(start('import', make()), cause),
  );

  test.for(PROGRAM_LIMITS)('in a program on %s', ([, body, cause, power = 3]) =>
    expectRefusedWithin(start('run', file('a.f90', subroutine(body)), '--power', power), cause),
  );

  test.for([...FILE_LIMITS, ...(process.env.CI ? SLOW_LIMITS : [])])('on %s', ([, make, cause, megabytes]) =>
    expectRefusedWithin(start(...make()), cause, megabytes),
  );

  test('on what comes through a pipe', async (context) => {
    const script = ['-c', 'exec "$@" <(yes)', 'bash', ...launcher, 'run'];
    await expectRefusedWithin(spawn(needProgram(context, 'bash'), script), /limit of 16 MB/);
  });

  test('on a request is an error in JSON, and the server goes on', async () => {
    const server = start('serve');
    onTestFinished(() => void server.kill());
    const memory = capMemory(server, CAP_MEGABYTES);
    const address = await addressOf(server);
    const api = apiAt(address);

    const headers = { 'content-length': 501 * MEGABYTE };
    const large = request(new URL(`/api/search${address.search}`, address), { method: 'POST', headers });
    large.flushHeaders();
    const [response] = await once(large, 'response');
    expect([response.statusCode, (await json(response)).error.text]).toEqual([
      413,
      expect.stringMatching(/limit of 500 MB/),
    ]);
    large.destroy();

    for (const [name, body, cause] of [
      ['search', `[${'{},'.repeat(10_000_000)}{}]`, /5,000,000 values/],
      ['exportParts', { format: 'step', parts: Array(10_001).fill({ designation: '6205' }) }, /10000/],
    ]) {
      const refusal = await api(name, body);
      expect([refusal.status, (await refusal.json()).error.text]).toEqual([
        400,
        expect.stringMatching(cause),
      ]);
    }
    expect((await (await api('search', { text: 'ISO 4032 M10' })).json()).total).toBeGreaterThan(0);
    expect(memory.peak).toBeLessThan(CAP_MEGABYTES);
  });
});
