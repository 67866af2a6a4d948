import { availableParallelism } from 'node:os';
import { InputError, type Fault } from '../../engine/fault.ts';
import { Recent } from '../../engine/recent.ts';
import { unpack } from '../../engine/view/codec.ts';
import { DiskCache } from './disk-cache.ts';
import { keysOf } from './keys.ts';
import { hasBodies, joinLayers } from './layers.ts';
import { LIMITS } from './limits.ts';
import { Pool } from './pool.ts';
import type { Layer, Outcome } from './protocol.ts';
import type { BuildOptions, BuildRequest, Built, Views, ViewsOptions } from './types.ts';

type Unpacked = Map<Layer, unknown>;

const failed = (error: Fault): Built => ({ error, problems: [], outputs: {}, model: null });

function objectionTo({ tolerance }: BuildRequest): Fault | null {
  if (tolerance === undefined || (tolerance > 0 && Number.isFinite(tolerance))) return null;
  return new InputError(`The tolerance is ${tolerance}. It must be a positive number of millimetres.`).fault;
}

/** Answers share their data with the cache, and must be left as they are. */
export function createViews(options: ViewsOptions): Views {
  const limits = { ...LIMITS, ...options.limits };
  const memory = new Recent<string, Uint8Array>(limits.memoryCache);
  const disk = options.cacheFolder === null ? null : new DiskCache(options.cacheFolder, limits.diskCache);
  const pool = new Pool<Unpacked>(options.workers ?? Math.min(2, availableParallelism()), limits);

  /** Memory holds packed bytes too: as objects, a B-rep takes several times the room. */
  function recall(key: string): unknown {
    const known = memory.get(key);
    const bytes = known ?? disk?.get(key);
    if (bytes && !known) memory.set(key, bytes, bytes.length);
    return bytes ? unpack(bytes) : undefined;
  }

  /** A failure is not kept: it may be due to a limit that the next attempt stays within. */
  function remember(outcome: Outcome, keyOf: (layer: Layer) => string): Unpacked {
    if ('fault' in outcome) return new Map([['outline', failed(outcome.fault)]]);
    const layers: Unpacked = new Map(outcome.layers.map(([layer, bytes]) => [layer, unpack(bytes)]));
    const outline = layers.get('outline') as Built;
    for (const [layer, bytes] of outline.error ? [] : outcome.layers) {
      if (layer !== 'outline' && !hasBodies(outline)) continue;
      memory.set(keyOf(layer), bytes, bytes.length);
      disk?.put(keyOf(layer), bytes);
    }
    return layers;
  }

  async function build(request: BuildRequest, buildOptions: BuildOptions = {}): Promise<Built> {
    buildOptions.signal?.throwIfAborted();
    const objection = objectionTo(request);
    if (objection) return failed(objection);
    const { geometry, keyOf } = keysOf(request);
    const aspects = request.project ? [] : [...new Set(request.aspects)].sort();
    const layers: Unpacked = new Map();
    const outline = recall(keyOf('outline')) as Built | undefined;
    if (outline) {
      layers.set('outline', outline);
      for (const aspect of hasBodies(outline) ? aspects : []) layers.set(aspect, recall(keyOf(aspect)));
    }
    const missing = aspects.filter((aspect) => layers.get(aspect) === undefined);
    if (outline && (missing.length === 0 || !hasBodies(outline))) return joinLayers(layers, aspects);
    const job = {
      key: [keyOf('outline'), ...missing.map(keyOf)].join(),
      request: { ...request, geometry, aspects: missing },
      finish: (outcome: Outcome) => remember(outcome, keyOf),
    };
    return joinLayers(new Map([...layers, ...(await pool.run(job, buildOptions))]), aspects);
  }

  return {
    build,
    warm: () => pool.warm(),
    async close() {
      await pool.close();
      await disk?.flush();
    },
  };
}
