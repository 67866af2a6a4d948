const MEGABYTE = 2 ** 20;

export interface Limits {
  /** Milliseconds for a program and its Boolean operations together. */
  programTime: number;
  /** Milliseconds for any other step, such as reading a STEP file or removing hidden lines. */
  kernelTime: number;
  /** Milliseconds that a build may go on when nobody waits for it: about what a new worker costs. */
  abandonedTime: number;
  /** Bytes of kernel heap past which a worker loads the kernel afresh. */
  renewalHeap: number;
  /** Bytes of kernel heap past which a build fails. */
  kernelHeap: number;
  /** Bytes of a worker's own objects. */
  workerHeap: number;
  workerStack: number;
  memoryCache: number;
  diskCache: number;
}

export const LIMITS: Limits = {
  programTime: 9_000,
  kernelTime: 120_000,
  abandonedTime: 1_000,
  renewalHeap: 120 * MEGABYTE,
  kernelHeap: 1536 * MEGABYTE,
  workerHeap: 1024 * MEGABYTE,
  workerStack: 128 * MEGABYTE,
  memoryCache: 24 * MEGABYTE,
  diskCache: 512 * MEGABYTE,
};

export const megabytes = (bytes: number): number => Math.round(bytes / MEGABYTE);
