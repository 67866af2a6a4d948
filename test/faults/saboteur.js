// Loaded before the product, in each of its threads. The variable SABOTAGE says what to do:
// `killAt` kills the process before that commit or file operation, counted from the first SQL or path with `from`;
// `killPastSize` lets a write past the size limit kill it; `worker` has the worker threads crash, throw or hang.
import fs from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { isMainThread, parentPort } from 'node:worker_threads';

const { killAt, from = '', killPastSize, worker, marker } = JSON.parse(process.env.SABOTAGE);

async function countWrites() {
  const Sqlite = createRequire(import.meta.url)('better-sqlite3');
  const handle = await fs.promises.open(import.meta.filename);
  const writers = [
    [Object.getPrototypeOf(new Sqlite(':memory:').prepare('SELECT 1')), ['run']],
    [Object.getPrototypeOf(handle), ['writeFile', 'sync']],
    [fs.promises, ['open', 'writeFile', 'rename', 'rm']],
    [fs, ['renameSync', 'fsyncSync']],
  ];
  await handle.close();
  let [armed, writes] = [false, 0];
  for (const [owner, keys] of writers) {
    for (const key of keys) {
      const original = owner[key];
      owner[key] = function (...values) {
        const sql = this?.source;
        armed ||= (sql ?? (typeof values[0] === 'string' ? values[0] : '')).includes(from);
        if (armed && (sql ?? 'COMMIT') === 'COMMIT' && ++writes === killAt)
          process.kill(process.pid, 'SIGKILL');
        return original.apply(this, values);
      };
    }
  }
  syncBuiltinESMExports();
}

const FAILURES = {
  crash: () => process.exit(1),
  throw() {
    setImmediate(() => {
      throw new Error('sabotage');
    });
  },
  hang() {
    fs.writeSync(2, 'hanging\n');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  },
};

if (isMainThread && killAt) await countWrites();
// Node ignores the signal for a write past the size limit. Removing a listener restores the default, which is death.
if (isMainThread && killPastSize) process.on('SIGXFSZ', () => undefined).removeAllListeners('SIGXFSZ');
if (!isMainThread && worker) {
  const post = parentPort.postMessage.bind(parentPort);
  // A worker fails in place of a message, and with `marker` only while that file exists.
  parentPort.postMessage = (...values) =>
    !marker || fs.existsSync(marker) ? FAILURES[worker]() : post(...values);
}
