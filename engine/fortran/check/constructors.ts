import { reject, type Location } from '../diagnostics.ts';
import { tripCount } from '../runtime/arithmetic.ts';
import { CELL_BYTES, checkedLength, fault, type Frame } from '../runtime/machine.ts';
import { evenLayout, padded, PLAIN_ACCESS, Ref, SCALAR, sizeOf } from '../runtime/storage.ts';
import type { ArrayValue, Cell, Element } from '../runtime/storage.ts';
import type { Expression, ExpressionOf, LoopControl } from '../syntax/tree.ts';
import { matchArguments, type Actual } from './arguments.ts';
import { associate, intrinsicAssignment } from './assignments.ts';
import {
  CHARACTER,
  describeType,
  sameType,
  type Component,
  type DataType,
  type DerivedType,
} from './data-types.ts';
import { designator, indirectPlace } from './designators.ts';
import { checkAll, checkExpression } from './expressions.ts';
import { accessOf, widthOf } from './memory.ts';
import { convert, elemental, itemsOf, scalarOf, type Evaluate, type Operand } from './operand.ts';
import type { Scope } from './scope.ts';
import { resolveType } from './type-specs.ts';
import { statementScope, type Variable } from './variables.ts';

/** One entry of an array constructor. */
interface Item {
  constant: boolean;
  /** NaN unless known before the run. */
  count: number;
  /** For one number or logical. */
  plain?: Operand;
  append(frame: Frame, items: Element[]): void;
}

export interface IndexRange {
  constant: boolean;
  /** NaN unless known before the run. */
  count: number;
  span: Evaluate<{ first: number; step: number; count: number }>;
}

/** The values that the variable of an implied DO or FORALL runs through. */
export function indexRange(scope: Scope, control: LoopControl, variable: Variable): IndexRange {
  if (variable.type.base !== 'integer')
    reject(control.variable.at, `The index ${variable.name} must be an INTEGER`);
  const limits = [control.from, control.to, control.step].flatMap((limit) =>
    limit ? [checkExpression(scope, limit)] : [],
  );
  const [from, to, by] = limits.map((limit) => scalarOf<number>(limit, 'A loop limit', 'integer'));
  const [start, end, stride = 1] = limits.map(({ value }) => Number(value));
  return {
    constant: limits.every(({ constant }) => constant),
    count: tripCount(start, end, stride),
    span(frame) {
      const first = from(frame);
      const step = by ? by(frame) : 1;
      return { first, step, count: tripCount(first, to(frame), step) };
    },
  };
}

export function arrayConstructor(
  outer: Scope,
  { at, type: spec, items: entries }: ExpressionOf<'constructor'>,
): Operand {
  let type = spec && resolveType(outer, spec);
  const length = spec?.length && spec.length !== '*' ? checkExpression(outer, spec.length) : null;

  function checkItem(scope: Scope, entry: Expression): Item {
    if (entry.is === 'implied-do') return impliedDo(scope, entry, checkItem);
    let operand = checkExpression(scope, entry);
    type ??= operand.type;
    if (!spec && !sameType(type, operand.type)) {
      reject(
        entry.at,
        `The values of an array constructor must have one type: this is ${describeType(operand.type)}, and the first is ${describeType(type)}`,
      );
    }
    operand = convert(operand, type);
    if (length)
      operand = elemental(at, CHARACTER, [operand, length], (text: string, size: number) =>
        padded(text, checkedLength(size)),
      );
    return valueItem(operand);
  }

  const parts = checkAll(outer, entries, checkItem);
  if (!type) return reject(at, 'An empty array constructor needs a type');
  const count = parts.reduce((sum, part) => sum + part.count, 0);
  const isText = type.base === 'character';
  const plain = parts.flatMap((part) => part.plain ?? []);
  return {
    at,
    type,
    rank: 1,
    constant: parts.every(({ constant }) => constant),
    shape: Number.isNaN(count) ? undefined : [count],
    evaluate:
      plain.length === parts.length
        ? plainList(plain)
        : (frame) => {
            const items: Element[] = [];
            for (const part of parts) part.append(frame, items);
            return { shape: [items.length], items: isText ? equalLengths(frame, items as string[]) : items };
          },
  };
}

const isPlain = ({ rank, type }: Operand): boolean => rank === 0 && accessOf(type) === PLAIN_ACCESS;

function plainList(operands: readonly Operand[]): Evaluate<ArrayValue> {
  const shape = [operands.length];
  const known = operands.flatMap(({ value }): Element[] => (value === undefined ? [] : [value]));
  if (known.length === operands.length) return () => ({ shape, items: known });
  return (frame) => {
    const { machine } = frame;
    machine.temporary(operands.length);
    const before = machine.stack;
    const items = new Array<Element>(operands.length);
    for (let at = 0; at < items.length; at++) {
      items[at] = operands[at].evaluate(frame) as Element;
      machine.stack = before;
    }
    return { shape, items };
  };
}

/** The standard wants strings of one length. Padding the shorter ones does what the writer meant. */
function equalLengths({ machine }: Frame, items: readonly string[]): string[] {
  const longest = items.reduce((most, item) => Math.max(most, item.length), 0);
  machine.reserve(longest * items.length);
  return items.map((item) => item.padEnd(longest));
}

function valueItem(operand: Operand): Item {
  const values = itemsOf(operand);
  return {
    constant: operand.constant,
    count: operand.rank === 0 ? 1 : sizeOf(operand.shape ?? [NaN]),
    plain: isPlain(operand) ? operand : undefined,
    append(frame, items) {
      const { machine } = frame;
      const before = machine.stack;
      const added = values(frame);
      // What was needed to work out the values is free again, however often an implied DO comes by.
      machine.stack = before;
      machine.temporary(added.length);
      for (const item of added) {
        if (typeof item === 'string') machine.reserve(item.length);
        else if (Array.isArray(item)) machine.reserve(item.length * CELL_BYTES);
        items.push(item);
      }
    },
  };
}

function impliedDo(
  outer: Scope,
  entry: ExpressionOf<'implied-do'>,
  check: (scope: Scope, entry: Expression) => Item,
): Item {
  const { scope, variables, slots } = statementScope(outer, [entry.control.variable], true);
  const range = indexRange(outer, entry.control, variables[0]);
  const parts = checkAll(scope, entry.items, check);
  return {
    constant: range.constant && parts.every(({ constant }) => constant),
    count: range.count * parts.reduce((sum, part) => sum + part.count, 0),
    append(frame, items) {
      const { first, step, count } = range.span(frame);
      const index = new Ref([first], 0, SCALAR);
      frame.slots[slots[0]] = index;
      for (let turn = 0; turn < count; turn++) {
        frame.machine.spend(1);
        index.data[0] = first + turn * step;
        for (const part of parts) part.append(frame, items);
      }
    },
  };
}

export function structureConstructor(
  scope: Scope,
  at: Location,
  derived: DerivedType,
  actuals: readonly Actual[],
): Operand {
  const { components, blank, bytes } = derived.structure();
  const type: DataType = { base: 'derived', kind: 0, derived };
  const parameters = components.map(({ name, hasDefault }) => ({ name, optional: hasDefault }));
  const given = matchArguments(at, `TYPE(${derived.name})`, parameters, actuals);
  const cellsSlot = scope.owner.constructs++;
  const cellsOf = (frame: Frame): Cell[] => frame.constructs[cellsSlot] as Cell[];
  const fills = components.flatMap((component, index) => {
    const actual = given[index];
    if (!actual) return [];
    if (component.isPrivate && !scope.isWithin(derived.scope))
      reject(actual.at, `The component ${component.name} is PRIVATE`);
    return [
      fillComponent(component, actual.operand ?? reject(actual.at, 'A component needs a value'), cellsOf),
    ];
  });
  return {
    at,
    type,
    rank: 0,
    constant: actuals.every(({ operand }) => operand?.constant),
    evaluate(frame) {
      frame.machine.reserve(bytes);
      const cells = blank.slice();
      frame.constructs[cellsSlot] = cells;
      for (let at = 0; at < fills.length; at++) fills[at](frame);
      return cells;
    },
  };
}

function fillComponent(
  component: Component,
  value: Operand,
  cellsOf: Evaluate<Cell[]>,
): (frame: Frame) => void {
  const { name, type, rank, offset, length, indirect, bounds } = component;
  const layout = indirect ? SCALAR : evenLayout(bounds, widthOf(type));
  const ref = (frame: Frame): Ref => new Ref(cellsOf(frame), offset, layout, length);
  const target = designator(
    { at: value.at, type, rank, constant: false, shape: indirect || rank === 0 ? undefined : bounds.extents },
    {
      name,
      ref,
      whole: true,
      protection: null,
      isTarget: false,
      ...(indirect && indirectPlace(name, indirect, ref)),
    },
  );
  if (indirect === 'pointer' || (indirect && value.isNull)) {
    const prepare = associate(target, value);
    return (frame) => prepare(frame)();
  }
  if (value.isNull) fault(`NULL() needs a POINTER, and ${name} is not one`);
  const { run } = intrinsicAssignment(target, value);
  if (indirect || !isPlain(target)) return run;
  const { evaluate } = convert(value, type);
  return (frame) => void (cellsOf(frame)[offset] = evaluate(frame) as Cell);
}
