import { InputError } from '../../fault.ts';
import { listed, reject, type Location } from '../diagnostics.ts';
import { complexFit } from '../runtime/arithmetic.ts';
import type { Complex } from '../runtime/complex.ts';
import { CELL_BYTES, type Frame } from '../runtime/machine.ts';
import { checkConformance, sizeOf } from '../runtime/storage.ts';
import type { ArrayValue, Bounds, Datum, Element, Ref } from '../runtime/storage.ts';
import { narrow, type Wide } from '../runtime/wide.ts';
import type { BaseType } from '../syntax/tree.ts';
import {
  describeType,
  fitOf,
  isNumeric,
  isWide,
  sameType,
  type DataType,
  type Indirection,
} from './data-types.ts';
import type { Path } from './paths.ts';
import type { Variable } from './variables.ts';

/** Under WHERE, which elements count. The others are not worked out, and so cannot fail. */
export type Mask = readonly Element[];

/** A checked expression. */
export interface Operand {
  at: Location;
  type: DataType;
  rank: number;
  /** Whether it can be evaluated while compiling. */
  constant: boolean;
  /** Known before the run, where present. */
  value?: Element;
  shape?: readonly number[];
  length?: number;
  evaluate(frame: Frame, mask?: Mask): Datum;
  /** Like `evaluate`, but lets undefined elements through: copying a partly filled array is harmless. */
  copy?(frame: Frame): Datum;
  place?: Place;
  /** NULL(), which suits a pointer of any type. */
  isNull?: boolean;
  /** The argument of NULL, which narrows it to pointers of one type. */
  mold?: Operand;
}

/** The storage that a variable, or part of one, names. */
export interface Place {
  name: string;
  ref(frame: Frame): Ref;
  /** Where `ref` leads, for an element or a component. */
  path?: Path;
  /** Set if this is a named variable as a whole. */
  variable?: Variable;
  /** For a pointer or allocatable: which, and the cell that holds its target. */
  indirect?: Indirection;
  holder?(frame: Frame): Ref;
  /** Whether an array keeps its declared bounds. */
  whole: boolean;
  /** Those bounds, if they are known before the run. */
  bounds?: Bounds | null;
  /** Why it must not be changed, if so. */
  protection: string | null;
  isTarget: boolean;
  hasVectorSubscript?: boolean;
  /** For an array element: the elements from this one to the end of the array. */
  sequence?(frame: Frame): Ref;
  /** For an OPTIONAL argument. */
  present?(frame: Frame): boolean;
}

export type Evaluate<T> = (frame: Frame) => T;
type Compute = (...values: never[]) => Element;

export function literal(at: Location, type: DataType, value: Element): Operand {
  const length = typeof value === 'string' ? value.length : undefined;
  return { at, type, rank: 0, constant: true, value, length, evaluate: () => value };
}

/** The value of an operand, which no longer names storage. */
export function valueOf(operand: Operand, type = operand.type): Operand {
  return { ...operand, type, place: undefined };
}

/** An operand of one of these types. An integer comes as a plain number, to count or index with. */
export function requireType(operand: Operand, what: string, bases: readonly BaseType[]): Operand {
  const { type, rank, value, evaluate } = requireValue(operand, what, bases);
  if (!isWide(type)) return operand;
  return {
    ...operand,
    value: typeof value === 'bigint' ? undefined : value,
    evaluate(frame, mask) {
      const datum = evaluate(frame, mask);
      if (rank > 0) (datum as ArrayValue).items.forEach(narrow);
      return narrow(datum);
    },
  };
}

/** An operand of one of these types. An INTEGER(8) keeps its whole range, as a `Wide`. */
export function requireValue(operand: Operand, what: string, bases: readonly BaseType[]): Operand {
  if (bases.includes(operand.type.base)) return operand;
  const wanted = listed(bases, 'or').toUpperCase();
  return reject(operand.at, `${what} must be ${wanted}, not ${describeType(operand.type)}`);
}

export function requireScalar(operand: Operand, what: string): Operand {
  return operand.rank === 0 ? operand : reject(operand.at, `${what} must be a scalar, not an array`);
}

export function scalarOf<T>(operand: Operand, what: string, ...bases: BaseType[]): Evaluate<T> {
  return requireScalar(requireType(operand, what, bases), what).evaluate as Evaluate<T>;
}

export function arrayOf(operand: Operand): Evaluate<ArrayValue> {
  return operand.evaluate as Evaluate<ArrayValue>;
}

/** The operand's elements; a scalar has one. */
export function itemsOf(operand: Operand): Evaluate<readonly Element[]> {
  const { evaluate } = operand;
  return operand.rank === 0
    ? (frame) => [evaluate(frame) as Element]
    : (frame) => (evaluate(frame) as ArrayValue).items;
}

/** The rank and, if known, the shape that the array operands share. */
export function conform(at: Location, operands: readonly Operand[]): Pick<Operand, 'rank' | 'shape'> {
  const arrays = operands.filter(({ rank }) => rank > 0);
  const rank = arrays[0]?.rank ?? 0;
  const shape = arrays.find((array) => array.shape)?.shape;
  for (const array of arrays) {
    if (array.rank !== rank) reject(at, `Arrays of rank ${rank} and ${array.rank} do not conform`);
    if (shape && array.shape) checkConformance(shape, array.shape);
  }
  return { rank, shape };
}

/** Applies a function of scalars to operands that may be arrays, element by element. */
export function elemental(
  at: Location,
  type: DataType,
  operands: readonly Operand[],
  compute: Compute,
): Operand {
  const apply = compute as (...values: Datum[]) => Element;
  const { rank, shape } = conform(at, operands);
  const constant = operands.every((operand) => operand.constant);
  if (rank > 0) return { at, type, rank, shape, constant, evaluate: overElements(type, operands, apply) };
  const value = fold(operands, apply);
  if (value !== undefined) return literal(at, type, value);
  return { at, type, rank, constant, evaluate: overScalars(operands, apply) };
}

/** A failure is left for the run to meet, since the statement may never be reached. */
function fold(operands: readonly Operand[], apply: (...values: Datum[]) => Element): Element | undefined {
  if (operands.some(({ value }) => value === undefined || typeof value === 'string')) return undefined;
  try {
    return apply(...operands.map(({ value }) => value as Element));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function overScalars(
  operands: readonly Operand[],
  apply: (...values: Datum[]) => Element,
): Evaluate<Element> {
  const parts = operands.map(({ evaluate }) => evaluate);
  const [first, second] = parts;
  if (operands.some(({ type }) => type.base === 'character')) {
    return (frame) => {
      const values = parts.map((part) => part(frame));
      chargeStrings(frame, values);
      return apply(...values);
    };
  }
  if (parts.length === 1) return (frame) => apply(first(frame));
  if (parts.length > 2) return (frame) => apply(...parts.map((part) => part(frame)));
  const known = operands[1].value;
  return known === undefined
    ? (frame) => apply(first(frame), second(frame))
    : (frame) => apply(first(frame), known);
}

function chargeStrings({ machine }: Frame, values: readonly Datum[]): void {
  for (const value of values) if (typeof value === 'string') machine.spend(value.length >> 4);
}

/** One or two operands of numbers are the usual case, and have a loop of their own. */
function overElements(
  type: DataType,
  operands: readonly Operand[],
  apply: (...values: Datum[]) => Element,
): Operand['evaluate'] {
  const general = overAnyElements(type, operands, apply);
  const isPlain = ({ base }: DataType): boolean => base !== 'complex' && base !== 'character';
  if (operands.length > 2 || !isPlain(type) || !operands.every((operand) => isPlain(operand.type)))
    return general;
  const [first, second] = [operands[0].evaluate, operands.at(1)?.evaluate];
  const [firstIsArray, secondIsArray] = operands.map(({ rank }) => rank > 0);
  return (frame, mask) => {
    if (mask) return general(frame, mask);
    const left = first(frame) as ArrayValue;
    const right = second?.(frame) as ArrayValue;
    if (firstIsArray && secondIsArray) checkConformance(left.shape, right.shape);
    const { shape, items: given } = firstIsArray ? left : right;
    frame.machine.temporary(given.length);
    const items = new Array<Element>(given.length);
    for (let at = 0; at < items.length; at++) {
      const value = firstIsArray ? left.items[at] : left;
      items[at] = second ? apply(value, secondIsArray ? right.items[at] : right) : apply(value);
    }
    return { shape, items };
  };
}

function overAnyElements(
  { base }: DataType,
  operands: readonly Operand[],
  apply: (...values: Datum[]) => Element,
): Operand['evaluate'] {
  const arrayIndices = operands.flatMap(({ rank }, index) => (rank > 0 ? [index] : []));
  const hasStrings = operands.some(({ type }) => type.base === 'character');
  return (frame, mask) => {
    const { machine } = frame;
    const values = operands.map(({ evaluate }) => evaluate(frame, mask));
    const arrays = arrayIndices.map((index) => values[index] as ArrayValue);
    const { shape } = arrays[0];
    for (const array of arrays) checkConformance(shape, array.shape);
    const size = sizeOf(shape);
    machine.temporary(size);
    if (base === 'complex' || base === 'character') machine.reserve(4 * CELL_BYTES * size);
    const items = new Array<Element>(size);
    for (let position = 0; position < size; position++) {
      if (mask && !mask[position]) continue;
      for (let array = 0; array < arrays.length; array++)
        values[arrayIndices[array]] = arrays[array].items[position];
      if (hasStrings) chargeStrings(frame, values);
      const item = apply(...values);
      if (typeof item === 'string') machine.reserve(item.length);
      items[position] = item;
    }
    return { shape, items };
  };
}

export function isAssignable(from: DataType, to: DataType): boolean {
  return (isNumeric(from) && isNumeric(to)) || (from.derived ? sameType(from, to) : from.base === to.base);
}

/** Converts as assignment does. */
export function convert(operand: Operand, to: DataType): Operand {
  const { at, type: from } = operand;
  if (!isAssignable(from, to)) reject(at, `${describeType(from)} cannot be converted to ${describeType(to)}`);
  if (sameType(from, to)) return operand;
  const widens =
    from.base === to.base
      ? to.kind > from.kind
      : from.base === 'integer' && !isWide(from) && to.base === 'real' && to.kind === 8;
  if (widens || from.base === 'logical') return valueOf(operand, to);
  if (to.base === 'complex') {
    const fit = complexFit(to.kind);
    return elemental(
      at,
      to,
      [operand],
      from.base === 'complex' ? fit : (re: Wide) => fit({ re: Number(re), im: 0 }),
    );
  }
  const fit = fitOf(to);
  const cut =
    to.base === 'integer'
      ? (value: Wide) => fit(Math.trunc(Number(value)))
      : (value: Wide) => fit(Number(value));
  return elemental(at, to, [operand], from.base === 'complex' ? ({ re }: Complex) => cut(re) : cut);
}
