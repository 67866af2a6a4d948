import { Worker } from 'node:worker_threads';
import { InputError, type Fault } from '../../engine/fault.ts';
import type { Activity } from '../../engine/kernel/activity.ts';
import { workerFile } from '../locations.ts';
import { megabytes, type Limits } from './limits.ts';
import type { Order, Outcome, Report, Start } from './protocol.ts';
import type { BuildRequest } from './types.ts';
import { compiledKernel } from './wasm.ts';

const SUBJECTS: Record<Activity['step'], string> = {
  loading: 'Starting the geometry kernel',
  program: 'The program',
  boolean: 'The program, at this Boolean operation,',
  reading: 'Reading this file',
  finishing: 'Working out the solid',
  drawing: 'Removing the hidden lines',
};

/** Time during which the process did not run, on a busy or sleeping machine, is granted this often more. */
const EXTENSIONS = 5;

export interface BuilderEvents {
  /** It can take a build. */
  ready(builder: Builder): void;
  /** It has failed while it had no build. */
  lost(builder: Builder, fault: Fault): void;
}

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** One worker thread, which does one build at a time under the time and memory limits. */
export class Builder {
  state: 'starting' | 'idle' | 'busy' | 'ended' = 'starting';
  activity: Activity = { step: 'loading' };
  readonly #worker: Worker;
  readonly #limits: Limits;
  readonly #events: BuilderEvents;
  /** Milliseconds of processor time: when the step started, and what a program used before the kernel loaded. */
  #started = 0;
  #spent = 0;
  #watchdog: NodeJS.Timeout | undefined;
  #deliver: ((outcome: Outcome) => void) | undefined;

  constructor(limits: Limits, events: BuilderEvents) {
    this.#limits = limits;
    this.#events = events;
    this.#worker = new Worker(workerFile('main/views/worker.ts'), {
      execArgv: [],
      workerData: { kernelHeap: limits.kernelHeap, renewalHeap: limits.renewalHeap } satisfies Start,
      resourceLimits: {
        maxOldGenerationSizeMb: megabytes(limits.workerHeap),
        maxYoungGenerationSizeMb: 24,
        stackSizeMb: megabytes(limits.workerStack),
      },
    });
    this.#worker.on('message', (report: Report) => this.#hear(report));
    this.#worker.on('error', (error: NodeJS.ErrnoException) =>
      this.#fail(
        error.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? `needs more than the limit of ${megabytes(limits.workerHeap)} MB of memory`
          : `stopped unexpectedly: ${error.message}`,
      ),
    );
    this.#worker.on('exit', () => this.#fail('stopped unexpectedly'));
    this.#begin(this.activity);
  }

  /** `deliver` is called once, unless the builder is ended first. */
  build(request: BuildRequest, deliver: (outcome: Outcome) => void): void {
    this.state = 'busy';
    this.#deliver = deliver;
    this.activity = { step: 'loading' };
    this.#begin(this.activity);
    this.#send({ kind: 'build', request });
  }

  /** Has it load the kernel, while it goes on taking builds. */
  warm(): void {
    this.#send({ kind: 'warm' });
  }

  keepProcessAlive(keep: boolean): void {
    if (keep) this.#worker.ref();
    else this.#worker.unref();
  }

  async end(): Promise<void> {
    this.state = 'ended';
    clearTimeout(this.#watchdog);
    await this.#worker.terminate();
  }

  #send(order: Order): void {
    this.#worker.postMessage(order);
  }

  #hear(report: Report): void {
    if (this.state === 'ended') return;
    if (report.kind === 'activity') return this.#begin(report.activity);
    if (report.kind === 'needs-wasm') {
      compiledKernel().then(
        (module) => this.#send({ kind: 'wasm', module }),
        (error: Error) => this.#fail(`failed: ${error.message}`),
      );
      return;
    }
    clearTimeout(this.#watchdog);
    this.state = 'idle';
    if (report.kind === 'ready') return this.#events.ready(this);
    if (report.next === 'spent') void this.end();
    if (report.next === 'renewing') {
      this.state = 'starting';
      this.#begin({ step: 'loading' });
    }
    this.#finish(report.outcome);
  }

  #finish(outcome: Outcome): void {
    const deliver = this.#deliver;
    this.#deliver = undefined;
    deliver?.(outcome);
  }

  #begin(activity: Activity): void {
    const [before, { step }] = [this.activity.step, activity];
    this.activity = activity;
    // A program and its Booleans share one allowance, also when it starts again with the kernel loaded.
    if (step === 'boolean' || (step === 'program' && before === 'boolean')) return;
    const spent = step === 'program' ? this.#spent : 0;
    this.#spent = step === 'loading' && before === 'boolean' ? processorTime() - this.#started : 0;
    const limit = step === 'program' ? this.#limits.programTime : this.#limits.kernelTime;
    const start = (this.#started = processorTime() - spent);
    const watch = (wait: number, extensions: number): void => {
      clearTimeout(this.#watchdog);
      this.#watchdog = setTimeout(() => {
        const owed = limit - (processorTime() - start);
        if (owed > limit / 10 && extensions > 0) watch(owed, extensions - 1);
        else this.#fail(`took longer than the limit of ${limit / 1000} s, and was stopped`);
      }, wait).unref();
    };
    watch(limit - spent, EXTENSIONS);
  }

  #fail(predicate: string): void {
    if (this.state === 'ended') return;
    const { fault } = new InputError(`${SUBJECTS[this.activity.step]} ${predicate}.`, this.activity.site);
    void this.end();
    if (this.#deliver) this.#finish({ fault });
    else this.#events.lost(this, fault);
  }
}
