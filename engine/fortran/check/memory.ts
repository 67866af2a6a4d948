import { CELL_BYTES, STORAGE_BYTES, type Machine } from '../runtime/machine.ts';
import {
  evenLayout,
  fromOne,
  PLAIN_ACCESS,
  Ref,
  SCALAR,
  scatter,
  sizeOf,
  STRING_ACCESS,
} from '../runtime/storage.ts';
import type { Access, ArrayValue, Bounds, Cell, Datum, Element } from '../runtime/storage.ts';
import type { DataType, Structure } from './data-types.ts';

/** Cells per element. */
export function widthOf(type: DataType): number {
  return type.derived ? type.derived.structure().blank.length : 1;
}

export function bytesOf(type: DataType, length: number): number {
  if (type.derived) return type.derived.structure().bytes;
  if (type.base === 'character') return 2 * CELL_BYTES + length;
  return type.base === 'complex' ? 6 * CELL_BYTES : CELL_BYTES;
}

export const storageBytes = (type: DataType, size: number, length: number): number =>
  STORAGE_BYTES + size * bytesOf(type, length);

export function accessOf(type: DataType): Access {
  if (type.derived) return structureAccess(type.derived.structure());
  return type.base === 'character' ? STRING_ACCESS : PLAIN_ACCESS;
}

function structureAccess({ blank, owned }: Structure): Access {
  const width = blank.length;
  const hasOwned = owned.length > 0;
  return {
    load: (ref, address) => ref.data.slice(address, address + width),
    store({ data }, address, value, machine) {
      const cells = value as Cell[];
      machine.spend(width >> 2);
      if (hasOwned) for (const { offset, type } of owned) release(data[address + offset], type, machine);
      for (let cell = 0; cell < width; cell++) data[address + cell] = cells[cell];
      if (!hasOwned) return;
      for (const { offset, type } of owned) data[address + offset] = duplicate(cells[offset], type, machine);
    },
  };
}

/**
 * Storage whose cells are undefined, apart from the default values of a structure. For one structure, `first`
 * may give other values.
 */
export function createStorage(
  machine: Machine,
  type: DataType,
  bounds: Bounds,
  length: number,
  area: 'stack' | 'heap',
  first = type.derived?.structure().blank,
): Ref {
  const size = sizeOf(bounds.extents);
  const width = first?.length ?? 1;
  const bytes = storageBytes(type, size, length);
  machine.reserve(bytes, area);
  machine.spend((size * width) >> 3);
  const data = first && size === 1 ? first.slice() : new Array<Cell>(size * width);
  if (first && size > 1) for (let cell = 0; cell < data.length; cell++) data[cell] = first[cell % width];
  if (area === 'heap') machine.allocations.set(data, bytes);
  return new Ref(data, 0, evenLayout(bounds, width), length);
}

export function lengthOf(datum: Datum, rank: number): number {
  const first = rank === 0 ? datum : (datum as ArrayValue).items.find((item) => item !== undefined);
  return typeof first === 'string' ? first.length : 0;
}

/** Storage that holds a value, to stand in for a variable. */
export function temporaryOf(machine: Machine, type: DataType, rank: number, datum: Datum): Ref {
  if (type.derived && rank === 0) return createStorage(machine, type, SCALAR, 0, 'stack', datum as Cell[]);
  const { shape, items } = rank === 0 ? { shape: [], items: [datum as Element] } : (datum as ArrayValue);
  const ref = createStorage(machine, type, fromOne(shape), lengthOf(datum, rank), 'stack');
  if (type.derived) items.forEach((item, index) => copyCells(item as Cell[], ref.data, index));
  else scatter(ref, PLAIN_ACCESS, items, machine);
  return ref;
}

function copyCells(cells: readonly Cell[], data: Cell[], element: number): void {
  cells.forEach((cell, index) => (data[element * cells.length + index] = cell));
}

function duplicate(cell: Cell, type: DataType, machine: Machine): Ref | null {
  if (!(cell instanceof Ref)) return null;
  const copy = createStorage(machine, type, cell.layout, cell.length, 'heap');
  const access = accessOf(type);
  const width = widthOf(type);
  for (let address = 0; address < copy.data.length; address += width) {
    access.store(copy, address, access.load(cell, address), machine);
  }
  return copy;
}

/** Takes allocated storage, and all that its allocatable components hold, off the account. */
export function release(cell: Cell, type: DataType, machine: Machine): void {
  if (!(cell instanceof Ref)) return;
  machine.heap -= machine.allocations.get(cell.data) ?? 0;
  machine.allocations.delete(cell.data);
  const width = widthOf(type);
  for (const owned of type.derived?.structure().owned ?? []) {
    for (let address = owned.offset; address < cell.data.length; address += width) {
      release(cell.data[address], owned.type, machine);
    }
  }
}
