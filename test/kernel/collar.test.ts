// Flats that end on a collar are made without the kernel, and are the solid that it makes.
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { compose, frameOf, WORLD } from '../../engine/geometry/frame.ts';
import { tally } from '../../engine/kernel/operations.ts';
import { readWithFreeCad } from '../support/freecad.ts';
import { motions, turnedPolygon } from './arbitraries.ts';
import { bar, bodyOf, inspectMesh, near, PI, startKernel, stepOf, within } from './support.ts';

beforeAll(startKernel);

const SEED = Number(process.env.PLIB_SEED ?? 13584);
const RUNS = Number(process.env.PLIB_RUNS ?? 1);

const boolean = (operation, a, b) => ({ kind: 'boolean', operation, a, b });

/**
 * Flats 10 across, from z = 0 to 8. The collar's top passes `height` at a radius of 5, and falls by `slope`.
 * A second collar, if there is one, is its image at the top.
 */
function collared({ count, bore, face, reach, inner, bottom, height, slope, second, over }, motion) {
  const frame = compose(motion, over ? frameOf([0, 0, 0], [0, 0, -1], [1, 0, 0]) : WORLD);
  const chamfer = face
    ? [
        [11, 8 - (11 - face) / 2],
        [face, 8],
      ]
    : [[11, 8]];
  const blank = turnedPolygon(frame, [[bore, 0], [11, 0], ...chamfer, [bore, 8]]);
  const flats = bar(count, 10, 10, compose(frame, frameOf([0, 0, -1], [0, 0, 1], [1, 0, 0])));
  const top = (radius) => [radius, height - slope * (radius - 5)];
  const ring = [[inner, bottom], [reach, bottom], top(reach), top(inner)];
  let collar = turnedPolygon(frame, ring);
  if (second) {
    const image = turnedPolygon(frame, ring.map(([radius, z]) => [radius, 8 - z]).reverse());
    collar = boolean('union', collar, image);
  }
  return boolean('union', boolean('intersection', blank, flats), collar);
}

const USUAL = { count: 6, bore: 2, face: 0, reach: 12, inner: 4, bottom: 0, height: 2, slope: 0 };

test('a hexagon on a flat collar has the volume and area of its pieces, and needs no Boolean operation', () => {
  const before = tally.operations;
  const { properties } = bodyOf(collared(USUAL, WORLD), ['properties', 'brep', 'mesh', 'topology']);
  const hexagon = 50 * Math.sqrt(3);
  expect(properties).toMatchObject({
    volume: near(PI * 144 * 2 + hexagon * 6 - PI * 4 * 8),
    area: near(2 * PI * (144 - 4) + 2 * PI * (12 * 2 + 2 * 8) + 20 * Math.sqrt(3) * 6),
  });
  expect(tally.operations).toBe(before);
});

test(
  'collars of any reach, slope and side give the plain solid',
  { timeout: 300_000 * RUNS },
  async (context) => {
    const designs = fc
      .record(
        {
          count: fc.constantFrom(6, 6, 4, 3, 8),
          bore: fc.constantFrom(0, 2, 2, 4.5),
          face: fc.constantFrom(0, 4.75, 5, 5.3),
          reach: fc.constantFrom(5.5, 10 / Math.sqrt(3), 8, 11, 12, 12),
          inner: fc.constantFrom(0, 2, 4, 4, 5, 5.25),
          bottom: fc.constantFrom(0, 0, -1, 0.5),
          height: fc.constantFrom(0.75, 2.5, 3),
          slope: fc.constantFrom(0, 0.25, 0.02, -0.125),
          second: fc.constantFrom(false, false, false, true),
          over: fc.boolean(),
        },
        { noNullPrototype: true },
      )
      .filter(
        ({ height, slope, reach, bottom }) => height - Math.abs(slope) * Math.max(5, reach - 5) > bottom,
      );
    const direct = [];
    for (const [design, motion] of fc.sample(fc.noBias(fc.tuple(designs, motions)), {
      seed: SEED,
      numRuns: 30 * RUNS,
    })) {
      const [solid, name, before] = [
        collared(design, motion),
        JSON.stringify([design, motion]),
        tally.operations,
      ];
      const quick = bodyOf(solid, ['properties', 'mesh', 'brep', 'topology']);
      if (tally.operations > before) continue;
      const { solids, volume, area, centroid, bbox, inertia } = bodyOf(solid, ['properties'], {
        shortcuts: false,
      }).properties;
      expect(quick.properties, name).toMatchObject({
        solids,
        volume: near(volume, 1e-5),
        area: near(area, 1e-5),
        ...within({ centroid, bbox }, 1e-4),
        inertia: within(inertia, 1e-4 * inertia[0][0]),
      });
      expect(inspectMesh(quick.mesh), name).toMatchObject({ open: 0, volume: near(volume, 0.02) });
      expect(
        quick.topology.faces.reduce((sum, face) => sum + face.area, 0),
        name,
      ).toEqual(near(area, 1e-5));
      direct.push({ name, ...quick });
    }
    expect(direct.length).toBeGreaterThan(7 * RUNS);
    const shapes = await readWithFreeCad(
      context,
      direct.map((body) => stepOf(body)),
    );
    for (const [i, { name, properties }] of direct.entries())
      expect(shapes[i].solids, name).toMatchObject([{ valid: true, volume: near(properties.volume, 1e-4) }]);
  },
);
