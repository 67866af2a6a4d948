// What passes between the pool and a worker.
import type { Fault } from '../../engine/fault.ts';
import type { Activity } from '../../engine/kernel/activity.ts';
import type { Aspect } from '../../engine/view/body.ts';
import type { Limits } from './limits.ts';
import type { BuildRequest } from './types.ts';

/** A build is cached in layers: its outline, which is a `Built` with bare bodies, and each aspect of them. */
export type Layer = 'outline' | Aspect;

/** Packed layers. A build that fails has an outline alone. */
export type Layers = [layer: Layer, bytes: Uint8Array<ArrayBuffer>][];

export type Outcome = { layers: Layers } | { fault: Fault };

/** What a worker is started with. */
export type Start = Pick<Limits, 'kernelHeap' | 'renewalHeap'>;

export type Order =
  | { kind: 'build'; request: BuildRequest }
  /** Load the kernel between builds. */
  | { kind: 'warm' }
  | { kind: 'wasm'; module: WebAssembly.Module };

export type Report =
  | { kind: 'ready' }
  | { kind: 'needs-wasm' }
  | { kind: 'activity'; activity: Activity }
  /** A worker that is `renewing` its kernel reports `ready` again. One that is `spent` must be ended. */
  | { kind: 'done'; outcome: Outcome; next: 'idle' | 'renewing' | 'spent' };
