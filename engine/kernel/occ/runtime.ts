// The one place that loads Open CASCADE and decides how long its objects live.
import type { OpenCascadeInstance, TopoDS_Shape } from 'replicad-opencascadejs';

export type Shape = TopoDS_Shape;

/** Thrown at any use of the kernel before `loadKernel` has finished. */
export class KernelMissing extends Error {}

/** The kernel could not do what it was asked. */
export class KernelFailure extends Error {
  /** It crashed or ran out of memory, which says nothing of the solid. */
  readonly fatal: boolean;

  constructor(cause: string, fatal = false) {
    super(cause);
    this.fatal = fatal;
  }
}

const MISSING = new Proxy({} as OpenCascadeInstance, {
  get(): never {
    throw new KernelMissing();
  },
});

export let oc = MISSING;

interface Handle {
  delete(): void;
  Nullify?(): void;
}

let spoiled = false;
/** The heap has been refused more room. The kernel may hide that, and answer with half a result. */
let exhausted: KernelFailure | null = null;
const owned: Handle[] = [];

function limitHeap(most: number): void {
  const memory = oc.wasmMemory;
  const grow = memory.grow.bind(memory);
  const refusal = `the geometry kernel needs more than the limit of ${Math.round(most / 2 ** 20)} MB of memory`;
  // Having been refused, the allocator asks for less before it gives up.
  memory.grow = (pages: number): number => {
    exhausted = new KernelFailure(refusal, true);
    if (memory.buffer.byteLength + pages * 2 ** 16 > most) throw exhausted;
    const before = grow(pages);
    exhausted = null;
    return before;
  };
}

/** Loads the kernel into this thread, given its compiled WebAssembly and the most bytes of its heap. It prints nothing. */
export async function loadKernel(code: Promise<WebAssembly.Module>, heap = Infinity): Promise<void> {
  const [{ default: start }, module] = await Promise.all([import('replicad-opencascadejs'), code]);
  const silence = (): void => undefined;
  oc = await start({
    print: silence,
    printErr: silence,
    instantiateWasm: (imports: WebAssembly.Imports, use: (instance: WebAssembly.Instance) => void) =>
      use(new WebAssembly.Instance(module, imports)),
  });
  limitHeap(heap);
}

/** Lets go of the kernel and all its shapes, between two pieces of work. The collector then frees its heap. */
export function unloadKernel(): void {
  oc = MISSING;
}

/** Gives a value that belongs to the kernel that is loaded, and that is dropped with it. */
export function perKernel<T>(make: () => T): () => T {
  const values = new WeakMap<OpenCascadeInstance, T>();
  return () => values.get(oc) ?? values.set(oc, make()).get(oc)!;
}

/**
 * `heap` is in bytes, and zero before loading. Most of the binding's destructors do nothing, so the heap
 * only grows, and the kernel must be loaded afresh in time. One that is `spoiled` must not be used again:
 * an exception that leaves the WebAssembly does not unwind its stack.
 */
export const kernelState = (): { heap: number; spoiled: boolean } => ({
  heap: oc === MISSING ? 0 : oc.wasmMemory.buffer.byteLength,
  spoiled: spoiled || exhausted !== null,
});

/** Frees the object when the innermost `scoped` ends. */
export function own<T extends Handle>(handle: T): T {
  owned.push(handle);
  return handle;
}

/** A shape must let go of its geometry before it is deleted. */
export function release(handle: Handle): void {
  handle.Nullify?.();
  handle.delete();
}

/** A further reference to the shape, which outlives the scope until it is given to `own` or `release`. */
export const retain = (shape: Shape): Shape => shape.Oriented(shape.Orientation());

function translate(error: unknown): unknown {
  if (exhausted) return exhausted;
  if (error instanceof WebAssembly.RuntimeError) {
    spoiled = true;
    return new KernelFailure(`the geometry kernel crashed (${error.message})`, true);
  }
  if (error instanceof Error) return error;
  spoiled = true;
  const [type, message] = oc.getExceptionMessage(error as never);
  return new KernelFailure(message || type);
}

/** Runs work that uses the kernel, frees what it owned, and reports the kernel's exceptions as KernelFailure. */
export function scoped<T>(work: () => T): T {
  const mark = owned.length;
  try {
    const result = work();
    if (exhausted) throw exhausted;
    return result;
  } catch (error) {
    throw translate(error);
  } finally {
    const handles = owned.splice(mark).reverse();
    if (!spoiled && !exhausted) handles.forEach(release);
  }
}

/** Like `scoped`, for work that makes a shape: that alone passes to the scope outside. */
export const scopedShape = (work: () => Shape): Shape => own(scoped(() => retain(work())));

/** Like `scopedShape`, but null where the kernel gives up without having crashed. */
export function unlessFailed(work: () => Shape): Shape | null {
  try {
    return scopedShape(work);
  } catch (error) {
    if (error instanceof KernelFailure && !error.fatal) return null;
    throw error;
  }
}
