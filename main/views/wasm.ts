import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';

let compiled: Promise<WebAssembly.Module> | undefined;

/**
 * Node 24's V8 can free a WebAssembly import wrapper twice, and so abort the process, when one thread has dropped an
 * instance and another calls through the same wrapper (mended by V8 commit 9b8ca54d). Code that is never freed is safe.
 */
function keepDeadCode(): void {
  if (/^1[34]\./.test(process.versions.v8)) setFlagsFromString('--no-wasm-code-gc');
}

/**
 * The kernel's code, compiled once and off this thread. All workers share it, so that a new one starts with
 * the machine code that the others have had optimised.
 */
export function compiledKernel(): Promise<WebAssembly.Module> {
  compiled ??= (async () => {
    keepDeadCode();
    const file = createRequire(import.meta.url).resolve('replicad-opencascadejs/wasm');
    return WebAssembly.compile(await readFile(file));
  })().catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}
