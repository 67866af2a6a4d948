import { Worker } from 'node:worker_threads';
import type { Problem } from '../../../engine/fault.ts';
import { workerFile } from '../../locations.ts';
import type { ImportReport, LibraryFiles, Progress, Task } from '../types.ts';

/** With what lives outside the heap, this keeps an import under about 1.2 GB. */
const HEAP_MEGABYTES = 700;

export interface ImportJob {
  database: string;
  source: readonly string[] | LibraryFiles;
  dryRun: boolean;
}

/** The worker is busy and takes no messages, so it looks at `cancel[0]` as it goes. */
export type WorkerData = ImportJob & { cancel: Int32Array };

export type WorkerMessage = { progress: Progress } | { report: ImportReport };

export function failedImport(problems: Problem[]): ImportReport {
  return { ok: false, families: 0, parts: 0, problems, changes: [] };
}

/** Settles once the worker has let go of the database. Rejects with the signal's reason if it stopped in time. */
export function importInWorker(job: ImportJob, { signal, onProgress }: Task): Promise<ImportReport> {
  signal?.throwIfAborted();
  const workerData: WorkerData = { ...job, cancel: new Int32Array(new SharedArrayBuffer(4)) };
  const cancel = (): void => void Atomics.store(workerData.cancel, 0, 1);
  const worker = new Worker(workerFile('main/library/import/import-worker.ts'), {
    workerData,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });
  signal?.addEventListener('abort', cancel);
  let report: ImportReport | undefined;
  let failure: unknown;
  worker.on('message', (message: WorkerMessage) => {
    if ('report' in message) report = message.report;
    else onProgress?.(message.progress);
  });
  worker.on('error', (error: NodeJS.ErrnoException) => {
    failure = error;
    if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') return;
    const text = `The import needs more than the limit of ${HEAP_MEGABYTES} MB of memory. Split the library into smaller ones.`;
    report = failedImport([{ severity: 'error', file: null, line: null, text }]);
  });
  return new Promise((resolve, reject) => {
    worker.on('exit', () => {
      signal?.removeEventListener('abort', cancel);
      if (report) resolve(report);
      else
        reject(
          signal?.aborted ? signal.reason : (failure ?? new Error('The import stopped without an answer.')),
        );
    });
  });
}
