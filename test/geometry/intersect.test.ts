import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lineOf, pointAt, rangeOf, tangentAt } from '../../engine/geometry/curve.ts';
import { frameOf, WORLD } from '../../engine/geometry/frame.ts';
import { contacts } from '../../engine/geometry/intersect.ts';
import { distanceTo } from '../../engine/geometry/nearest.ts';
import { transformCurve } from '../../engine/geometry/transform.ts';
import { along, distance, subtract } from '../../engine/geometry/vector.ts';
import {
  arc,
  ellipse,
  expectPoint,
  hyperbola,
  line,
  motions,
  parabola,
  radians,
  real,
  SEEDED,
  segments,
  xy,
  ZERO,
} from './shapes.ts';

const points = (a, b) => contacts(a, b, ZERO).map(({ from }) => pointAt(a, from));
const share = (curve, part) => rangeOf(curve)[0] + part * (rangeOf(curve)[1] - rangeOf(curve)[0]);
const upright = { ...arc(0, 0, 5), frame: frameOf([0, 0, 0], WORLD.y, WORLD.z) };
const [ex, ey] = [Math.sqrt(4 / 5), Math.sqrt(4 / 5)];

describe('contacts', () => {
  it('finds two lines on a grid to meet exactly where whole-number arithmetic does, wherever they are moved', () => {
    const spot = fc.tuple(fc.integer({ min: -4, max: 4 }), fc.integer({ min: -4, max: 4 }));
    const side = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    const property = fc.property(spot, spot, spot, spot, motions, (a, b, c, d, motion) => {
      const [fromA, fromB] = [side(c, d, a), side(c, d, b)];
      fc.pre(fromA !== fromB);
      const meet = fromA * fromB <= 0 && side(a, b, c) * side(a, b, d) <= 0;
      const [one, other] = [line(...a, ...b), line(...c, ...d)].map((each) =>
        transformCurve(each, { motion, factor: 1 }),
      );
      const at = expect.closeTo(fromA / (fromA - fromB), 9);
      expect(contacts(one, other, ZERO)).toEqual(meet ? [{ from: at, to: at }] : []);
    });
    fc.assert(property, { ...SEEDED, numRuns: 2000 });
  });

  it.each([
    ['crossing lines', line(0, 0, 4, 4), line(0, 4, 4, 0), [xy(2, 2)]],
    ['lines end to end', line(0, 0, 4, 0), line(4, 0, 9, 0), [xy(4, 0)]],
    ['parallel lines', line(0, 0, 4, 0), line(0, 1e-5, 4, 1e-5), []],
    ['skew lines', line(0, 0, 4, 4), lineOf([0, 4, 1e-4], [4, 0, 1e-4]), []],
    ['a secant', line(-9, 3, 9, 3), arc(0, 0, 5), [xy(-4, 3), xy(4, 3)]],
    ['a line just inside a tangent', line(-9, 5 - 5e-7, 8, 5 - 5e-7), arc(0, 0, 5), [xy(0, 5 - 5e-7)]],
    ['a line just outside a tangent', line(-9, 5 + 5e-7, 8, 5 + 5e-7), arc(0, 0, 5), [xy(0, 5 + 5e-7)]],
    ['a line through the plane of a circle', lineOf([3, 4, -1], [3, 4, 2]), arc(0, 0, 5), [xy(3, 4)]],
    [
      'the longest line and a tiny circle',
      line(-7000, 0.003, 3000, 0.003),
      arc(0, 0, 0.005),
      [xy(-0.004, 0.003), xy(0.004, 0.003)],
    ],
    [
      'the largest circle and a tiny one',
      arc(0, -1e4, 1e4, 10, 130),
      arc(0, 0, 0.001),
      [xy(0.001, 0), xy(-0.001, 0)],
    ],
    ['circles that touch inside', arc(0, 0, 5), arc(1.8, 2.4, 2), [xy(3, 4)]],
    ['concentric circles', arc(0, 0, 5), arc(0, 0, 5.00001), []],
    ['circles in two planes', upright, arc(0, 0, 5), [xy(5, 0), xy(-5, 0)]],
    ['crossed ellipses', ellipse(2, 1), ellipse(1, 2), [xy(ex, ey), xy(-ex, ey), xy(-ex, -ey), xy(ex, -ey)]],
    ['a parabola and its circle of curvature', parabola(1, -2, 3), arc(2, 0, 2), [xy(0, 0)]],
    ['a hyperbola and a circle', hyperbola(3, 3, -2, 2), arc(0, 0, Math.sqrt(41)), [xy(5, -4), xy(5, 4)]],
  ])('of %s', (_, a, b, expected) => {
    const found = points(a, b);
    expect(found).toHaveLength(expected.length);
    found.forEach((point, i) => expectPoint(point, expected[i], 1e-5));
    expect(contacts(a, b, ZERO).every(({ from, to }) => from === to)).toBe(true);
  });

  it('gives the stretches of an overlap', () => {
    expect(contacts(line(0, 0, 10, 0), line(12, 0, 4, 0), ZERO)).toEqual([{ from: 0.4, to: 1 }]);
    const stretches = contacts(arc(1, 1, 5, 0, 270), arc(1, 1, 5, 405, 200), ZERO);
    const ends = stretches.flatMap(({ from, to }) => [from, to]);
    expect(ends).toEqual([0, 45, 200, 270].map((degrees) => expect.closeTo(radians(degrees), 9)));
  });

  it('finds a point that two curves were made to share, in any two planes', () => {
    const check = (a, b, s, t, motion, coplanar) => {
      const turned = coplanar ? b : transformCurve(b, { motion, factor: 1 });
      const shared = pointAt(a, share(a, s));
      const origin = subtract(shared, pointAt(turned, share(turned, t)));
      const moved = transformCurve(turned, { motion: { ...WORLD, origin }, factor: 1 });
      const found = points(a, moved);
      expect(found.some((point) => distance(point, shared) < 1e-5)).toBe(true);
      for (const point of found) expect(distanceTo(moved, point)).toBeLessThanOrEqual(ZERO);
      expect(points(moved, a)).toHaveLength(found.length);
    };
    fc.assert(fc.property(segments, segments, real(0, 1), real(0, 1), motions, fc.boolean(), check), SEEDED);
  });

  it('finds one point where a line touches a conic, in any plane', () => {
    const check = (flat, part, motion) => {
      const curve = transformCurve(flat, { motion, factor: 1 });
      const [point, tangent] = [pointAt(curve, share(curve, part)), tangentAt(curve, share(curve, part))];
      const touching = lineOf(along(point, tangent, -3), along(point, tangent, 7));
      for (const found of [points(curve, touching), points(touching, curve)]) {
        expect(found).toHaveLength(1);
        expectPoint(found[0], point, 1e-5);
      }
    };
    const conics = segments.filter((curve) => curve.kind !== 'line');
    fc.assert(fc.property(conics, real(0.05, 0.95), motions, check), SEEDED);
  });
});
