import { once } from 'node:events';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { LIMITS } from '../../main/views/limits.ts';
import { Pool } from '../../main/views/pool.ts';
import { near, PI } from '../kernel/support.ts';
import { scratch } from '../support/system.ts';
import { crossing, endless, MEGABYTE, program, rod, stroke, viewsFor, volumeOf } from './support.ts';

/** Every worker that has been started, with what it has reported. */
const workers = vi.hoisted(() => []);

vi.mock('node:worker_threads', async (original) => {
  const threads = await original();
  class Worker extends threads.Worker {
    reports = [];
    ended = new Promise((resolve) => this.on('exit', resolve));

    constructor(...args) {
      super(...args);
      this.on('message', (report) => this.reports.push(report));
      workers.push(this);
    }
  }
  return { ...threads, Worker };
});

beforeEach(() => void workers.splice(0));

const reported = (kind) => workers.flatMap(({ reports }) => reports.filter((report) => report.kind === kind));

async function untilRunning(worker) {
  while (!worker.reports.some(({ activity }) => activity?.step === 'program')) await once(worker, 'message');
}

test('a drawing and a part that the shortcuts can make load no kernel', async () => {
  const views = viewsFor();
  expect((await views.build(stroke(7))).model.entities).toMatchObject([{ curves: [{ end: [7, 0, 0] }] }]);
  const built = await views.build(rod(2, ['mesh', 'brep', 'properties', 'topology']));
  expect(volumeOf(built)).toEqual(near(40 * PI));
  expect(reported('needs-wasm')).toEqual([]);
});

test('a part that an earlier process has built starts no worker, and only a new aspect is built', async () => {
  const cacheFolder = scratch();
  const [earlier, later] = [viewsFor({ cacheFolder }), viewsFor({ cacheFolder })];
  const first = await earlier.build(crossing(3, ['mesh', 'brep', 'properties']));
  expect(volumeOf(first)).toEqual(near(144));
  await earlier.close();
  expect(await later.build(crossing(3, ['properties', 'brep', 'mesh']))).toEqual(first);
  expect(workers).toHaveLength(1);
  const more = await later.build(crossing(3, ['properties', 'valid']));
  expect(more.model.entities).toMatchObject([{ valid: true, properties: { volume: near(144) } }]);
  expect(
    reported('done')
      .at(-1)
      .outcome.layers.map(([layer]) => layer),
  ).toEqual(['outline', 'valid']);
});

test('equal requests share a build, and prefetching gives way to what is waited for', async () => {
  const views = viewsFor();
  const order = [];
  const ask = (r, options?) => views.build(rod(r), options).then(() => order.push(r));
  const background = { background: true };
  await Promise.all([ask(1, background), ask(2, background), ask(3, background), ask(4), ask(3)]);
  expect(order).toEqual([3, 3, 4, 1, 2]);
  await ask(1);
  expect(reported('done')).toHaveLength(4);
});

test('a worker that crashes fails its build alone', async () => {
  const views = viewsFor();
  const [doomed, next] = [views.build(endless()), views.build(rod(1))];
  await untilRunning(workers[0]);
  await workers[0].terminate();
  expect((await doomed).error).toMatchObject({ file: 'part.f90', text: 'The program stopped unexpectedly.' });
  expect(volumeOf(await next)).toEqual(near(10 * PI));
});

test('a worker that cannot start fails what waits for it, and the next request tries again', async () => {
  const views = viewsFor();
  const waiting = views.build(rod(1));
  await workers[0].terminate();
  expect((await waiting).error.text).toMatch(/stopped unexpectedly/);
  expect(volumeOf(await views.build(rod(1)))).toEqual(near(10 * PI));
});

test('a worker that hangs is stopped at the time limit, however often its program asks for Booleans', async () => {
  const views = viewsFor({ limits: { programTime: 300 } });
  const busy = program([
    'do',
    'a = union_sld(cyl_gen(r, 1d0, up, TDB), cyl_gen(1d0, r, up, TDB), TDB)',
    'call inq_error_state(number, source, text, i)',
    'end do',
  ]);
  for (const request of [endless(), busy]) {
    const { error } = await views.build(request);
    expect(error).toMatchObject({ file: 'part.f90', text: expect.stringMatching(/limit of 0.3 s/) });
    await workers.at(-1).ended;
  }
});

test('a cancelled build rejects at once, and its worker is ended if it goes on', async () => {
  const views = viewsFor({ limits: { abandonedTime: 1 } });
  const controller = new AbortController();
  const { signal } = controller;
  const cancelled = [views.build(endless(), { signal }), views.build(rod(3), { signal })];
  await untilRunning(workers[0]);
  controller.abort();
  for (const build of [...cancelled, views.build(rod(1), { signal })])
    await expect(build).rejects.toMatchObject({ name: 'AbortError' });
  await workers[0].ended;
  expect(volumeOf(await views.build(rod(2)))).toEqual(near(40 * PI));
  expect(reported('done')).toHaveLength(1);
});

test('a shared build goes on for those who still wait', async () => {
  const views = viewsFor({ limits: { abandonedTime: 1 } });
  const controller = new AbortController();
  const [leaving, staying] = [views.build(rod(2), { signal: controller.signal }), views.build(rod(2))];
  controller.abort();
  await expect(leaving).rejects.toMatchObject({ name: 'AbortError' });
  expect(volumeOf(await staying)).toEqual(near(40 * PI));
});

test('closing answers what is waiting and ends every worker', async () => {
  const views = viewsFor({ workers: 2 });
  const waiting = [1, 2, 3].map((r) => views.build(endless(r)));
  await views.close();
  for (const { error } of await Promise.all([...waiting, views.build(rod(1))]))
    expect(error.text).toMatch(/is closing/);
  expect(await Promise.all(workers.map(({ ended }) => ended))).toHaveLength(2);
});

test('a worker whose kernel has grown loads it afresh, and builds with nothing of the old one', async () => {
  const views = viewsFor({ limits: { renewalHeap: 80 * MEGABYTE } });
  for (const r of [3, 6]) {
    expect(volumeOf(await views.build(crossing(r)))).toEqual(near((16 * r ** 3) / 3));
    expect((await views.build(crossing(r, ['valid']))).model.entities).toMatchObject([{ valid: true }]);
  }
  expect(workers).toHaveLength(1);
  expect(reported('needs-wasm').length).toBeGreaterThanOrEqual(4);
});

test('a worker whose kernel has grown very large is ended', async () => {
  const views = viewsFor({ limits: { renewalHeap: 40 * MEGABYTE } });
  expect(volumeOf(await views.build(crossing(3)))).toEqual(near(144));
  await workers[0].ended;
  expect(volumeOf(await views.build(rod(2)))).toEqual(near(40 * PI));
});

test('a warm pool replaces a worker that it has lost to a build', async () => {
  const views = viewsFor({ limits: { programTime: 100 } });
  views.warm();
  await views.build(endless());
  expect(workers).toHaveLength(2);
  while (workers[1].reports.length < 2) await once(workers[1], 'message');
  expect(workers[1].reports).toContainEqual({ kind: 'needs-wasm' });
});

const SPHERE = 'a = sph_gen(r, origin, TDB)';
const ball = program([SPHERE, 'call fix_ent(1, (/ a /))'], 5, { aspects: ['mesh'] });
const bitten = program(
  [SPHERE, 'b = sph_gen(r, pnt_cartesian_absolute(r, r, 0d0, TDB), TDB)', 'a = difference_sld(a, b, CAD)'],
  5,
  { aspects: ['mesh'] },
);

test('a step of the kernel is stopped at its own time limit', async () => {
  const limits = { ...LIMITS };
  const pool = new Pool(1, limits);
  onTestFinished(() => pool.close());
  const run = (request) => pool.run({ key: 'a', request, finish: (outcome) => outcome }, {});
  expect(await run(bitten)).toHaveProperty('layers');
  limits.kernelTime = 300;
  const { fault } = await run({ ...bitten, tolerance: 1e-9 });
  expect(fault).toMatchObject({ file: 'part.f90', text: expect.stringMatching(/solid took longer.* 0.3 s/) });
});

test.for([
  ['its own objects', { workerHeap: 48 * MEGABYTE }, ball, /limit of 48 MB of memory/],
  ['the kernel', { kernelHeap: 101 * MEGABYTE }, bitten, /kernel needs more than the limit of 101 MB/],
])(
  'a build that needs too much memory for %s is refused, and the next is not',
  async ([, limits, request, text]) => {
    const views = viewsFor({ limits });
    expect((await views.build({ ...request, tolerance: 1e-9 })).error.text).toMatch(text);
    await workers[0].ended;
    expect(volumeOf(await views.build(crossing(3)))).toEqual(near(144));
  },
);
