// Carries out plans. What is made is kept for the life of the thread, and shared between parts.
import type { Frame } from '../geometry/frame.ts';
import { once } from '../once.ts';
import { Recent } from '../recent.ts';
import { keepsBoxesTight, moveBox } from '../view/properties.ts';
import { castBlank } from './boundary/blanks.ts';
import { collar } from './boundary/collar.ts';
import { drill, type Drilled } from './boundary/drill.ts';
import type { Casting } from './boundary/shell.ts';
import { behead, stack } from './boundary/stack.ts';
import { isVoid } from './occ/booleans.ts';
import { tightBox } from './occ/bounds.ts';
import { measure } from './occ/measure.ts';
import { withPlainSpheres } from './occ/spheres.ts';
import {
  KernelFailure,
  own,
  perKernel,
  release,
  retain,
  scoped,
  scopedShape,
  type Shape,
} from './occ/runtime.ts';
import { moved } from './occ/shapes.ts';
import { blankShape, sweptShape } from './occ/sweeps.ts';
import { shellsOf } from './occ/topology.ts';
import { combinedShape } from './operations.ts';
import { combine } from './plan/combine.ts';
import { idOf } from './plan/identity.ts';
import { EMPTY, isBlank, polygonOf, prism, spun, turned } from './plan/plan.ts';
import type { Blank, Combination, Flats, Plan, Turned } from './plan/plan.ts';
import { extentOf } from './profile/profile.ts';

/** Entries. Each step of a long chain is wanted only until the next has been made. */
const CAPACITY = 120;

const shapes = perKernel(() => new Recent<string, Shape>(CAPACITY, release));
const castings = new Recent<number, { casting: Casting | null }>(CAPACITY);

/** Flats as the intersection that they stand for. */
function milling({ frame, profile, box }: Turned, flats: Flats): Combination {
  const { min, max } = extentOf(profile);
  const bar = prism(frame, polygonOf(flats), min[1] - 1, max[1] + 1);
  return { kind: 'intersection', operands: [turned(frame, profile), bar], box };
}

/**
 * The kernel's shape for a bounded plan, which belongs to the current scope. It may have no solids. The seams
 * of its turned leaves are moved round by `spin` radians.
 */
export function shapeOf(plan: Plan, spin = 0): Shape {
  const id = `${idOf(plan)} ${spin}`;
  const operand = (part: Plan): Shape => shapeOf(part, spin);
  const known = shapes().get(id);
  if (known) return own(retain(known));
  const shape = scopedShape(() => {
    if ('operands' in plan) return combinedShape(plan, operand);
    if (plan.kind === 'turned' && plan.flats) return combinedShape(milling(plan, plan.flats), operand);
    if (plan.kind === 'halfSpace') throw new KernelFailure('a half space has no bounds');
    return plan.kind === 'swept' ? sweptShape(plan.sweep) : blankShape(spun(plan, spin) as Blank);
  });
  shapes().set(id, retain(shape));
  return shape;
}

/** What the kernel can tell of a shape that is not empty. */
export function castShape(shape: () => Shape): Casting {
  const box = once(() => scoped(() => tightBox(shape())));
  return {
    direct: false,
    shells: once(() =>
      scoped(() => {
        const plain = withPlainSpheres(shape());
        return plain && shellsOf(plain);
      }),
    ),
    properties: once(() => ({ ...scoped(() => measure(shape())), bbox: box() })),
    bounds: (motion: Frame) =>
      keepsBoxesTight(motion) ? moveBox(box(), motion) : scoped(() => tightBox(moved(shape(), motion))),
  };
}

function drillable(plan: Plan): Drilled | null {
  if (isBlank(plan)) {
    const casting = castBlank(plan);
    return casting && { ...casting, stock: plan, bores: [] };
  }
  const casting = plan.kind === 'difference' && castingOf(plan);
  return casting && 'stock' in casting ? (casting as Drilled) : null;
}

function shortcutFor(plan: Plan): Casting | null {
  if (isBlank(plan)) return castBlank(plan);
  if (plan.kind === 'union' && plan.operands.length === 2) {
    const [first, second] = plan.operands;
    const collared = isBlank(first) && isBlank(second) && (collar(first, second) ?? collar(second, first));
    if (collared) return collared;
    const [guest, other] = isBlank(plan.operands[1]) ? plan.operands.toReversed() : plan.operands;
    const host = isBlank(guest) && castingOf(other);
    return host ? stack(host, guest) : null;
  }
  if (plan.kind !== 'difference') return null;
  const [base, ...tools] = plan.operands;
  const stock = drillable(base);
  const drilled = stock && drill(stock, tools);
  const parted = !drilled && base.kind === 'turned' && behead(base, tools);
  if (!parted) return drilled;
  const head = castingOf(combine('difference', [parted.head, ...tools], true));
  return head && stack(head, parted.tail, true);
}

/** The solid as the kernel alone makes it, or null if it is empty. */
export function plainCasting(plan: Plan): Casting | null {
  return plan === EMPTY || scoped(() => isVoid(shapeOf(plan))) ? null : castShape(() => shapeOf(plan));
}

/** The solid with as little help from the kernel as can be, or null if it is empty. */
export function castingOf(plan: Plan): Casting | null {
  const id = idOf(plan);
  return (castings.get(id) ?? castings.set(id, { casting: shortcutFor(plan) ?? plainCasting(plan) })).casting;
}
