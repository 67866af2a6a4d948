import { counted, reject, type Location } from '../diagnostics.ts';
import { fault, type Frame, type Slot } from '../runtime/machine.ts';
import {
  checkConformance,
  eachAddress,
  gather,
  padded,
  PLAIN_ACCESS,
  Ref,
  SCALAR,
  sizeOf,
} from '../runtime/storage.ts';
import type { ArrayValue, Cell, Element } from '../runtime/storage.ts';
import { matchArguments, type Actual } from './arguments.ts';
import type { Callee } from './callees.ts';
import { describeRank, describeType, sameType } from './data-types.ts';
import { definable, designator, indirectPlace, placeOf, targetIn } from './designators.ts';
import { checkAll } from './expressions.ts';
import { accessOf, bytesOf } from './memory.ts';
import { conform, elemental, valueOf, type Evaluate, type Mask, type Operand } from './operand.ts';
import type { Parameter, Procedure } from './procedures.ts';
import type { Scope } from './scope.ts';
import type { Variable } from './variables.ts';

type OwnCallee = Callee & { is: 'own' };
type Actuals = readonly (Actual | undefined)[];

/** Rejects an actual argument that does not suit its dummy. A generic is told apart by rank as well. */
export function checkAssociation(
  procedure: Procedure,
  parameter: Parameter,
  actual: Actual,
  ranks: 'same rank' | 'sequence',
): void {
  const { variable } = parameter;
  const { at, operand } = actual;
  const must = (wanted: string): never =>
    reject(at, `The argument ${parameter.name} of ${procedure.name} must be ${wanted}`);
  if (parameter.name === '*') return actual.label === undefined ? must('a label, such as *10') : undefined;
  if (!variable) return actual.procedure ? undefined : must('a procedure, declared EXTERNAL or INTRINSIC');
  if (!operand) return must(`${describeType(variable.type)}, not a procedure or a label`);
  if (operand.mold)
    return checkAssociation(procedure, parameter, { ...actual, operand: operand.mold }, ranks);
  if (operand.isNull)
    return variable.indirect || parameter.optional ? undefined : must('a value, not NULL()');
  if (!sameType(variable.type, operand.type))
    must(`${describeType(variable.type)}, not ${describeType(operand.type)}`);
  if (variable.indirect && operand.place?.indirect !== variable.indirect)
    must(variable.indirect.toUpperCase());
  if (variable.form === 'assumed-shape' && operand.place?.variable?.form === 'assumed-size')
    must('an array of known size');
  if (operand.rank === variable.rank || procedure.unit.heading.elemental) return;
  const bySequence =
    ranks === 'sequence' &&
    takesSequence(variable) &&
    (operand.rank > 0 || operand.place?.sequence || operand.type.base === 'character');
  if (!bySequence) must(`${describeRank(variable.rank)}, not ${describeRank(operand.rank)}`);
}

function takesSequence({ rank, form }: Variable): boolean {
  return rank > 0 && (form === 'explicit' || form === 'assumed-size');
}

function checkPassing(
  scope: Scope,
  procedure: Procedure,
  parameter: Parameter,
  actual: Actual,
): Evaluate<Slot> {
  checkAssociation(procedure, parameter, actual, 'sequence');
  const { variable } = parameter;
  const { operand } = actual;
  if (!variable || !operand) return actual.procedure ?? (() => undefined);
  if (operand.isNull)
    return () => (variable.indirect ? new Ref([null], 0, SCALAR, variable.length ?? 0) : undefined);
  if (variable.intent === 'out' || variable.intent === 'inout') {
    const what = `The argument ${variable.name} of ${procedure.name} is INTENT(${variable.intent.toUpperCase()})`;
    if (!operand.place || operand.place.hasVectorSubscript)
      reject(actual.at, `${what}, so it needs a variable`);
    definable(scope, operand, variable.indirect ? 'association' : 'value');
  }
  const [declared, given] = [variable.bounds, operand.shape].map(
    (each) => each && sizeOf('extents' in each ? each.extents : each),
  );
  if (
    variable.rank > 0 &&
    variable.type.base !== 'character' &&
    typeof given === 'number' &&
    given < (declared ?? 0)
  ) {
    reject(
      actual.at,
      `The argument ${variable.name} of ${procedure.name} has ${counted(declared ?? 0, 'element')}, but is given ${given}`,
    );
  }
  const ref = reference(variable, operand);
  const { present, holder } = operand.place ?? {};
  if (!parameter.optional || (!present && !holder)) return ref;
  const isThere = (frame: Frame): boolean =>
    (present?.(frame) ?? true) && (!holder || !!variable.indirect || !!targetIn(holder(frame)));
  return (frame) => (isThere(frame) ? ref(frame) : undefined);
}

/** A variable is passed by reference. Anything else is passed as a copy, which the procedure is free to spoil. */
function reference(dummy: Variable, operand: Operand): Evaluate<Ref> {
  const { place, type, rank, evaluate } = operand;
  if (place?.holder && dummy.indirect) return place.holder;
  const byReference =
    place && !place.hasVectorSubscript && (!operand.constant || (dummy.intent === 'in' && rank > 0));
  if (rank === 0 && place?.sequence && takesSequence(dummy)) {
    const { sequence } = place;
    if (byReference) return sequence;
    return placeOf({
      ...operand,
      rank: 1,
      place: undefined,
      copy: (frame) => gather(sequence(frame), accessOf(type), frame.machine),
    }).ref;
  }
  if (byReference) return place.ref;
  if (rank === 0 && accessOf(type) === PLAIN_ACCESS)
    return (frame) => new Ref([evaluate(frame) as Cell], 0, SCALAR);
  const { length } = dummy;
  const isFitted = type.base === 'character' && length !== null && !takesSequence(dummy);
  return placeOf(
    isFitted
      ? elemental(operand.at, type, [operand], (text: string) => padded(text, length))
      : valueOf(operand),
  ).ref;
}

interface Call {
  slots: Evaluate<Slot[]>;
  /** Above 0 where an elemental procedure is given arrays. */
  rank: number;
}

function checkCall(scope: Scope, at: Location, procedure: Procedure, actuals: Actuals): Call {
  const { parameters } = procedure.signature();
  const matched = matchArguments(at, procedure.name, parameters, actuals);
  const pairs = matched.map((actual, index) => ({
    at: actual?.at ?? at,
    actual,
    parameter: parameters[index],
  }));
  const passes = checkAll(scope, pairs, (_, { actual, parameter }): Evaluate<Slot> =>
    actual ? checkPassing(scope, procedure, parameter, actual) : () => undefined,
  );
  const operands = procedure.unit.heading.elemental ? matched.flatMap((actual) => actual?.operand ?? []) : [];
  const callee = procedure.scope();
  const slots = (frame: Frame): Slot[] => {
    const given = new Array<Slot>(callee.slots);
    for (let index = 0; index < passes.length; index++) given[index] = passes[index](frame);
    return given;
  };
  return { slots, rank: conform(at, operands).rank };
}

/** Runs an elemental procedure on each element of its array arguments. */
function eachElement(frame: Frame, slots: Slot[], run: (slots: Slot[]) => Element, mask?: Mask): ArrayValue {
  const arrays = slots.flatMap((slot, index) =>
    slot instanceof Ref && slot.layout.extents.length > 0 ? [{ slot, index }] : [],
  );
  const shape =
    arrays[0]?.slot.layout.extents ?? fault('An array argument of the elemental procedure is not present');
  frame.machine.temporary(sizeOf(shape) * (arrays.length + 1));
  const addresses = arrays.map(({ slot }) => {
    checkConformance(shape, slot.layout.extents);
    const list: number[] = [];
    eachAddress(slot, (address) => list.push(address));
    return list;
  });
  const items = new Array<Element>(sizeOf(shape));
  for (let position = 0; position < items.length; position++) {
    if (mask && !mask[position]) continue;
    const scalars = [...slots];
    arrays.forEach(
      ({ slot, index }, array) => (scalars[index] = slot.view(addresses[array][position], SCALAR)),
    );
    items[position] = run(scalars);
  }
  return { shape, items };
}

export function ownSubroutine(
  scope: Scope,
  at: Location,
  { procedure, outer }: OwnCallee,
  actuals: Actuals,
): Evaluate<number> {
  const { slots, rank } = checkCall(scope, at, procedure, actuals);
  const run = (frame: Frame, given: Slot[]): number =>
    procedure.invoke(frame.machine, outer(frame), given).alternate;
  if (rank === 0) return (frame) => run(frame, slots(frame));
  return (frame) => {
    eachElement(frame, slots(frame), (scalars) => run(frame, scalars));
    return 0;
  };
}

/** `length` is what the caller declares, which a CHARACTER*(*) function takes for its own. */
export function ownFunction(
  scope: Scope,
  at: Location,
  callee: OwnCallee,
  actuals: Actuals,
  length: number | null,
): Operand {
  const { procedure, outer } = callee;
  const { slots, rank } = checkCall(scope, at, procedure, actuals);
  const result = procedure.signature().result as Variable;
  const { type, indirect } = result;
  const home = result.home as number;
  const resultOf = (frame: Frame, given: Slot[]): Ref => {
    if (!result.lengthAt && length !== null) given[home] = new Ref([], 0, SCALAR, length);
    return procedure.invoke(frame.machine, outer(frame), given).slots[home] as Ref;
  };
  const name = `The result of ${procedure.name}`;
  const outline = { at, type, rank: result.rank || rank, constant: false };
  if (result.rank > 0 || indirect) {
    const ref = (frame: Frame): Ref => resultOf(frame, slots(frame));
    const place = {
      name,
      ref,
      whole: false,
      protection: null,
      isTarget: true,
      ...(indirect && indirectPlace(name, indirect, ref)),
    };
    const operand = designator({ ...outline, shape: result.bounds?.extents }, place);
    return indirect === 'pointer' ? operand : valueOf(operand);
  }
  const { load } = accessOf(type);
  const isLarge = type.derived !== undefined || type.base === 'character';
  const run = (frame: Frame, given: Slot[]): Element => {
    const ref = resultOf(frame, given);
    if (isLarge) frame.machine.reserve(bytesOf(type, ref.length));
    return (
      load(ref, 0) ??
      fault(`The function ${procedure.name} returned before its result had been given a value`)
    );
  };
  if (rank === 0) return { ...outline, evaluate: (frame) => run(frame, slots(frame)) };
  return {
    ...outline,
    evaluate: (frame, mask) => eachElement(frame, slots(frame), (scalars) => run(frame, scalars), mask),
  };
}
