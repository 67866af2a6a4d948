import { add, cross, dot, negate, ORIGIN, reject, rotate, subtract, unit, type Vec3 } from './vector.ts';

/** A right-handed orthonormal system. As a motion, it carries the world's system onto itself. */
export interface Frame {
  readonly origin: Vec3;
  readonly x: Vec3;
  readonly y: Vec3;
  readonly z: Vec3;
}

export const WORLD: Frame = { origin: ORIGIN, x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

/** The frame with the given Z, and X as near to `reference` as can be. The two must not be parallel. */
export function frameOf(origin: Vec3, axis: Vec3, reference?: Vec3): Frame {
  const z = unit(axis);
  const x = unit(reject(reference ?? (Math.abs(z[0]) < 0.9 ? WORLD.x : WORLD.y), z));
  return { origin, x, y: cross(z, x), z };
}

export const vectorToWorld = ({ x, y, z }: Frame, v: Vec3): Vec3 => [
  x[0] * v[0] + y[0] * v[1] + z[0] * v[2],
  x[1] * v[0] + y[1] * v[1] + z[1] * v[2],
  x[2] * v[0] + y[2] * v[1] + z[2] * v[2],
];

export const vectorToLocal = (frame: Frame, v: Vec3): Vec3 => [
  dot(v, frame.x),
  dot(v, frame.y),
  dot(v, frame.z),
];

export const toWorld = (frame: Frame, point: Vec3): Vec3 => add(frame.origin, vectorToWorld(frame, point));

export const toLocal = (frame: Frame, point: Vec3): Vec3 =>
  vectorToLocal(frame, subtract(point, frame.origin));

/** `inner`, given in the coordinates of `outer`, in world coordinates. */
export function compose(outer: Frame, inner: Frame): Frame {
  return {
    origin: toWorld(outer, inner.origin),
    x: vectorToWorld(outer, inner.x),
    y: vectorToWorld(outer, inner.y),
    z: vectorToWorld(outer, inner.z),
  };
}

export function invert(frame: Frame): Frame {
  return {
    origin: negate(vectorToLocal(frame, frame.origin)),
    x: vectorToLocal(frame, WORLD.x),
    y: vectorToLocal(frame, WORLD.y),
    z: vectorToLocal(frame, WORLD.z),
  };
}

/** The motion that turns space about the line through `point` along the unit vector `axis`. */
export function turnAbout(point: Vec3, axis: Vec3, radians: number): Frame {
  const turn = (v: Vec3): Vec3 => rotate(v, axis, radians);
  return { origin: subtract(point, turn(point)), x: turn(WORLD.x), y: turn(WORLD.y), z: turn(WORLD.z) };
}
