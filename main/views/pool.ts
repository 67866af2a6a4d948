import { InputError, type Fault } from '../../engine/fault.ts';
import { Builder } from './builder.ts';
import type { Limits } from './limits.ts';
import type { Outcome } from './protocol.ts';
import type { BuildOptions, BuildRequest } from './types.ts';

export interface Job<Result> {
  /** Jobs with the same key share one build. */
  key: string;
  request: BuildRequest;
  /** Called once for the build, even if nobody waits for it any more. */
  finish(outcome: Outcome): Result;
}

interface Task<Result> {
  job: Job<Result>;
  waiters: Set<{ background: boolean; resolve(result: Result): void }>;
  builder?: Builder;
  deadline?: NodeJS.Timeout;
}

const CLOSED = new InputError('The build was stopped because PLIB Studio is closing.').fault;

const isUrgent = (task: Task<unknown>): boolean => [...task.waiters].some((waiter) => !waiter.background);

/**
 * Hands builds to workers. A worker gets a build only once it is ready, so that none waits for a new worker
 * to start while a warm one comes free.
 */
export class Pool<Result> {
  readonly #size: number;
  readonly #limits: Limits;
  /** Queued and running, oldest first. */
  readonly #tasks = new Map<string, Task<Result>>();
  #builders: Builder[] = [];
  #warm = false;
  #closed = false;

  constructor(size: number, limits: Limits) {
    this.#size = Math.max(1, size);
    this.#limits = limits;
  }

  run(job: Job<Result>, { signal, background = false }: BuildOptions): Promise<Result> {
    if (this.#closed) return Promise.resolve(job.finish({ fault: CLOSED }));
    const task: Task<Result> = this.#tasks.get(job.key) ?? { job, waiters: new Set() };
    this.#tasks.set(job.key, task);
    clearTimeout(task.deadline);
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        task.waiters.delete(waiter);
        if (task.waiters.size === 0) this.#abandon(task);
        reject(signal?.reason);
      };
      const waiter = {
        background,
        resolve(result: Result): void {
          signal?.removeEventListener('abort', leave);
          resolve(result);
        },
      };
      task.waiters.add(waiter);
      signal?.addEventListener('abort', leave, { once: true });
      this.#dispatch();
    });
  }

  /** From now on, keeps at least one worker, and has every worker load the kernel. */
  warm(): void {
    if (this.#warm) return;
    this.#warm = true;
    for (const builder of this.#builders) builder.warm();
    this.#dispatch();
  }

  async close(): Promise<void> {
    this.#closed = true;
    const ending = this.#builders.splice(0).map((builder) => builder.end());
    for (const task of [...this.#tasks.values()]) this.#settle(task, { fault: CLOSED });
    await Promise.all(ending);
  }

  /** A running build gets a little longer, since most end sooner than a new worker could start. */
  #abandon(task: Task<Result>): void {
    const { builder } = task;
    const drop = (): void => {
      if (builder?.state === 'busy' && builder.activity.step === 'loading') return this.#abandon(task);
      void builder?.end();
      this.#tasks.delete(task.job.key);
      this.#dispatch();
    };
    if (!builder) return drop();
    task.deadline = setTimeout(drop, this.#limits.abandonedTime).unref();
    this.#dispatch();
  }

  #settle(task: Task<Result>, outcome: Outcome): void {
    clearTimeout(task.deadline);
    this.#tasks.delete(task.job.key);
    // The next build starts before this one is unpacked.
    this.#dispatch();
    const result = task.job.finish(outcome);
    for (const waiter of task.waiters) waiter.resolve(result);
  }

  /** If the last worker cannot even start, trying again at once would fail for ever. */
  #lose(lost: Builder, fault: Fault): void {
    this.#builders = this.#builders.filter((builder) => builder !== lost);
    if (this.#builders.length > 0) return;
    this.#warm = false;
    const stranded = [...this.#tasks.values()];
    this.#tasks.clear();
    for (const task of stranded) this.#settle(task, { fault });
  }

  #start(): void {
    const events = { ready: () => this.#dispatch(), lost: this.#lose.bind(this) };
    const builder = new Builder(this.#limits, events);
    this.#builders.push(builder);
    if (this.#warm) builder.warm();
  }

  /** The queued tasks that may start now. Background work leaves one worker free where there are several. */
  #startable(): Task<Result>[] {
    const running = this.#builders.filter((builder) => builder.state === 'busy').length;
    const urgent: Task<Result>[] = [];
    const background: Task<Result>[] = [];
    for (const task of this.#tasks.values()) {
      if (urgent.length >= this.#size - running) break;
      if (!task.builder) (isUrgent(task) ? urgent : background).push(task);
    }
    return urgent.length > 0
      ? urgent
      : background.slice(0, Math.max(0, Math.max(1, this.#size - 1) - running));
  }

  #dispatch(): void {
    if (this.#closed) return;
    this.#builders = this.#builders.filter((builder) => builder.state !== 'ended');
    if (this.#warm && this.#builders.length === 0) this.#start();
    let starting = this.#builders.filter((builder) => builder.state === 'starting').length;
    for (const task of this.#startable()) {
      task.builder = this.#builders.find((builder) => builder.state === 'idle');
      if (task.builder) task.builder.build(task.job.request, (outcome) => this.#settle(task, outcome));
      else if (starting > 0) starting -= 1;
      else this.#start();
    }
    const awaited = [...this.#tasks.values()].some((task) => task.waiters.size > 0);
    for (const builder of this.#builders) builder.keepProcessAlive(awaited);
  }
}
