import { hash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import type { SourceFile } from '../../engine/fortran/types.ts';
import { packageRoot } from '../locations.ts';
import type { Layer } from './protocol.ts';
import type { BuildRequest, Geometry } from './types.ts';

const digest = (content: string | Uint8Array): string => hash('sha256', content);

/** The text is kept beside its digest, in case the object is given another. */
const digests = new WeakMap<SourceFile, [text: string, digest: string]>();

function digestOf(file: SourceFile): string {
  const known = digests.get(file);
  if (known?.[0] === file.text) return known[1];
  const fresh = digest(file.text);
  digests.set(file, [file.text, fresh]);
  return fresh;
}

/** JSON alone would write NaN and both infinities alike. */
const spell = (value: unknown): string =>
  JSON.stringify(value, (_, member) =>
    typeof member === 'number' && (!Number.isFinite(member) || Object.is(member, -0))
      ? { number: String(member) }
      : member,
  );

/** Run from source, the version follows the files that decide a shape. */
function stampOfSources(): string {
  const files = ['engine', 'main/views'].flatMap((folder) =>
    readdirSync(path.join(packageRoot, folder), { recursive: true, encoding: 'utf8' }).map((name) =>
      path.join(packageRoot, folder, name),
    ),
  );
  const stamps = [...files.sort(), path.join(packageRoot, 'package.json')].map((file) => {
    const status = statSync(file, { throwIfNoEntry: false });
    return [file, status?.size, status?.mtimeMs];
  });
  return digest(JSON.stringify(stamps));
}

let version = process.env.PLIB_ENGINE_HASH;

interface Keyed {
  key: string;
  geometry: Geometry;
}

/** Keys a geometry by content, and makes equal members of a group one object, which is built once. */
function identify(geometry: Geometry, known: Map<Geometry | string, Keyed>): Keyed {
  const seen = known.get(geometry);
  if (seen) return seen;
  const keyed = contentOf(geometry, known);
  const first = known.get(keyed.key) ?? keyed;
  known.set(geometry, first).set(keyed.key, first);
  return first;
}

function contentOf(geometry: Geometry, known: Map<Geometry | string, Keyed>): Keyed {
  if (geometry.kind === 'step')
    return { geometry, key: digest(spell([geometry.name, digest(geometry.bytes)])) };
  if (geometry.kind === 'program') {
    const { sources, includes = [], ...rest } = geometry.run;
    const files = [sources, includes].map((list) => list.map((file) => [file.name, digestOf(file)]));
    return { geometry, key: digest(spell([files, rest])) };
  }
  const members = geometry.members.map((member) => ({ ...member, ...identify(member.geometry, known) }));
  return {
    geometry: { kind: 'group', members },
    key: digest(spell({ group: members.map(({ key, frame }) => [key, frame]) })),
  };
}

/** The cache key of each layer of a request, and the request's geometry with no member twice. */
export function keysOf(request: BuildRequest): { geometry: Geometry; keyOf(layer: Layer): string } {
  version ??= stampOfSources();
  const { key, geometry } = identify(request.geometry, new Map());
  const common = spell([version, key, request.place, request.project]);
  const keys: Partial<Record<Layer, string>> = {};
  const keyOf = (layer: Layer): string =>
    (keys[layer] ??= digest(`${common} ${layer} ${layer === 'mesh' ? request.tolerance : ''}`));
  return { geometry, keyOf };
}
