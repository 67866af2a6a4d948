import { reject, type Location } from '../diagnostics.ts';
import { fault, type Frame } from '../runtime/machine.ts';
import { evenLayout, gather, PLAIN_ACCESS, Ref, SCALAR, subscriptsAt } from '../runtime/storage.ts';
import type { Element } from '../runtime/storage.ts';
import type { DataType, Indirection } from './data-types.ts';
import { accessOf, temporaryOf, widthOf } from './memory.ts';
import { literal, type Evaluate, type Operand, type Place } from './operand.ts';
import { addressOn, refOn, startOf } from './paths.ts';
import type { Scope } from './scope.ts';
import { suggestion } from './suggestion.ts';
import type { Variable } from './variables.ts';

export type Designator = Operand & { place: Place };
type Outline = Pick<Operand, 'at' | 'type' | 'rank' | 'constant' | 'shape' | 'length'>;

export function undefinedValue(name: string): never {
  return fault(`${name} is used before it has been given a value`);
}

/** Reads a scalar. `nameIn` says what to call it if it has no value. */
export function reader(type: DataType, place: Place, nameIn: Evaluate<string>): Evaluate<Element> {
  const access = accessOf(type);
  const width = widthOf(type);
  if (place.path && access === PLAIN_ACCESS) {
    const { root } = place.path;
    const address = addressOn(place.path);
    return (frame) => {
      const storage = root(frame);
      return (storage.data[address(frame, storage)] as Element | undefined) ?? undefinedValue(nameIn(frame));
    };
  }
  const { ref } = place;
  return (frame) => {
    const storage = ref(frame);
    if (width > 1) frame.machine.temporary(width);
    return access.load(storage, storage.offset) ?? undefinedValue(nameIn(frame));
  };
}

/** The operand that reads a place. */
export function designator(outline: Outline, place: Place): Designator {
  const { name, ref } = place;
  const access = accessOf(outline.type);
  const width = widthOf(outline.type);
  if (outline.rank === 0) return { ...outline, place, evaluate: reader(outline.type, place, () => name) };
  if (place.variable?.form === 'assumed-size') {
    return {
      ...outline,
      place,
      evaluate: () => fault(`The assumed-size array ${name} cannot be used as a whole`),
    };
  }
  const read = (frame: Frame, storage: Ref): ReturnType<typeof gather> => {
    if (outline.type.derived) frame.machine.temporary(storage.size * (width + 2));
    return gather(storage, access, frame.machine);
  };
  return {
    ...outline,
    place,
    copy: (frame) => read(frame, ref(frame)),
    evaluate(frame, mask) {
      const storage = ref(frame);
      const value = read(frame, storage);
      if (!value.items.includes(undefined as never)) return value;
      const gap = value.items.findIndex((item, position) => item === undefined && (!mask || mask[position]));
      if (gap < 0) return value;
      const subscripts = subscriptsAt(storage.layout, gap).join(',');
      return undefinedValue(
        place.whole ? `${name}(${subscripts})` : `Element ${gap + 1} of this section of ${name}`,
      );
    },
  };
}

export function targetIn(holder: Ref): Ref | null {
  const target = holder.data[holder.offset];
  // DEALLOCATE empties the storage, which is how another pointer to it finds out.
  return target instanceof Ref && (target.data.length > 0 || target.size === 0) ? target : null;
}

/** How a pointer or allocatable reaches what it holds. */
export function indirectPlace(
  name: string,
  indirect: Indirection,
  holder: Evaluate<Ref>,
): Pick<Place, 'ref' | 'holder' | 'indirect'> {
  const absent =
    indirect === 'pointer' ? `The pointer ${name} is not associated` : `${name} is not allocated`;
  return { indirect, holder, ref: (frame) => targetIn(holder(frame)) ?? fault(absent) };
}

function locate(scope: Scope, { name, home, scope: declaredIn, isOptional }: Variable): Evaluate<Ref> {
  if (typeof home !== 'number') return home;
  if (declaredIn.owner === scope.owner && !isOptional) return (frame) => frame.slots[home] as Ref;
  const frameOf = scope.frameOf(declaredIn);
  return (frame) =>
    (frameOf(frame).slots[home] as Ref | undefined) ?? fault(`The optional argument ${name} is not present`);
}

export function variableOperand(scope: Scope, at: Location, variable: Variable): Operand {
  const { name, type, rank, home, indirect, isConstant = false } = variable;
  if (variable.value !== undefined) return literal(at, type, variable.value);
  const ref = locate(scope, variable);
  const frameOf = scope.frameOf(variable.scope);
  const place: Place = {
    name,
    variable,
    ref,
    whole: true,
    bounds: variable.bounds,
    protection: isConstant ? 'a constant' : variable.intent === 'in' ? 'INTENT(IN)' : null,
    isTarget: variable.isTarget === true || indirect === 'pointer',
    present: variable.isOptional ? (frame) => frameOf(frame).slots[home as number] !== undefined : undefined,
    ...(indirect && indirectPlace(name, indirect, ref)),
  };
  const shape = rank > 0 ? variable.bounds?.extents : undefined;
  const operand = designator(
    { at, type, rank, shape, constant: isConstant, length: variable.length ?? undefined },
    place,
  );
  const isPlainLocal = rank === 0 && typeof home === 'number' && variable.scope.owner === scope.owner;
  if (isPlainLocal && !indirect && !variable.isOptional && accessOf(type) === PLAIN_ACCESS) {
    operand.evaluate = (frame) => {
      const storage = frame.slots[home] as Ref;
      return (storage.data[storage.offset] as Element | undefined) ?? undefinedValue(name);
    };
  }
  return operand;
}

/** The operand's own place, or else a temporary that holds its value. */
export function placeOf(operand: Operand): Place {
  const { type, rank } = operand;
  const read = operand.copy ?? operand.evaluate;
  const ref = (frame: Frame): Ref => temporaryOf(frame.machine, type, rank, read(frame));
  return (
    operand.place ?? { name: 'the value', ref, whole: false, protection: 'not a variable', isTarget: false }
  );
}

/** What a part inherits from the whole. The target of a pointer can be changed even if the pointer cannot. */
export function partOf(whole: Place): Omit<Place, 'ref'> {
  const { name, isTarget, hasVectorSubscript } = whole;
  return {
    name,
    isTarget,
    hasVectorSubscript,
    whole: false,
    protection: whole.indirect === 'pointer' ? null : whole.protection,
  };
}

export function selectComponent(scope: Scope, base: Operand, name: string): Operand {
  const { at } = base;
  const parent = placeOf(base);
  const derived =
    base.type.derived ??
    reject(at, `${parent.name} is not of a derived type, so it has no component ${name}`);
  const { components } = derived.structure();
  const component =
    components.find((each) => each.name === name) ??
    reject(
      at,
      `TYPE(${derived.name}) has no component ${name}${suggestion(
        name,
        components.map((each) => each.name),
      )}`,
    );
  const { type, offset, indirect, length } = component;
  if (component.isPrivate && !scope.isWithin(derived.scope)) reject(at, `The component ${name} is PRIVATE`);
  if (base.rank > 0 && (component.rank > 0 || indirect)) {
    reject(at, `${parent.name} is an array, so ${name} must be a scalar, and not a POINTER or ALLOCATABLE`);
  }
  const layout = indirect ? SCALAR : evenLayout(component.bounds, widthOf(type));
  const start = startOf(parent);
  const path = { ...start, fixed: start.fixed + offset, layout, length };
  const ofEach = (frame: Frame): Ref => {
    const structures = parent.ref(frame);
    return new Ref(structures.data, structures.offset + offset, structures.layout, length);
  };
  const ref = base.rank > 0 ? ofEach : refOn(path);
  const fullName = `${parent.name}%${name}`;
  const shape = component.rank > 0 && !indirect ? component.bounds.extents : base.shape;
  return designator(
    { at, type, rank: base.rank + component.rank, shape, length, constant: base.constant },
    {
      ...partOf(parent),
      name: fullName,
      ref,
      path: base.rank > 0 || indirect ? undefined : path,
      whole: base.rank === 0,
      bounds: indirect ? null : component.bounds,
      isTarget: parent.isTarget || indirect === 'pointer',
      ...(indirect && indirectPlace(fullName, indirect, ref)),
    },
  );
}

/** The place of a variable that the statement is about to change. */
export function definable(scope: Scope, operand: Operand, through: 'value' | 'association' = 'value'): Place {
  const { at, place } = operand;
  if (!place)
    return reject(
      at,
      `${operand.constant ? 'A constant' : 'An expression'} cannot be changed: a variable is needed here`,
    );
  const protection = through === 'value' ? partOf(place).protection : place.protection;
  if (protection) reject(at, `${place.name} cannot be changed: it is ${protection}`);
  if (place.variable && scope.owner.loopVariables.has(place.variable)) {
    reject(at, `${place.name} cannot be changed inside the DO loop that it controls`);
  }
  return place;
}

/** Sets a scalar variable to a value that already has its type. */
export function setter(type: DataType, { ref }: Place): (frame: Frame, value: Element) => void {
  const { store } = accessOf(type);
  return (frame, value) => {
    const storage = ref(frame);
    store(storage, storage.offset, value, frame.machine);
  };
}
