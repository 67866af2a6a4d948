// Plain data with typed arrays in it, as bytes: a length, that much JSON, then the arrays, each aligned to 8.
const ARRAYS = { Float32Array, Float64Array, Uint32Array, Uint8Array };
type Kind = keyof typeof ARRAYS;
type Reference = [path: string[], kind: Kind, offset: number, length: number];

const KINDS = Object.keys(ARRAYS) as Kind[];
const align = (offset: number): number => Math.ceil(offset / 8) * 8;

function withoutArrays(value: unknown, path: string[], found: [string[], ArrayBufferView][]): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value)) {
    found.push([[...path], value]);
    return null;
  }
  let copy: Record<string, unknown> | undefined;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const member = (value as Record<string, unknown>)[key];
    if (typeof member !== 'object') continue;
    path.push(String(key));
    const plain = withoutArrays(member, path, found);
    path.pop();
    if (plain === member) continue;
    copy ??= Object.assign(Array.isArray(value) ? [] : {}, value) as Record<string, unknown>;
    copy[key] = plain;
  }
  return copy ?? value;
}

/** Looking for typed arrays takes longer than the rest, and can be left out for a value that has none. */
export function pack(value: unknown, hasArrays = true): Uint8Array<ArrayBuffer> {
  const found: [string[], ArrayBufferView][] = [];
  const root = hasArrays ? withoutArrays({ value }, [], found) : { value };
  let size = 0;
  const references = found.map(([path, array]): Reference => {
    const kind = KINDS.find((name) => array instanceof ARRAYS[name]);
    if (!kind) throw new TypeError(`Cannot pack a ${array.constructor.name}`);
    const offset = size;
    size = align(size + array.byteLength);
    return [path, kind, offset, array.byteLength / ARRAYS[kind].BYTES_PER_ELEMENT];
  });
  const json = new TextEncoder().encode(JSON.stringify([root, references]));
  const start = align(4 + json.length);
  const bytes = new Uint8Array(start + size);
  new DataView(bytes.buffer).setUint32(0, json.length, true);
  bytes.set(json, 4);
  found.forEach(([, array], i) => {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), start + references[i][2]);
  });
  return bytes;
}

/** The inverse of `pack`; the arrays share the memory of `packed` where they can. Throws if it is cut short. */
export function unpack(packed: Uint8Array): unknown {
  const whole = packed.byteOffset === 0 && packed.byteLength === packed.buffer.byteLength;
  const buffer = (whole ? packed : new Uint8Array(packed)).buffer as ArrayBuffer;
  const length = new DataView(buffer).getUint32(0, true);
  const json = new TextDecoder().decode(new Uint8Array(buffer, 4, length));
  const [root, references] = JSON.parse(json) as [Record<string, unknown>, Reference[]];
  for (const [path, kind, offset, count] of references) {
    const holder = path.slice(0, -1).reduce((node, key) => node[key] as Record<string, unknown>, root);
    holder[path[path.length - 1]] = new ARRAYS[kind](buffer, align(4 + length) + offset, count);
  }
  return root.value;
}
