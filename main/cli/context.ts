import type { Command } from 'commander';
import { InputError, type Fault, type Problem } from '../../engine/fault.ts';
import type { Progress, Task } from '../library/types.ts';
import { defaultDatabase } from '../locations.ts';
import type { Services } from '../services.ts';
import { printable, printJson, printProblems } from './output.ts';

/** The command line itself is wrong: exit 2. */
export class UsageError extends InputError {}

export function databaseOf(command: Command): string {
  return command.optsWithGlobals<{ db?: string }>().db ?? defaultDatabase();
}

export function wantsJson(command: Command): boolean {
  return command.optsWithGlobals<{ json?: boolean }>().json ?? false;
}

/** Prints `value` for `--json`, and otherwise the lines for a person. */
export function answer(command: Command, value: unknown, lines: () => string | string[]): void {
  if (wantsJson(command)) return printJson(value);
  const text = [lines()].flat().join('\n');
  if (text) console.log(printable(text));
}

export async function withServices<T>(
  command: Command,
  work: (services: Services) => T | Promise<T>,
): Promise<T> {
  const { openServices } = await import('../services.ts');
  const services = await openServices({ database: databaseOf(command) });
  printProblems(services.problems);
  try {
    return await work(services);
  } finally {
    await services.close();
  }
}

/** A failure in the shape that the command's JSON has. */
export function failureJson(
  name: string | undefined,
  failure: { error: Fault; problems: readonly Problem[] },
): object {
  const { error } = failure;
  const alone: Problem = { severity: 'error', file: error.file, line: error.line, text: error.text };
  const problems = failure.problems.length > 0 ? failure.problems : [alone];
  if (name === 'run') return { ok: false, error, outputs: {}, entities: [], properties: null, problems };
  if (name === 'import' || name === 'table' || name === 'check')
    return { ok: false, families: 0, parts: 0, problems, error };
  return { ok: false, error, problems };
}

/** Work that has not stopped this long after Ctrl-C is hung. Ending the process leaves the database whole. */
const CANCEL_MILLISECONDS = 3000;

/** Runs long work with its progress on standard error. Ctrl-C cancels it. */
export async function asTask<T>(work: (task: Required<Task>) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let deadline: NodeJS.Timeout | undefined;
  const cancel = (): void => {
    controller.abort();
    deadline ??= setTimeout(
      () => process.off('SIGINT', cancel).kill(process.pid, 'SIGINT'),
      CANCEL_MILLISECONDS,
    );
  };
  const live = process.stderr.isTTY;
  let shown = performance.now();
  const onProgress = ({ text, done, total }: Progress): void => {
    if (performance.now() - shown < (live ? 100 : 2000)) return;
    shown = performance.now();
    const line = printable(`${done}${total === null ? '' : `/${total}`} ${text}`);
    process.stderr.write(live ? `\r\x1b[K${line.slice(0, process.stderr.columns - 1)}` : `${line}\n`);
  };
  process.on('SIGINT', cancel);
  try {
    return await work({ signal: controller.signal, onProgress });
  } finally {
    clearTimeout(deadline);
    process.off('SIGINT', cancel);
    if (live) process.stderr.write('\r\x1b[K');
  }
}
