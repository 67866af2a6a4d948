import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { writeGlb } from '../../../engine/export/gltf/write.ts';
import { writeStl } from '../../../engine/export/stl.ts';
import { WORLD } from '../../../engine/geometry/frame.ts';
import { cross, distance, dot, subtract, unit } from '../../../engine/geometry/vector.ts';
import { placement } from '../../../engine/view/placement.ts';
import { createViews } from '../../../main/views/views.ts';
import { drawing, EVERYTHING, HOSTILE, options, restyled, scene } from '../../support/drawings.ts';
import { readGlb } from '../../support/judges.ts';
import { SOLIDS } from '../../support/solids.ts';

const views = createViews({ cacheFolder: null, workers: 1 });
afterAll(() => views.close());

let models;
beforeAll(async () => {
  const builds = SOLIDS.map(({ run }) =>
    views.build({ geometry: { kind: 'program', run }, aspects: ['mesh'] }),
  );
  models = (await Promise.all(builds)).map(({ model }) => model);
});

function trianglesOf(bytes) {
  const view = new DataView(bytes.buffer);
  expect(bytes.length).toBe(84 + 50 * view.getUint32(80, true));
  const corner = (offset) => [0, 4, 8].map((axis) => view.getFloat32(offset + axis, true));
  return Array.from({ length: (bytes.length - 84) / 50 }, (_, i) =>
    [12, 24, 36].map((at) => corner(84 + 50 * i + at)),
  );
}

const volumeOf = (triangles) => triangles.reduce((sum, [a, b, c]) => sum + dot(a, cross(b, c)) / 6, 0);

describe('STL', () => {
  test.for(SOLIDS.map((_, i) => i))('of solid %i is watertight, faces outwards and holds its volume', (i) => {
    const triangles = trianglesOf(
      writeStl(scene(models[i], {}, placement([5, 6, 7], [10, 20, 30])), options()),
    );
    const edges = triangles.flatMap((corners) => corners.map((from, k) => [from, corners[(k + 1) % 3]]));
    const directed = new Set(edges.map((edge) => edge.join(' ')));
    expect(directed.size).toBe(edges.length);
    expect(edges.filter(([from, to]) => !directed.has(`${to} ${from}`))).toEqual([]);
    expect(Math.abs(volumeOf(triangles) / SOLIDS[i].volume - 1)).toBeLessThan(0.02);
  });

  test('has the normals of its stored corners, and no colour in its header', () => {
    const bytes = writeStl(
      scene(models[2], { name: 'COLOR=red' }, placement([9000, 8000, 7000], [10, 20, 30])),
      options(),
    );
    const view = new DataView(bytes.buffer);
    const errors = trianglesOf(bytes).map(([a, b, c], i) => {
      const stored = [0, 4, 8].map((axis) => view.getFloat32(84 + 50 * i + axis, true));
      return distance(stored, unit(cross(subtract(b, a), subtract(c, a))));
    });
    expect(Math.max(...errors)).toBeLessThan(1e-6);
    expect(new TextDecoder().decode(bytes.subarray(0, 80))).toMatch(/^PLIB Studio, mm: COLOR_red\0+$/);
  });

  test('is converted to inches, and refuses a drawing', () => {
    expect(volumeOf(trianglesOf(writeStl(scene(models[0]), options({ unit: 'inch' }))))).toBeCloseTo(
      6000 / 25.4 ** 3,
    );
    expect(() => writeStl(scene(EVERYTHING), options())).toThrow(/STL holds only solids/);
  });
});

describe('glTF', () => {
  test('is valid for every kind of solid and for all else that a program sends', async () => {
    const model = {
      power: 3,
      entities: [...models.flatMap(({ entities }) => entities), ...EVERYTHING.entities],
    };
    const { findings, json } = await readGlb(
      writeGlb(scene(model, { name: HOSTILE }, placement([1, 2, 3], [10, 20, 30])), options()),
    );
    expect(findings).toEqual([]);
    expect(json.nodes[0].name).toBe(HOSTILE);
    expect(json.meshes[0].primitives.map(({ mode }) => mode)).toEqual([...SOLIDS.map(() => 4), 4, 1, 0]);
    expect(() => writeGlb(scene(drawing()), options())).toThrow(/nothing to show/);
  });

  test("is in metres with Y up, instanced, and in the user's colour", async () => {
    const { product } = scene(models[0]);
    const children = [WORLD, placement([1000, 2000, 3000], [90, 0, 0])].map((frame) => ({
      name: 'Block',
      frame,
      product,
    }));
    const styles = restyled(({ surface }) => (surface.colour = '#ff8000'));
    const { findings, json } = await readGlb(
      writeGlb({ name: 'Two', frame: WORLD, children }, options({ styles })),
    );
    const closeTo = (values) => values.map((value) => expect.closeTo(value, 4));
    expect(findings).toEqual([]);
    expect(json.nodes).toMatchObject([{ mesh: 0 }, { mesh: 0 }, { children: [0, 1] }]);
    expect(json.accessors[0]).toMatchObject({ min: closeTo([0, 0, -0.02]), max: closeTo([0.01, 0.03, 0]) });
    expect(json.nodes[1].matrix).toEqual(closeTo([0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 3, -2, 1]));
    expect(json.materials[0].pbrMetallicRoughness.baseColorFactor).toEqual(closeTo([1, 0.21586, 0, 1]));
  });
});
