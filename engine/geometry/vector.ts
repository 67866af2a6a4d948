export type Vec3 = readonly [number, number, number];

export const ORIGIN: Vec3 = [0, 0, 0];

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, k: number): Vec3 => [a[0] * k, a[1] * k, a[2] * k];
export const negate = (a: Vec3): Vec3 => [0 - a[0], 0 - a[1], 0 - a[2]];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vec3): number => Math.sqrt(dot(a, a));

export function distance(a: Vec3, b: Vec3): number {
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  const z = a[2] - b[2];
  return Math.sqrt(x * x + y * y + z * z);
}

export const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** `point` moved by `k` times `direction`. */
export const along = (point: Vec3, direction: Vec3, k: number): Vec3 => [
  point[0] + direction[0] * k,
  point[1] + direction[1] * k,
  point[2] + direction[2] * k,
];

/** `a` at t = 0, `b` at t = 1. */
export const between = (a: Vec3, b: Vec3, t: number): Vec3 => [
  a[0] + (b[0] - a[0]) * t,
  a[1] + (b[1] - a[1]) * t,
  a[2] + (b[2] - a[2]) * t,
];

/** The direction of `a`, which must not be zero. */
export function unit(a: Vec3): Vec3 {
  const length = norm(a);
  return [a[0] / length, a[1] / length, a[2] / length];
}

/** What is left of `a` without its component along the unit vector `axis`. */
export const reject = (a: Vec3, axis: Vec3): Vec3 => along(a, axis, -dot(a, axis));

/** `a` turned about the unit vector `axis` by the right-hand rule. */
export function rotate(a: Vec3, axis: Vec3, radians: number): Vec3 {
  const [cos, sin] = cosSin(radians);
  return along(along(scale(a, cos), cross(axis, a), sin), axis, dot(axis, a) * (1 - cos));
}

/** Cosine and sine, exact at multiples of a right angle. */
export function cosSin(radians: number): [number, number] {
  const cos = Math.cos(radians);
  const sin = Math.sin(radians);
  if (Math.abs(cos) < 1e-15) return [0, Math.sign(sin)];
  if (Math.abs(sin) < 1e-15) return [Math.sign(cos), 0];
  return [cos, sin];
}
