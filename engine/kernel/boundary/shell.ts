// The exact boundary of a solid as plain data, which can be made, joined and written without the kernel.
import type { Frame } from '../../geometry/frame.ts';
import type { Box, Curve } from '../../geometry/types.ts';
import { negate, type Vec3 } from '../../geometry/vector.ts';
import type { Properties, Surface } from '../../view/body.ts';

/** A B-spline curve that is neither rational nor periodic. */
export interface Spline {
  readonly degree: number;
  readonly poles: readonly Vec3[];
  readonly knots: readonly number[];
  readonly multiplicities: readonly number[];
}

/** Edges meet in a vertex when they hold the same object for it, and faces meet in an edge likewise. */
export interface Edge {
  readonly curve: Curve;
  /** The exact curve, where `curve` is a polyline that stands for it. */
  readonly spline?: Spline;
  readonly start: Vec3;
  readonly end: Vec3;
}

export interface Use {
  readonly edge: Edge;
  readonly reversed: boolean;
}

/** Seen from outside the solid, the face is on the left of its loops. The outer loop is first. */
export interface Face {
  readonly surface: Surface;
  readonly concave: boolean;
  readonly loops: readonly (readonly Use[])[];
}

export type Shell = readonly Face[];

/** What is known of a solid that is not empty. */
export interface Casting {
  /** The kernel had no part in it. */
  readonly direct: boolean;
  /** A shell for each solid, or null if only the kernel can write them. */
  shells(): readonly Shell[] | null;
  properties(): Properties;
  /** The tight box after a motion. */
  bounds(motion: Frame): Box;
}

export type AnalyticSurface = Surface & { kind: 'plane' | 'cylinder' | 'sphere' | 'cone' | 'torus' };

/** ISO 10303-42's plain torus must clear its axis. */
export function isAnalytic(surface: Surface): surface is AnalyticSurface {
  if (surface.kind === 'torus') return surface.major > surface.minor * (1 + 1e-9);
  return ['plane', 'cylinder', 'sphere', 'cone'].includes(surface.kind);
}

export const forward = (edge: Edge): Use => ({ edge, reversed: false });

export const backward = (edge: Edge): Use => ({ edge, reversed: true });

export const straight = (start: Vec3, end: Vec3): Edge => ({
  curve: { kind: 'line', start, end },
  start,
  end,
});

export const reversedLoop = (loop: readonly Use[]): Use[] =>
  loop.map(({ edge, reversed }) => ({ edge, reversed: !reversed })).reverse();

/** The frame turned over about its X. */
export const flipped = (frame: Frame): Frame => ({ ...frame, y: negate(frame.y), z: negate(frame.z) });

export const planeFace = (frame: Frame, loops: Face['loops']): Face => ({
  surface: { kind: 'plane', frame },
  concave: false,
  loops,
});

/** The face with the material on its other side. */
export function invertedFace({ surface, concave, loops }: Face): Face {
  const reversed = loops.map(reversedLoop);
  if (surface.kind === 'plane') return planeFace(flipped(surface.frame), reversed);
  return { surface, concave: !concave, loops: reversed };
}
