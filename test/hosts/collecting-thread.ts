// The shell's app thread, where one operation collects the garbage and then waits to be cancelled.
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { operations } from '../../main/api/operations/index.ts';
import '../../main/electron/app-worker.ts';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

operations.libraries.run = async (_input, _services, { signal, onProgress }) => {
  await setImmediate();
  collect();
  onProgress({ text: 'Collected', done: 0, total: 1 });
  await new Promise((resolve) => signal.addEventListener('abort', resolve));
  new BroadcastChannel('cancelled').postMessage(signal.reason.name);
};
