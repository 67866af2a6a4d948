import { counted, reject, type Location } from '../diagnostics.ts';
import { fault, type Frame } from '../runtime/machine.ts';
import { eachAddress, gather, trimmed, type ArrayValue, type Element, type Ref } from '../runtime/storage.ts';
import type { HostParameter, HostProcedure, Room, Scalar, Value } from '../types.ts';
import { matchArguments, type Actual } from './arguments.ts';
import { CHARACTER, describeType, DOUBLE, INTEGER, REAL, sameType, type DataType } from './data-types.ts';
import { definable } from './designators.ts';
import { checkAll } from './expressions.ts';
import { accessOf } from './memory.ts';
import type { Evaluate, Operand } from './operand.ts';
import type { Scope } from './scope.ts';

const TYPES = { integer: INTEGER, double: DOUBLE, string: CHARACTER };

/** How one argument crosses to the host. An output's place is settled before the call. */
interface Crossing {
  input?: Evaluate<Value | undefined>;
  output?: Evaluate<Output | undefined>;
}

interface Output extends Room {
  store(value: Value): void;
}

const UNLIMITED: Room = { characters: Infinity, elements: Infinity };
const ample = (): Room => UNLIMITED;

export function hostResultType({ result }: HostProcedure): DataType {
  return TYPES[result ?? 'integer'];
}

/** The call gives a function's result, and 0 for a subroutine. */
export function hostCall(
  scope: Scope,
  at: Location,
  procedure: HostProcedure,
  actuals: readonly (Actual | undefined)[],
): Evaluate<number> {
  const matched = matchArguments(at, procedure.name, procedure.parameters, actuals);
  const pairs = matched.map((actual, index) => ({
    at: actual?.at ?? at,
    actual,
    parameter: procedure.parameters[index],
  }));
  const crossings = checkAll(scope, pairs, (_, { actual, parameter }) =>
    actual ? cross(scope, procedure, parameter, actual) : {},
  );
  const hasOutputs = crossings.some(({ output }) => output);
  const inputs = crossings.map(({ input }) => input);
  return (frame) => {
    const { machine } = frame;
    const statement = machine.at;
    const args = new Array<Value | undefined>(inputs.length);
    for (let index = 0; index < args.length; index++) args[index] = inputs[index]?.(frame);
    const outputs = hasOutputs ? crossings.map(({ output }) => output?.(frame)) : null;
    machine.at = at;
    const result = machine.host(
      procedure,
      args,
      at,
      outputs ? (index) => outputs[index] ?? UNLIMITED : ample,
    );
    outputs?.forEach((output, index) => args[index] === undefined || output?.store(args[index]));
    machine.checkProgress();
    machine.at = statement;
    return procedure.result === null ? 0 : (result ?? 0);
  };
}

function cross(scope: Scope, procedure: HostProcedure, parameter: HostParameter, actual: Actual): Crossing {
  const what = `The argument ${parameter.name} of ${procedure.name}`;
  const operand = actual.operand ?? reject(actual.at, `${what} must be a value, not a procedure or a label`);
  const { at, type, rank, place } = operand;
  const wanted = TYPES[parameter.type];
  if (!parameter.list && rank > 0) reject(at, `${what} must be a scalar, not an array`);
  if (parameter.list && rank === 0 && !place?.sequence) {
    reject(at, `${what} must be an array or an array element: write (/ value /) for a list of one`);
  }
  if (wanted === DOUBLE && sameType(type, REAL) && !parameter.list && parameter.intent === 'in') {
    scope.context.diagnostics.warn(
      at,
      `${what} is REAL, and is widened to DOUBLE PRECISION: it keeps only about 7 digits`,
    );
  } else if (!sameType(type, wanted))
    reject(at, `${what} must be ${describeType(wanted)}, not ${describeType(type)}`);
  const present = parameter.optional ? place?.present : undefined;
  const ifPresent = <T>(cross: Evaluate<T>): Evaluate<T | undefined> =>
    present ? (frame) => (present(frame) ? cross(frame) : undefined) : cross;
  if (parameter.intent === 'in') {
    if (parameter.list) return { input: ifPresent(inputList(operand)) };
    const value = operand.evaluate as Evaluate<Scalar>;
    return { input: ifPresent(wanted === CHARACTER ? (frame) => hostScalar(value(frame)) : value) };
  }
  if (!place) reject(at, `${what} is an output, so it needs a variable`);
  const { name, ref, sequence } = definable(scope, operand);
  const storage = (parameter.list && sequence) || ref;
  return { output: ifPresent((frame) => outputTo(frame, storage(frame), type, `${what} returns`, name)) };
}

function hostScalar(value: Element): Scalar {
  return typeof value === 'string' ? trimmed(value) : (value as Scalar);
}

/** The list stops before its first undefined element, so the host can never use one. */
function inputList(operand: Operand): Evaluate<Value> {
  const { place, type } = operand;
  const storage = place?.sequence ?? place?.ref;
  const access = accessOf(type);
  const read = operand.copy ?? operand.evaluate;
  return (frame) => {
    const { items } = storage ? gather(storage(frame), access, frame.machine) : (read(frame) as ArrayValue);
    const gap = items.findIndex((item) => item === undefined);
    return items.slice(0, gap < 0 ? items.length : gap).map(hostScalar);
  };
}

function outputTo({ machine }: Frame, ref: Ref, type: DataType, what: string, name: string): Output {
  const access = accessOf(type);
  const store = (value: Value): void => {
    const items = Array.isArray(value) ? value : [value];
    if (items.length > ref.size)
      fault(`${what} ${counted(items.length, 'value')}, but ${name} has room for only ${ref.size}`);
    machine.spend(ref.size);
    eachAddress(
      ref,
      (address, position) => position < items.length && access.store(ref, address, items[position], machine),
    );
  };
  return { store, elements: ref.size, characters: type.base === 'character' ? ref.length : Infinity };
}
