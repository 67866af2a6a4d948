import { FollowOnError, type Location } from '../diagnostics.ts';
import { Code } from '../runtime/code.ts';
import { Frame, type Machine, type Slot } from '../runtime/machine.ts';
import type { Unit } from '../syntax/tree.ts';
import type { Context } from './context.ts';
import { declareUnit } from './declare.ts';
import { isProcedure, type Scope } from './scope.ts';
import { variableOf, type Variable } from './variables.ts';

export interface Parameter {
  /** `*` for an alternate return. */
  name: string;
  optional: boolean;
  /** Null for a dummy procedure or an alternate return. */
  variable: Variable | null;
}

export interface Signature {
  parameters: readonly Parameter[];
  /** Null for a subroutine. */
  result: Variable | null;
}

/** A subroutine or function of the program, or an interface body that describes one. */
export class Procedure {
  readonly name: string;
  readonly at: Location;
  readonly unit: Unit;
  /** The procedure that contains this one, if it is internal. */
  readonly host: Scope | null;
  readonly scope: () => Scope;
  readonly signature: () => Signature;
  readonly code = new Code();

  constructor(context: Context, unit: Unit, parent: Scope | null, isInterfaceBody: boolean) {
    const { name, at } = unit.heading;
    this.name = name;
    this.at = at;
    this.unit = unit;
    this.host = parent && !parent.isModule ? parent : null;
    this.scope = context.diagnostics.lazy(at, name, () => {
      if (unit.heading.broken) throw new FollowOnError();
      const scope = declareUnit(context, unit, parent);
      scope.isInterfaceBody = isInterfaceBody;
      if (!parent && !scope.entities.has(name)) scope.declare(unit.heading).procedure = this;
      return scope;
    });
    this.signature = context.diagnostics.lazy(at, name, () => this.describe());
  }

  private describe(): Signature {
    const scope = this.scope();
    const { heading } = this.unit;
    const parameters = heading.dummies.map((dummy): Parameter => {
      const entity = dummy.name === '*' ? undefined : scope.find(dummy);
      const variable = entity && !isProcedure(entity) ? variableOf(entity) : null;
      return { name: dummy.name, optional: entity?.attributes.has('OPTIONAL') ?? false, variable };
    });
    const result = heading.unit === 'FUNCTION' ? scope.find(heading.result ?? heading) : undefined;
    return { parameters, result: result ? variableOf(result) : null };
  }

  /** Runs the procedure with its arguments in `slots`, and returns its frame as it was left. */
  invoke(machine: Machine, outer: Frame | null, slots: Slot[]): Frame {
    const { prologue, epilogue } = this.scope();
    const { at, stack } = machine;
    const frame = new Frame(machine, outer, slots);
    machine.enter(this.name);
    machine.spend(1 + (prologue.length >> 2));
    for (let step = 0; step < prologue.length; step++) prologue[step](frame);
    this.code.run(frame);
    machine.at = at;
    for (let step = 0; step < epilogue.length; step++) epilogue[step](frame);
    if (frame.copyBack) for (const copy of frame.copyBack.toReversed()) copy();
    machine.leave();
    machine.stack = stack;
    return frame;
  }
}
