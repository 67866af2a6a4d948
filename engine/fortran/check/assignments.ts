import { reject } from '../diagnostics.ts';
import { fault, type Frame } from '../runtime/machine.ts';
import { checkConformance, eachAddress, fromOne, PLAIN_ACCESS, SCALAR, scatter } from '../runtime/storage.ts';
import type { ArrayValue, Datum, Element, Ref } from '../runtime/storage.ts';
import type { Assignment } from '../syntax/tree.ts';
import { callAssignment } from './calls.ts';
import { describeRank, describeType, sameType } from './data-types.ts';
import { definable, targetIn, type Designator } from './designators.ts';
import { checkAll, checkExpression } from './expressions.ts';
import { accessOf, createStorage, release } from './memory.ts';
import { conform, convert, isAssignable, type Evaluate, type Mask, type Operand } from './operand.ts';
import { addressOn, startOf } from './paths.ts';
import { isProcedure, type Scope } from './scope.ts';

export interface CheckedAssignment {
  rank: number;
  run(frame: Frame): void;
  /** Works out the value and the place, and returns what stores one in the other. For WHERE and FORALL. */
  prepare?(frame: Frame, mask?: ArrayValue): () => void;
}

export function checkAssignment(scope: Scope, statement: Assignment): CheckedAssignment {
  const { target: left } = statement;
  if (
    left.is === 'apply' &&
    left.base.is === 'name' &&
    left.args.every(({ value }) => value.is !== 'range')
  ) {
    const entity = scope.find(left.base);
    const what =
      entity && isProcedure(entity) && !entity.isDummy ? 'is a procedure' : 'is not declared as an array';
    if (!entity?.dimensions)
      scope.unknown(left.base, `${left.base.name} ${what}, so no element of it can be set`);
  }
  const [target, value] = checkAll(scope, [left, statement.value], checkExpression);
  if (statement.is === 'pointer-assignment') {
    const place = definable(scope, target, 'association');
    if (place.indirect !== 'pointer') reject(target.at, `${place.name} is not a POINTER`);
    const prepare = associate({ ...target, place }, value);
    return { rank: 0, prepare, run: (frame) => prepare(frame)() };
  }
  const place = definable(scope, target);
  const defined = callAssignment(scope, target, value);
  return defined ? { rank: target.rank, run: defined } : intrinsicAssignment({ ...target, place }, value);
}

/** The whole value is worked out before anything is stored, so the two sides may overlap. */
export function intrinsicAssignment(target: Designator, given: Operand): Required<CheckedAssignment> {
  const { at, type, rank, place } = target;
  if (!isAssignable(given.type, type)) {
    reject(
      given.at,
      `${describeType(given.type)} cannot be assigned to ${place.name}, which is ${describeType(type)}`,
    );
  }
  if (given.rank > 0 && given.rank !== rank) {
    reject(given.at, `${place.name} is ${describeRank(rank)}, but the value is ${describeRank(given.rank)}`);
  }
  const value = convert(given, type);
  conform(at, [target, value]);
  const read = value.copy ?? value.evaluate;
  const store = storer(target, value.rank);
  const { ref } = place;
  const prepare = (frame: Frame, mask?: ArrayValue): (() => void) => {
    const datum = mask ? value.evaluate(frame, mask.items) : read(frame);
    const storage = ref(frame);
    if (mask) checkConformance(mask.shape, storage.layout.extents);
    return () => store(frame, storage, datum, mask?.items);
  };
  if (place.indirect === 'allocatable' && value.rank === rank) {
    const fitted = reallocator(target, value);
    const run = (frame: Frame): void => {
      const datum = read(frame);
      store(frame, fitted(frame, datum), datum);
    };
    return { rank, prepare, run };
  }
  if (rank > 0 || accessOf(type) !== PLAIN_ACCESS) {
    const run = (frame: Frame): void => {
      const datum = read(frame);
      store(frame, ref(frame), datum);
    };
    return { rank, prepare, run };
  }
  const { root } = startOf(place);
  const address = addressOn(startOf(place));
  const run = (frame: Frame): void => {
    const datum = read(frame) as number;
    const storage = root(frame);
    storage.data[address(frame, storage)] = datum;
  };
  return { rank, prepare, run };
}

function storer(
  { type }: Designator,
  valueRank: number,
): (frame: Frame, to: Ref, datum: Datum, mask?: Mask) => void {
  const access = accessOf(type);
  const { store } = access;
  return ({ machine }, to, datum, mask) => {
    const array = valueRank > 0 ? (datum as ArrayValue) : null;
    if (array) checkConformance(to.layout.extents, array.shape);
    if (array && !mask) return scatter(to, access, array.items, machine);
    machine.spend(to.size);
    if (to.layout === SCALAR && !mask) return store(to, to.offset, datum as Element, machine);
    eachAddress(to, (address, position) => {
      if (!mask || mask[position])
        store(to, address, array ? array.items[position] : (datum as Element), machine);
    });
  };
}

/** An allocatable variable takes the shape of what is assigned to it, as since Fortran 2003. */
function reallocator({ type, rank, place }: Designator, value: Operand): (frame: Frame, datum: Datum) => Ref {
  const holderOf = place.holder as Evaluate<Ref>;
  const source = value.place?.whole && value.place.variable ? value.place : null;
  return (frame, datum) => {
    const holder = holderOf(frame);
    const old = targetIn(holder);
    const shape = rank > 0 ? (datum as ArrayValue).shape : [];
    if (old?.layout.extents.every((extent, axis) => extent === shape[axis])) return old;
    release(old, type, frame.machine);
    const bounds = source ? source.ref(frame).layout : fromOne(shape);
    return (holder.data[holder.offset] = createStorage(frame.machine, type, bounds, holder.length, 'heap'));
  };
}

/** `pointer => value`. Works out both sides, and returns what joins them. */
export function associate(pointer: Designator, value: Operand): (frame: Frame) => () => void {
  const { name } = pointer.place;
  const holderOf = pointer.place.holder as Evaluate<Ref>;
  const targetOf = value.isNull ? () => null : checkTarget(pointer, value);
  return (frame) => {
    const target = targetOf(frame);
    const holder = holderOf(frame);
    if (target && target.length !== holder.length) {
      fault(`The pointer ${name} has length ${holder.length}, but its target has length ${target.length}`);
    }
    return () => void (holder.data[holder.offset] = target);
  };
}

function checkTarget(pointer: Designator, value: Operand): Evaluate<Ref | null> {
  const { at, place } = value;
  if (!place?.isTarget || place.hasVectorSubscript)
    reject(at, 'A pointer can point only at a TARGET or at what a POINTER does');
  if (!sameType(pointer.type, value.type) || pointer.rank !== value.rank) {
    const describe = ({ type, rank }: Operand): string => `${describeType(type)} and ${describeRank(rank)}`;
    reject(at, `${pointer.place.name} is ${describe(pointer)}, but the target is ${describe(value)}`);
  }
  const { holder, ref } = place;
  if (holder && place.indirect === 'pointer') return (frame) => targetIn(holder(frame));
  if (place.whole) return ref;
  return (frame) => {
    const part = ref(frame);
    return part.view(
      part.offset,
      value.rank > 0 ? { ...part.layout, ...fromOne(part.layout.extents) } : SCALAR,
    );
  };
}
