import { setImmediate } from 'node:timers/promises';

/**
 * Collects this thread's garbage now. The inspector offers that without a V8 flag, which would hold for the whole
 * process. Where there is no inspector, the garbage waits for the next collection.
 */
export async function collectGarbage(): Promise<void> {
  try {
    const session = new (await import('node:inspector/promises')).Session();
    session.connect();
    // The answer comes from inside V8's own task, which must have ended before its session does.
    await session.post('HeapProfiler.collectGarbage').finally(() => setImmediate());
    session.disconnect();
  } catch {
    // Nothing depends on it but the time at which memory is freed.
  }
}
