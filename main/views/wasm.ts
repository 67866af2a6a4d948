import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';

let compiled: Promise<WebAssembly.Module> | undefined;

/**
 * Node 24's V8 can free a compiled WebAssembly import wrapper twice, and so abort the process, when one thread has
 * dropped an instance and another compiles the same wrapper (mended by V8 commit 9b8ca54d). The generic wrapper
 * is never freed. Turning off the freeing of code instead would leak with every kernel.
 */
function keepGenericWrappers(): void {
  if (/^1[34]\./.test(process.versions.v8)) setFlagsFromString('--wasm-wrapper-tiering-budget=1000000000');
}

/**
 * The kernel's code, compiled once and off this thread. All workers share it, so that a new one starts with
 * the machine code that the others have had optimised.
 */
export function compiledKernel(): Promise<WebAssembly.Module> {
  compiled ??= (async () => {
    keepGenericWrappers();
    const file = createRequire(import.meta.url).resolve('replicad-opencascadejs/wasm');
    return WebAssembly.compile(await readFile(file));
  })().catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}
