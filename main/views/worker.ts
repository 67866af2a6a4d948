import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../engine/fault.ts';
import type { Activity } from '../../engine/kernel/activity.ts';
import { KernelMissing, kernelState, loadKernel, unloadKernel } from '../../engine/kernel/occ/runtime.ts';
import { failureOf } from '../failure.ts';
import { collectGarbage } from './collect.ts';
import { packLayers } from './layers.ts';
import { perform } from './perform.ts';
import type { Order, Outcome, Report, Start } from './protocol.ts';
import type { BuildRequest } from './types.ts';

const port = parentPort!;
const { kernelHeap, renewalHeap } = workerData as Start;
const report = (message: Report, transfer: ArrayBuffer[] = []): void => port.postMessage(message, transfer);

let current: Activity = { step: 'loading' };
let loading: Promise<void> | undefined;
let receiveWasm: (module: WebAssembly.Module) => void;

function announce(activity: Activity): void {
  current = activity;
  report({ kind: 'activity', activity });
}

function load(): Promise<void> {
  if (loading) return loading;
  report({ kind: 'needs-wasm' });
  return (loading = loadKernel(new Promise((resolve) => (receiveWasm = resolve)), kernelHeap));
}

/** Loading is asynchronous and building is not, so a build that turns out to need the kernel starts again. */
async function outcomeOf(request: BuildRequest): Promise<Outcome> {
  try {
    return { layers: packLayers(perform(request, announce), request.aspects) };
  } catch (error) {
    if (error instanceof KernelMissing) {
      announce({ step: 'loading' });
      return load().then(() => outcomeOf(request));
    }
    const fault = error instanceof InputError ? error.fault : failureOf(error).error;
    return { fault: fault.file === null ? { ...fault, ...current.site } : fault };
  }
}

/**
 * Loading the kernel afresh keeps the thread, with its compiled programs and optimised code. After an unusually
 * large build, ending the thread gives back its own heap as well.
 */
function nextState(): 'idle' | 'renewing' | 'spent' {
  const { heap, spoiled } = kernelState();
  if (spoiled || heap > 2 * renewalHeap) return 'spent';
  return heap > renewalHeap ? 'renewing' : 'idle';
}

async function build(request: BuildRequest): Promise<void> {
  const outcome = await outcomeOf(request);
  const buffers = 'layers' in outcome ? outcome.layers.map(([, bytes]) => bytes.buffer) : [];
  const next = nextState();
  report({ kind: 'done', outcome, next }, buffers);
  if (next !== 'renewing') return;
  unloadKernel();
  loading = undefined;
  await collectGarbage();
  await load();
  report({ kind: 'ready' });
}

port.on('message', (order: Order) => {
  if (order.kind === 'wasm') receiveWasm(order.module);
  else void (order.kind === 'warm' ? load() : build(order.request));
});

report({ kind: 'ready' });
