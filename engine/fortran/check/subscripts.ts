import { counted, reject } from '../diagnostics.ts';
import { tripCount } from '../runtime/arithmetic.ts';
import { fault, type Frame } from '../runtime/machine.ts';
import { combineAxes, eachAddress, evenLayout, evenStride, fromOne } from '../runtime/storage.ts';
import { progression, Ref, SCALAR, sizeOf, type Layout } from '../runtime/storage.ts';
import type { Argument, Expression, ExpressionOf } from '../syntax/tree.ts';
import { INTEGER } from './data-types.ts';
import { designator, partOf, placeOf, reader, selectComponent } from './designators.ts';
import { checkExpression } from './expressions.ts';
import {
  convert,
  itemsOf,
  requireScalar,
  requireType,
  type Evaluate,
  type Operand,
  type Place,
} from './operand.ts';
import { further, refOn, startOf, type Distance, type Path } from './paths.ts';
import type { Scope } from './scope.ts';

type Triplet = Record<'from' | 'to' | 'step', Operand | null>;
type Subscript = Operand | Triplet;

const isTriplet = (subscript: Subscript): subscript is Triplet => 'step' in subscript;
const numberOf = (operand: Operand): Evaluate<number> => operand.evaluate as Evaluate<number>;

function checkSubscript(scope: Scope, expression: Expression): Operand {
  const operand = checkExpression(scope, expression);
  if (operand.type.base !== 'real') return requireType(operand, 'A subscript', ['integer']);
  scope.context.diagnostics.warn(operand.at, 'A REAL subscript is cut down to an INTEGER');
  return convert(operand, INTEGER);
}

function checkTriplet(scope: Scope, range: ExpressionOf<'range'>): Triplet {
  const part = (expression: Expression | null): Operand | null =>
    expression && requireScalar(checkSubscript(scope, expression), 'Each part of a range');
  return { from: part(range.from), to: part(range.to), step: part(range.step) };
}

function isConstant(subscript: Subscript): boolean {
  return isTriplet(subscript)
    ? Object.values(subscript).every((part) => !part || part.constant)
    : subscript.constant;
}

/** Cells from the start of the array to this subscript on this axis. */
function distance(
  name: string,
  { lower, extents, strides }: Layout,
  axis: number,
  subscript: number,
): number {
  const steps = subscript - lower[axis];
  if (steps >= 0 && steps < extents[axis]) return steps * strides[axis];
  const dimension = extents.length > 1 ? `dimension ${axis + 1} of ` : '';
  const bounds = `${lower[axis]}:${lower[axis] + extents[axis] - 1}`;
  return fault(`Subscript ${subscript} is outside the bounds ${bounds} of ${dimension}${name}`);
}

/** Ends the run if the cell at this distance from the start lies past the actual argument of an assumed size. */
function checkAvailable(name: string, { available, strides }: Layout, cells: number): void {
  if (available !== undefined && cells / strides[0] >= available)
    fault(
      `The subscripts are outside the bounds of ${name}, which is given only ${counted(available, 'element')}`,
    );
}

/** An element or a section of an array. */
export function subscripted(scope: Scope, base: Operand, args: readonly Argument[]): Operand {
  const array = placeOf(base);
  if (args.length !== base.rank) {
    reject(
      base.at,
      `${array.name} has ${counted(base.rank, 'dimension')}, but is given ${counted(args.length, 'subscript')}`,
    );
  }
  const subscripts = args.map(({ keyword, value }): Subscript => {
    if (keyword) reject(value.at, `${array.name} is an array, and its subscripts have no keywords`);
    const subscript = value.is === 'range' ? checkTriplet(scope, value) : checkSubscript(scope, value);
    return !isTriplet(subscript) && subscript.rank > 1
      ? reject(value.at, 'A vector subscript must have rank 1')
      : subscript;
  });
  const last = subscripts[subscripts.length - 1];
  if (array.variable?.form === 'assumed-size' && isTriplet(last) && !last.to) {
    reject(base.at, `${array.name} has an assumed size, so its last subscript needs an upper bound`);
  }
  const rank = subscripts.filter((subscript) => isTriplet(subscript) || subscript.rank > 0).length;
  const outline = {
    at: base.at,
    type: base.type,
    rank,
    length: base.length,
    constant: base.constant && subscripts.every(isConstant),
  };
  if (rank === 0) return element(outline, array, (subscripts as Operand[]).map(numberOf));
  const hasVectorSubscript = subscripts.some((subscript) => !isTriplet(subscript) && subscript.rank > 0);
  return designator(
    { ...outline, shape: knownShape(array, subscripts) },
    { ...partOf(array), hasVectorSubscript, ref: section(array, subscripts) },
  );
}

function knownShape({ bounds }: Place, subscripts: readonly Subscript[]): number[] | undefined {
  const known = (part: Operand | null, usual: number): number => (part ? Number(part.value) : usual);
  const shape = subscripts.flatMap((subscript, axis) => {
    if (!isTriplet(subscript)) return subscript.rank === 0 ? [] : (subscript.shape ?? [NaN]);
    const lower = bounds?.lower[axis] ?? NaN;
    const upper = lower + (bounds?.extents[axis] ?? NaN) - 1;
    return tripCount(known(subscript.from, lower), known(subscript.to, upper), known(subscript.step, 1));
  });
  return shape.some(Number.isNaN) ? undefined : shape;
}

function element(
  outline: Omit<Operand, 'evaluate'>,
  array: Place,
  subscripts: readonly Evaluate<number>[],
): Operand {
  const { name, ref: whole, path: known } = array;
  const cellsIn = (layout: Layout, frame: Frame): number => {
    let cells = 0;
    for (let axis = 0; axis < subscripts.length; axis++)
      cells += distance(name, layout, axis, subscripts[axis](frame));
    checkAvailable(name, layout, cells);
    return cells;
  };
  const [only] = subscripts;
  // A list has no incomplete last column.
  const within: Distance =
    subscripts.length === 1
      ? (frame, root) => distance(name, (known ?? root).layout, 0, only(frame))
      : (frame, root) => cellsIn((known ?? root).layout, frame);
  const path: Path = { ...further(startOf(array), within), layout: SCALAR, length: known?.length ?? null };
  const place: Place = {
    ...partOf(array),
    path,
    ref: refOn(path),
    sequence(frame) {
      const storage = whole(frame);
      return sequenceFrom(storage, storage.offset + cellsIn(storage.layout, frame));
    },
  };
  const nameIn = (frame: Frame): string => `${name}(${subscripts.map((each) => each(frame)).join(',')})`;
  return { ...outline, place, evaluate: reader(outline.type, place, nameIn) };
}

function sequenceFrom(array: Ref, first: number): Ref {
  const stride = evenStride(array.layout);
  if (stride !== null)
    return array.view(
      first,
      evenLayout(fromOne([(array.layout.available ?? array.size) - (first - array.offset) / stride]), stride),
    );
  const picks: number[] = [];
  eachAddress(array, (address) => (address === first || picks.length > 0) && picks.push(address - first));
  return array.view(first, { ...fromOne([picks.length]), strides: [], picks });
}

/** What one subscript selects: a start, and for a range or vector a new axis. */
interface Selection {
  start: number;
  axis?: { extent: number; stride: number; picks?: number[] };
}

function selector(
  name: string,
  subscript: Subscript,
  axis: number,
): (frame: Frame, layout: Layout) => Selection {
  if (isTriplet(subscript)) {
    const [from, to, step] = [subscript.from, subscript.to, subscript.step].map(
      (part) => part && numberOf(part),
    );
    return (frame, layout) => {
      const first = from ? from(frame) : layout.lower[axis];
      const by = step ? step(frame) : 1;
      const extent = tripCount(first, to ? to(frame) : layout.lower[axis] + layout.extents[axis] - 1, by);
      const start = extent > 0 ? distance(name, layout, axis, first) : 0;
      if (extent > 0) distance(name, layout, axis, first + (extent - 1) * by);
      return { start, axis: { extent, stride: by * layout.strides[axis] } };
    };
  }
  if (subscript.rank === 0)
    return (frame, layout) => ({ start: distance(name, layout, axis, numberOf(subscript)(frame)) });
  const vector = itemsOf(subscript);
  return (frame, layout) => {
    const picks = vector(frame).map((item) => distance(name, layout, axis, item as number));
    return { start: 0, axis: { extent: picks.length, stride: 0, picks } };
  };
}

function section(array: Place, subscripts: readonly Subscript[]): Evaluate<Ref> {
  const selectors = subscripts.map((subscript, axis) => selector(array.name, subscript, axis));
  return (frame) => {
    const storage = array.ref(frame);
    const axes: NonNullable<Selection['axis']>[] = [];
    let { offset } = storage;
    for (const select of selectors) {
      const { start, axis } = select(frame, storage.layout);
      offset += start;
      if (axis) axes.push(axis);
    }
    const extents = axes.map(({ extent }) => extent);
    let picks: number[] | null = null;
    if (axes.some((axis) => axis.picks) && sizeOf(extents) > 0) {
      frame.machine.temporary(sizeOf(extents));
      picks = combineAxes(axes.map((axis) => axis.picks ?? progression(axis.extent, 0, axis.stride)));
    }
    const part = storage.view(offset, {
      ...fromOne(extents),
      strides: axes.map(({ stride }) => stride),
      picks,
    });
    if (storage.layout.available !== undefined) {
      frame.machine.temporary(part.size);
      eachAddress(part, (address) => checkAvailable(array.name, storage.layout, address - storage.offset));
    }
    return part;
  };
}

/** `A%B(I)` where A is an array: one element of the component B from each element of A. */
export function elementOfEach(
  scope: Scope,
  array: Operand,
  name: string,
  args: readonly Argument[],
): Operand {
  const parent = placeOf(array);
  const first = designator(
    { ...array, rank: 0, shape: undefined },
    { ...partOf(parent), ref: (frame) => parent.ref(frame).view(0, SCALAR) },
  );
  const part = subscripted(scope, selectComponent(scope, first, name), args);
  if (part.rank > 0) reject(array.at, `Only one of ${parent.name} and its component ${name} can be an array`);
  const place = placeOf(part);
  const ref = (frame: Frame): Ref => {
    const { offset, layout } = parent.ref(frame);
    const within = place.ref(frame);
    return within.view(offset + within.offset, layout);
  };
  return designator({ ...part, rank: array.rank, shape: array.shape }, { ...partOf(place), ref });
}

export function substring(scope: Scope, base: Operand, range: ExpressionOf<'range'>): Operand {
  const triplet = checkTriplet(scope, range);
  if (triplet.step) reject(triplet.step.at, 'A substring has no step');
  const string = placeOf(base);
  const [from, to] = [triplet.from, triplet.to].map((part) => part && numberOf(part));
  const ref = (frame: Frame): Ref => {
    const { data, offset, layout, length, start } = string.ref(frame);
    const first = from ? from(frame) : 1;
    const last = to ? to(frame) : length;
    if (last < first) return new Ref(data, offset, layout, 0, start);
    if (first < 1 || last > length)
      fault(`The substring ${first}:${last} is outside the bounds 1:${length} of ${string.name}`);
    return new Ref(data, offset, layout, last - first + 1, start + first - 1);
  };
  const { at, type, rank, shape } = base;
  return designator(
    { at, type, rank, shape, constant: base.constant && isConstant(triplet) },
    { ...partOf(string), ref },
  );
}
