import { createHash, randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, readdir, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';

const CHECKSUM_BYTES = 32;
/** An entry, or the draft of one. Nothing else in the folder is ever removed. */
const OURS = /^[0-9a-f]{64}(\.[0-9a-f]{12})?\.shape$/;
/** The folder is measured about this often while its capacity is written. */
const SWEEPS = 32;
const BLOCK = 4096;
/** Milliseconds after which entries that were read are marked as used, together. */
const MARKING_DELAY = 2000;

const checksum = (key: string, bytes: Uint8Array): Buffer =>
  createHash('sha256').update(key).update(bytes).digest();

const footprint = (size: number): number => Math.ceil(size / BLOCK) * BLOCK;

/**
 * Bytes by key, a file each, shared between processes without locks: an entry appears whole by renaming,
 * and one that is damaged all the same fails its checksum. Any failure is a miss.
 */
export class DiskCache {
  readonly #folder: string;
  readonly #capacity: number;
  readonly #pending = new Set<Promise<unknown>>();
  readonly #used = new Set<string>();
  #marking: NodeJS.Timeout | undefined;
  #sweeping = false;

  constructor(folder: string, capacity: number) {
    this.#folder = folder;
    this.#capacity = capacity;
  }

  /** Reads at once: an entry is small, and takes less time than a turn through the thread pool would. */
  get(key: string): Uint8Array | null {
    let content: Buffer;
    try {
      // A miss is common, and an exception costs more than asking first.
      if (!existsSync(this.#file(key))) return null;
      content = readFileSync(this.#file(key));
    } catch {
      return null;
    }
    const bytes = content.subarray(CHECKSUM_BYTES);
    if (!checksum(key, bytes).equals(content.subarray(0, CHECKSUM_BYTES))) return null;
    this.#used.add(key);
    this.#marking ??= setTimeout(() => this.#markUsed(), MARKING_DELAY).unref();
    return bytes;
  }

  /** Writes once whoever waits for the entry has had it. */
  put(key: string, bytes: Uint8Array): void {
    if (bytes.length < this.#capacity / 4)
      this.#inBackground(setImmediate().then(() => this.#write(key, bytes)));
  }

  /** Waits for what is still being written. */
  async flush(): Promise<void> {
    this.#markUsed();
    await Promise.all(this.#pending);
  }

  #markUsed(): void {
    clearTimeout(this.#marking);
    this.#marking = undefined;
    const now = new Date();
    for (const key of this.#used) this.#inBackground(utimes(this.#file(key), now, now));
    this.#used.clear();
  }

  #file(name: string): string {
    return `${this.#folder}${path.sep}${name}.shape`;
  }

  #inBackground(work: Promise<unknown>): void {
    const settled: Promise<unknown> = work.catch(() => undefined).then(() => this.#pending.delete(settled));
    this.#pending.add(settled);
  }

  async #write(key: string, bytes: Uint8Array): Promise<void> {
    const draft = this.#file(`${key}.${randomBytes(6).toString('hex')}`);
    const content = Buffer.concat([checksum(key, bytes), bytes]);
    try {
      await writeFile(draft, content).catch(async () => {
        await mkdir(this.#folder, { recursive: true });
        await writeFile(draft, content);
      });
      await rename(draft, this.#file(key));
    } catch {
      await rm(draft, { force: true });
    }
    // A lottery on the key bounds the folder even when every process writes only a little.
    const ticket = parseInt(key.slice(0, 8), 16) / 2 ** 32;
    if (ticket < (SWEEPS * footprint(content.length)) / this.#capacity && !this.#sweeping) {
      this.#sweeping = true;
      await this.#sweep().finally(() => (this.#sweeping = false));
    }
  }

  /** Keeps the entries used last, up to three quarters of the capacity. */
  async #sweep(): Promise<void> {
    const entries = [];
    for (const name of (await readdir(this.#folder)).filter((name) => OURS.test(name))) {
      const file = path.join(this.#folder, name);
      const status = await stat(file).catch(() => null);
      if (status) entries.push({ file, size: footprint(status.size), used: status.mtimeMs });
    }
    let kept = 0;
    for (const { file, size } of entries.sort((a, b) => b.used - a.used)) {
      kept += size;
      if (kept > this.#capacity * 0.75) await rm(file, { force: true }).catch(() => undefined);
    }
  }
}
