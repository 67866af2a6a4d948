import { toLocal, vectorToLocal, type Frame } from '../../geometry/frame.ts';
import type { Vec3 } from '../../geometry/vector.ts';
import { Recent } from '../../recent.ts';
import type { Plan } from './plan.ts';

/** Characters. A spelling that has been forgotten gets a new number, which costs only a rebuild. */
const numbers = new Recent<string, number>(2_000_000);
const ids = new WeakMap<Plan, number>();
let issued = 0;

function intern(spelling: string): number {
  return numbers.get(spelling) ?? numbers.set(spelling, ++issued, spelling.length + 100);
}

/** Plans with the same number are equal in every figure, whichever part they came from. */
export function idOf(plan: Plan): number {
  let id = ids.get(plan);
  if (id === undefined) {
    id = intern('operands' in plan ? `${plan.kind} ${plan.operands.map(idOf).join()}` : JSON.stringify(plan));
    ids.set(plan, id);
  }
  return id;
}

/** The frame of the plan's first leaf, which moves with the solid. */
export function anchorOf(plan: Plan): Frame | undefined {
  let leaf: Plan | undefined = plan;
  while (leaf && 'operands' in leaf) leaf = leaf.operands[0];
  return leaf?.kind === 'swept' ? leaf.sweep.region.frame : leaf?.frame;
}

const rounded = (value: number): number => Math.round(value * 1e10);

/** Plans with the same number are one solid, to 10⁻¹⁰ mm, once their anchors are brought together. */
export function formOf(plan: Plan, anchor: Frame, known = new Map<Plan, number>()): number {
  const seen = known.get(plan);
  if (seen !== undefined) return seen;
  const relative = (key: string, value: unknown): unknown => {
    if (key === 'box') return undefined;
    if (key === 'profile') return JSON.stringify(value, (_, v) => (typeof v === 'number' ? rounded(v) : v));
    if (key === 'points') return (value as Vec3[]).map((point) => toLocal(anchor, point));
    if (['origin', 'start', 'end'].includes(key)) return toLocal(anchor, value as Vec3);
    if (['x', 'y', 'z', 'vector'].includes(key)) return vectorToLocal(anchor, value as Vec3);
    return typeof value === 'number' ? rounded(value) : value;
  };
  const form = intern(
    'operands' in plan
      ? `form ${plan.kind} ${plan.operands.map((operand) => formOf(operand, anchor, known)).join()}`
      : `form ${JSON.stringify(plan, relative)}`,
  );
  known.set(plan, form);
  return form;
}
