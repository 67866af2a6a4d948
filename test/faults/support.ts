// The real command line, under faults that the operating system makes.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import path from 'node:path';
import { expect } from 'vitest';
import { commandLine, finish } from '../support/cli.ts';

const SABOTEUR = pathToFileURL(path.join(import.meta.dirname, 'saboteur.js'));

/** Root is bound by permissions once it has lost this capability, and can still read its own checkout. */
const AS_ANYONE =
  process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : [];

export const linux = process.platform === 'linux';

function peakMegabytes(pid) {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;
  } catch {
    return 0;
  }
}

/**
 * Kills the process once the kernel has counted more resident memory than this, as a container would. RLIMIT_DATA
 * and RLIMIT_AS cannot serve: they count what V8 reserves for each thread and never touches.
 */
export function capMemory(child, megabytes) {
  const memory = { peak: 0 };
  const timer = setInterval(() => {
    memory.peak = Math.max(memory.peak, peakMegabytes(child.pid));
    if (memory.peak > megabytes) child.kill('SIGKILL');
  }, 5);
  child.on('exit', () => clearInterval(timer));
  return memory;
}

/**
 * As `commandLine`, with `startUnder` and `under`, which take a fault before the arguments. No file may grow past
 * `fileBytes`, `anyone` has permissions bind root too, `env` adds variables, and `sabotage` goes to saboteur.js.
 */
export function faultyCommandLine() {
  const cli = commandLine();
  function startUnder({ fileBytes, anyone, env, sabotage }, ...args) {
    const blocks = fileBytes === undefined ? 'unlimited' : fileBytes / 512;
    const command = [...(anyone ? AS_ANYONE : []), ...cli.launcher, ...args];
    const preload = sabotage && { NODE_OPTIONS: `--import=${SABOTEUR}`, SABOTAGE: JSON.stringify(sabotage) };
    return spawn('sh', ['-c', `ulimit -c 0; ulimit -f ${blocks}; exec "$@"`, 'sh', ...command], {
      cwd: cli.folder,
      env: { ...cli.env, ...env, ...preload },
    });
  }
  return { ...cli, startUnder, under: (fault, ...args) => finish(startUnder(fault, ...args)) };
}

/** Exit 1, with the cause in plain words and nothing of a crash. */
export function expectRefusal({ code, stderr }, cause) {
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at .*:\d+|unexpectedly|FATAL|\b(Range|Type|Syntax)Error/m);
  expect(code).toBe(1);
}

/** A STEP file without its time stamp. */
export const timeless = (file) => readFileSync(file, 'latin1').replace(/FILE_NAME.*/, '');

/** Calls the API of the `plib serve` that printed this address. A body that is text goes as it is. */
export const apiAt = (address) => (name, body) =>
  fetch(new URL(`/api/${name}${address.search}`, address), {
    method: 'POST',
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
