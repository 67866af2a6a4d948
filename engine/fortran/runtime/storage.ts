import type { Complex } from './complex.ts';
import { fault, type Machine } from './machine.ts';

/**
 * One unit of storage. It is undefined until the program sets it. A pointer or an allocatable array is one
 * cell, holding its target or null. A structure is the cells of its components, one after another.
 */
export type Cell = number | bigint | string | boolean | Complex | Ref | null | undefined;

/** A scalar value. That of a structure is a copy of its cells. */
export type Element = number | bigint | string | boolean | Complex | Cell[];

/** An array value, in array element order. It is never changed once made. */
export interface ArrayValue {
  shape: readonly number[];
  items: readonly Element[];
}

export type Datum = Element | ArrayValue;

export interface Bounds {
  lower: readonly number[];
  extents: readonly number[];
}

export interface Layout extends Bounds {
  /** Cells from one element to the next, along each dimension. */
  strides: readonly number[];
  /** With a vector subscript, the distance of each element from the offset. It replaces the strides. */
  picks: readonly number[] | null;
  /** For an assumed size whose last column is incomplete: how many elements there are. */
  available?: number;
}

export const SCALAR: Layout = { lower: [], extents: [], strides: [], picks: null };

/** A variable, or any part of one: it says where the cells are, and shares them with the whole. */
export class Ref {
  readonly data: Cell[];
  readonly offset: number;
  readonly layout: Layout;
  /** Which characters of each cell's string belong to it. */
  readonly length: number;
  readonly start: number;

  constructor(data: Cell[], offset: number, layout: Layout, length = 0, start = 0) {
    this.data = data;
    this.offset = offset;
    this.layout = layout;
    this.length = length;
    this.start = start;
  }

  get size(): number {
    return sizeOf(this.layout.extents);
  }

  /** Other cells of the same storage. */
  view(offset: number, layout: Layout): Ref {
    return new Ref(this.data, offset, layout, this.length, this.start);
  }
}

export function sizeOf(shape: readonly number[]): number {
  let size = 1;
  for (let axis = 0; axis < shape.length; axis++) size *= shape[axis];
  return size;
}

export function fromOne(extents: readonly number[]): Bounds {
  return { lower: extents.map(() => 1), extents };
}

/** Lays out elements that follow one another at a distance of `stride` cells. */
export function evenLayout({ lower, extents }: Bounds, stride: number): Layout {
  if (extents.length === 0) return SCALAR;
  const strides = [stride];
  for (let axis = 1; axis < extents.length; axis++) strides.push(strides[axis - 1] * extents[axis - 1]);
  return { lower, extents, strides, picks: null };
}

/** The distance between successive elements, or null if it varies. */
export function evenStride({ extents, strides, picks }: Layout): number | null {
  if (picks) return null;
  for (let axis = 1; axis < extents.length; axis++) {
    if (strides[axis] !== strides[axis - 1] * extents[axis - 1]) return null;
  }
  return strides[0] ?? 1;
}

/** Every sum of one distance from each axis, with the first axis varying fastest. */
export function combineAxes(axes: readonly (readonly number[])[]): number[] {
  let sums = [0];
  for (const axis of axes) {
    const longer: number[] = [];
    for (const distance of axis) for (const sum of sums) longer.push(sum + distance);
    sums = longer;
  }
  return sums;
}

export function progression(count: number, first: number, step: number): number[] {
  const terms: number[] = [];
  for (let index = 0; index < count; index++) terms.push(first + index * step);
  return terms;
}

/** Calls `visit` with the cell index of each element, in array element order. */
export function eachAddress(ref: Ref, visit: (address: number, position: number) => void): void {
  const { layout, offset, size } = ref;
  if (size === 0) return;
  const stride = evenStride(layout);
  if (stride !== null) {
    for (let position = 0; position < size; position++) visit(offset + position * stride, position);
    return;
  }
  const distances =
    layout.picks ??
    combineAxes(layout.extents.map((extent, axis) => progression(extent, 0, layout.strides[axis])));
  distances.forEach((distance, position) => visit(offset + distance, position));
}

/** The subscripts of the element at a position in array element order. */
export function subscriptsAt({ lower, extents }: Bounds, position: number): number[] {
  return extents.map(
    (extent, axis) => lower[axis] + (Math.floor(position / sizeOf(extents.slice(0, axis))) % extent),
  );
}

export function checkConformance(first: readonly number[], second: readonly number[]): void {
  for (let axis = 0; axis < first.length; axis++) {
    if (first[axis] !== second[axis])
      fault(`The array shapes (${first.join(',')}) and (${second.join(',')}) do not conform`);
  }
}

/** How values of one type go into cells and come out of them. */
export interface Access {
  load(ref: Ref, address: number): Element | undefined;
  store(ref: Ref, address: number, value: Element | undefined, machine: Machine): void;
}

export const PLAIN_ACCESS: Access = {
  load: (ref, address) => ref.data[address] as Element | undefined,
  store(ref, address, value) {
    ref.data[address] = value as Cell;
  },
};

export function padded(text: string, length: number): string {
  return text.length >= length ? text.slice(0, length) : text.padEnd(length);
}

export function trimmed(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}

export const STRING_ACCESS: Access = {
  load({ data, start, length }, address) {
    const whole = (data[address] as string | undefined) ?? (length === 0 ? '' : undefined);
    return whole === undefined ? undefined : padded(whole.slice(start), length);
  },
  store({ data, start, length }, address, value, machine) {
    const old = (data[address] as string | undefined) ?? '';
    machine.spend((length + old.length) >> 8);
    data[address] =
      value === undefined
        ? undefined
        : padded(old, start) + padded(value as string, length) + old.slice(start + length);
  },
};

/** The elements of an array or a scalar, including any that are undefined. */
export function gather(ref: Ref, access: Access, machine: Machine): ArrayValue {
  const { data, offset, layout, size } = ref;
  machine.temporary(size);
  const items = new Array<Element>(size);
  const stride = access === PLAIN_ACCESS ? evenStride(layout) : null;
  if (stride === null)
    eachAddress(ref, (address, position) => (items[position] = access.load(ref, address) as Element));
  else for (let at = 0; at < size; at++) items[at] = data[offset + at * stride] as Element;
  return { shape: layout.extents, items };
}

export function scatter(ref: Ref, access: Access, items: readonly Element[], machine: Machine): void {
  const { data, offset, layout, size } = ref;
  machine.spend(size);
  const stride = access === PLAIN_ACCESS ? evenStride(layout) : null;
  if (stride === null)
    eachAddress(ref, (address, position) => access.store(ref, address, items[position], machine));
  else for (let at = 0; at < size; at++) data[offset + at * stride] = items[at] as Cell;
}
