import type { Frame } from '../geometry/frame.ts';
import type { Box, Curve } from '../geometry/types.ts';
import type { Vec3 } from '../geometry/vector.ts';
import type { EntityRecord } from '../part21/types.ts';

/** An evaluated solid, in millimetres. Each aspect is there when it was asked for. */
export interface Body {
  readonly mesh?: Mesh;
  readonly brep?: Brep;
  readonly properties?: Properties;
  readonly topology?: Topology;
  /** The verdict of the kernel's shape check. */
  readonly valid?: boolean;
}

export type Aspect = keyof Body;

/** Faces and edges are numbered as in `Topology`. */
export interface Mesh {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  /** Triangles, anticlockwise from outside. */
  readonly indices: Uint32Array;
  /** Face i owns `indices` from `faceStarts[i]` to `faceStarts[i + 1]`. */
  readonly faceStarts: Uint32Array;
  /** Line segments, six numbers each. Seams have none. */
  readonly segments: Float32Array;
  /** Edge i owns the segments from `edgeStarts[i]` to `edgeStarts[i + 1]`. */
  readonly edgeStarts: Uint32Array;
}

/** The ISO 10303-42 entities of a body, in millimetres and radians. */
export interface Brep {
  /** All but the solids, as ISO 10303-21 instances: one to a line, numbered from 1 to `count`, with empty labels. */
  readonly text: string;
  readonly count: number;
  /** Its MANIFOLD_SOLID_BREP and BREP_WITH_VOIDS entities, which are named when they are written. */
  readonly solids: readonly EntityRecord[];
}

export interface Properties {
  readonly solids: number;
  readonly volume: number;
  readonly area: number;
  readonly centroid: Vec3;
  /** Tight. */
  readonly bbox: Box;
  /** The tensor about the centroid at unit density, in mm⁵. */
  readonly inertia: readonly [Vec3, Vec3, Vec3];
}

/** The axis of a surface of revolution, and the normal of a plane out of the material, is the frame's Z. */
export type Surface =
  | { readonly kind: 'plane'; readonly frame: Frame }
  | { readonly kind: 'cylinder' | 'sphere'; readonly frame: Frame; readonly radius: number }
  | { readonly kind: 'cone'; readonly frame: Frame; readonly radius: number; readonly semiAngle: number }
  | { readonly kind: 'torus'; readonly frame: Frame; readonly major: number; readonly minor: number }
  | {
      readonly kind: 'bspline';
      readonly degrees: readonly [u: number, v: number];
      /** Not periodic, and each knot as often as its multiplicity. */
      readonly knots: readonly [u: readonly number[], v: readonly number[]];
      /** By u, then by v. */
      readonly poles: readonly (readonly Vec3[])[];
      readonly weights: readonly (readonly number[])[];
    }
  /** `curve` is exact for lines and conics, else a polyline close to the generatrix. */
  | { readonly kind: 'revolution'; readonly frame: Frame; readonly curve: Curve }
  | { readonly kind: 'extrusion'; readonly curve: Curve; readonly direction: Vec3 }
  | { readonly kind: 'other' };

export interface Face {
  readonly surface: Surface;
  /** The material is outside the curved surface, as round a hole. */
  readonly concave: boolean;
  readonly area: number;
  readonly centroid: Vec3;
  /** The outer loop first. */
  readonly loops: readonly (readonly { readonly edge: number; readonly reversed: boolean }[])[];
}

export interface Edge {
  readonly type: 'line' | 'circle' | 'ellipse' | 'hyperbola' | 'parabola' | 'bspline' | 'other';
  /** Exact for lines and conics, else a polyline close to the edge. */
  readonly curve: Curve;
  readonly length: number;
  readonly vertices: readonly [number, number];
}

/** An index into a list is an id, the same each time that the same part is built. */
export interface Topology {
  readonly solids: readonly { readonly shells: readonly { readonly faces: readonly number[] }[] }[];
  readonly faces: readonly Face[];
  readonly edges: readonly Edge[];
  readonly vertices: readonly Vec3[];
}
