import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { writeStep } from '../../../engine/export/step/write.ts';
import { WORLD } from '../../../engine/geometry/frame.ts';
import { readExchange } from '../../../engine/part21/read.ts';
import { placement } from '../../../engine/view/placement.ts';
import { createViews } from '../../../main/views/views.ts';
import {
  area,
  CHAIN,
  CURVES,
  drawing,
  drawn,
  EVERYTHING,
  HOSTILE,
  options,
  PLATE,
  restyled,
  scene,
} from '../../support/drawings.ts';
import { faultsOf, parseSchema, readSchema } from '../../support/express.ts';
import { readWithFreeCad } from '../../support/freecad.ts';
import { readWithOcct } from '../../support/judges.ts';
import { SOLIDS } from '../../support/solids.ts';
import { needShared } from '../../support/system.ts';

const views = createViews({ cacheFolder: null, workers: 1 });
afterAll(() => views.close());

let models;
beforeAll(async () => {
  const built = await Promise.all(
    SOLIDS.map(({ run }) =>
      views.build({ geometry: { kind: 'program', run }, aspects: ['brep', 'properties'] }),
    ),
  );
  expect(built.map(({ error }) => error)).toEqual(SOLIDS.map(() => null));
  models = built.map(({ model }) => model);
});

const ABOUT = {
  name: HOSTILE,
  description: 'A block',
  supplier: 'Müller & Söhne',
  version: '2.1',
  material: 'Steel',
  density: 8000,
  attributes: [
    { name: 'd', label: 'Diameter', value: 38.1, unit: 'mm' },
    { name: 'D', value: 2, unit: 'in' },
    { name: 'alpha', value: 30, unit: 'deg' },
    { name: 'C', value: 14.8, unit: 'kN' },
    { name: 'n', value: 4 },
    { name: 'grade', value: "8.8');#1=X(" },
    { name: 'coated', value: true },
  ],
};

const step = (node, more) => writeStep(node, options(more));
const parsed = (bytes) => readExchange(new TextDecoder().decode(bytes), 'a.step');
const all = ({ instances }, type) =>
  [...instances.values()].flatMap(({ records }) =>
    records.filter((record) => record.type === type).map(({ parameters }) => parameters),
  );
const named = (file, type, name) => all(file, type).find(([first]) => first === name);
const closeTo = (values, digits = 5) => values.map((value) => expect.closeTo(value, digits));

/** Two copies of a pair of blocks, the second copy turned a quarter about Z and lifted. */
function assembly() {
  const { product } = scene(models[0], { name: 'Block' });
  const children = [0, 100].map((x) => ({ name: `At ${x}`, frame: placement([x, 0, 0]), product }));
  const pairs = [WORLD, placement([0, 0, 50], [90, 0, 0])].map((frame) => ({
    name: 'Pair',
    frame,
    children,
  }));
  return { name: 'Top', frame: placement([1000, 0, 0]), children: pairs };
}

describe('against the EXPRESS long form', () => {
  test.for([
    ['ap214', 'AP214E3_2010.exp'],
    ['ap242', '242_n8324_mim_lf.exp'],
  ])('of %s, all that we write is valid', ([name, longForm], context) => {
    const schema = readSchema(needShared(context, 'spec', 'express', longForm));
    const mixed = {
      power: 3,
      entities: [...models.flatMap(({ entities }) => entities), ...EVERYTHING.entities],
    };
    for (const node of [
      scene(mixed, ABOUT),
      scene(drawing()),
      assembly(),
      { name: 'None', frame: WORLD, children: [] },
    ]) {
      for (const unit of ['mm', 'inch']) {
        const file = parsed(step(node, { schema: name, unit }));
        expect(file.header[2].parameters[0][0].split(' ')[0]).toBe(schema.name.toUpperCase());
        // The one departure, which docs/exports.md explains: the inch states its exponents.
        const allowed =
          name === 'ap214' && unit === 'inch'
            ? [expect.stringMatching(/named_unit.dimensions is derived/)]
            : [];
        expect(faultsOf(schema, file)).toEqual(allowed);
      }
    }
  });

  test('the checker finds each kind of fault', () => {
    const schema =
      parseSchema(`SCHEMA s; TYPE size = REAL; END_TYPE; TYPE choice = SELECT (size, a); END_TYPE;
      ENTITY a; name : STRING; next : OPTIONAL SET [1:2] OF choice; END_ENTITY;
      ENTITY b SUBTYPE OF (a); DERIVE SELF\\a.name : STRING := 'b'; END_ENTITY; ENTITY c; END_ENTITY; END_SCHEMA;`);
    const good = ["A('',(SIZE(1.),#2))", 'B(*,$)', '(A(*,$)B())', 'C()'];
    const bad = [
      'D()',
      "A('')",
      'A($,$)',
      "A('',())",
      "A('',(1.))",
      "A('',(#4))",
      "A('',(#99))",
      "B('',$)",
      '(B()A(*,$))',
    ];
    const data = [...good, ...bad].map((text, i) => `#${i + 1}=${text};`).join('');
    const faults = faultsOf(
      schema,
      readExchange(`ISO-10303-21;HEADER;ENDSEC;DATA;${data}ENDSEC;END-ISO-10303-21;`, 'a'),
    );
    expect(faults.map((fault) => parseInt(fault.slice(1)))).toEqual(bad.map((_, i) => good.length + i + 1));
  });
});

describe('FreeCAD', () => {
  test('finds each kind of solid valid and of its volume, in either unit and placed', async (context) => {
    const turned = placement([5, 6, 7], [10, 20, 30]);
    const files = models.flatMap((model) => [
      step(scene(model)),
      step(scene(model, {}, turned), { unit: 'inch', schema: 'ap242' }),
    ]);
    (await readWithFreeCad(context, files)).forEach(({ error, solids }, i) => {
      expect(error).toBeNull();
      const { volume } = SOLIDS[Math.floor(i / 2)];
      expect(
        solids.map((solid) => [solid.valid, solid.volume / volume]),
        `file ${i}`,
      ).toEqual([[true, expect.closeTo(1, 3)]]);
    });
  });

  test('finds a placed part, and each instance of an assembly, where it belongs', async (context) => {
    const files = [
      step(scene(models[0], {}, placement([1, 2, 3], [90, 90, 0]))),
      step(assembly()),
      step(assembly(), { unit: 'inch' }),
    ];
    const [part, ...assemblies] = await readWithFreeCad(context, files);
    expect(part.solids[0].bounds).toEqual({ min: closeTo([-19, -28, 3]), max: closeTo([1, 2, 13]) });
    const centres = [
      [1005, 10, 15],
      [1105, 10, 15],
      [990, 5, 65],
      [990, 105, 65],
    ];
    for (const { solids } of assemblies)
      expect(solids.map(({ centroid }) => centroid)).toEqual(centres.map((centre) => closeTo(centre)));
  });

  test('finds each kind of curve at its length, in either unit', async (context) => {
    const files = CURVES.flatMap(({ curve }) =>
      ['mm', 'inch'].map((unit) => step(scene(drawing(drawn(curve))), { unit })),
    );
    const shapes = await readWithFreeCad(context, files);
    expect(shapes.map(({ length }) => length)).toEqual(
      closeTo(
        CURVES.flatMap(({ length }) => [length, length]),
        2,
      ),
    );
  });
});

describe('occt-import-js', () => {
  test("finds the names, the tree and the user's colour", async () => {
    const styles = restyled(({ surface }) => (surface.colour = '#ff00ff'));
    const { root, meshes } = await readWithOcct(step(assembly(), { styles }));
    expect(root.children).toMatchObject([{ name: 'Top', children: [{ name: 'Pair' }, { name: 'Pair' }] }]);
    expect(meshes.map(({ color }) => color)).toEqual(Array(4).fill([1, 0, 1]));
    expect(
      (await readWithOcct(step(scene(models[0], { name: "O'Neil Größe Болт" })))).root.children[0].name,
    ).toBe("O'Neil Größe Болт");
  });

  test('finds a planar surface with its holes, beside a solid and curves', async () => {
    const surface = { kind: 'surface', type: 'aps', set: [], style: 'solid_surface', region: PLATE.region };
    const model = {
      power: 3,
      entities: [surface, drawn(CURVES[0].curve), area(PLATE.region), ...models[0].entities],
    };
    const { meshes } = await readWithOcct(step(scene(model)));
    const areas = meshes.map(({ attributes, index }) => {
      const corner = (i) => attributes.position.array.slice(3 * index.array[i], 3 * index.array[i] + 2);
      let sum = 0;
      for (let i = 0; i < index.array.length; i += 3) {
        const [a, b, c] = [i, i + 1, i + 2].map(corner);
        sum += ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
      }
      return sum / PLATE.area;
    });
    expect(areas.sort()).toEqual(closeTo([0, 1], 2));
  });
});

describe('the file', () => {
  test('carries attributes and validation properties, converted to its unit', () => {
    const file = parsed(step(scene(models[0], ABOUT, placement([20.4, 15.4, 10.4])), { unit: 'inch' }));
    const measure = (name) => named(file, 'MEASURE_REPRESENTATION_ITEM', name)[1].value;
    expect(all(file, 'PRODUCT')).toMatchObject([[HOSTILE, HOSTILE, 'A block', expect.anything()]]);
    expect(['d', 'D', 'alpha', 'C', 'Mass'].map(measure)).toEqual(
      closeTo([1.5, 2, Math.PI / 6, 14.8, 0.048], 9),
    );
    expect(['volume measure', 'surface area measure'].map(measure)).toEqual(
      closeTo([6000 / 25.4 ** 3, 2200 / 25.4 ** 2]),
    );
    expect(named(file, 'CARTESIAN_POINT', 'centre point')[1]).toEqual(closeTo([1, 1, 1]));
    expect(Object.fromEntries(all(file, 'DESCRIPTIVE_REPRESENTATION_ITEM'))).toEqual({
      Supplier: 'Müller & Söhne',
      'Library version': '2.1',
      Material: 'Steel',
      grade: "8.8');#1=X(",
      coated: 'true',
    });
  });

  test("carries the user's pens, the sets as layers, and all that a program may send", () => {
    const styles = restyled(({ curves }) =>
      Object.assign(curves[CHAIN], { colour: '#ff0000', width: 0.7, pattern: [9, 1] }),
    );
    const file = parsed(step(scene(EVERYTHING), { styles }));
    const follow = ({ ref }) => file.instances.get(ref).records[0].parameters;
    const [, font, width, colour] = named(file, 'CURVE_STYLE', CHAIN);
    expect([follow(font)[1].map(follow), width.value, follow(colour)]).toEqual([
      [[9, 1]],
      0.7,
      ['', 1, 0, 0],
    ]);
    const layers = all(file, 'PRESENTATION_LAYER_ASSIGNMENT').map(([name, , items]) => [name, items.length]);
    expect(layers).toEqual([
      [`body/${HOSTILE}`, CURVES.length],
      ['axes', 1],
      ['section', 2],
    ]);
    const counts = {
      POINT_STYLE: 2,
      ANNOTATION_FILL_AREA: 2,
      FILL_AREA_STYLE_HATCHING: 1,
      ADVANCED_FACE: 1,
      AXIS1_PLACEMENT: 1,
      INVISIBILITY: 1,
    };
    for (const [type, count] of Object.entries(counts)) expect(all(file, type), type).toHaveLength(count);
  });

  test('keeps the rules that each product has one owner, and a polyline more than two points', () => {
    const file = parsed(step(assembly()));
    const owned = all(file, 'APPLIED_ORGANIZATION_ASSIGNMENT').flatMap(([, , items]) => items);
    expect(owned.map(({ ref }) => file.instances.get(ref).records[0].parameters[0])).toEqual([
      'Top',
      'Pair',
      'Block',
    ]);
    const curves = [
      {
        kind: 'polyline',
        points: [
          [0, 0, 0],
          [3, 4, 0],
        ],
      },
    ];
    const wire = { kind: 'curve', type: 'pln', set: [], style: CHAIN, curves };
    const short = parsed(step(scene({ power: 2, entities: [wire] })));
    expect(all(short, 'POLYLINE')).toEqual([]);
    expect(all(short, 'TRIMMED_CURVE')[0][3][1].value).toBe(5);
  });

  test('is the same ASCII but for its time stamp', () => {
    const [first, second] = [0, 1e12].map((time) =>
      new TextDecoder().decode(step(scene(models[0], ABOUT), { time: new Date(time) })),
    );
    expect(first).toMatch(/^[\n -~]+$/);
    expect(first.replace('1970-01-01T00:00:00Z', '2001-09-09T01:46:40Z')).toBe(second);
  });

  test('has each part and sub-assembly once, and grows by the same for each instance', () => {
    const file = parsed(step(assembly()));
    expect(all(file, 'PRODUCT').map(([id]) => id)).toEqual(['Top', 'Pair', 'Block']);
    expect(all(file, 'MANIFOLD_SOLID_BREP')).toHaveLength(1);
    const { product } = scene(models[0]);
    const [a, b, c] = [1000, 2000, 5000].map((length) => {
      const children = Array.from({ length }, (_, i) => ({
        name: 'Block',
        frame: placement([i, 0, 0]),
        product,
      }));
      return parsed(step({ name: 'Row', frame: WORLD, children })).instances.size;
    });
    expect([b - a, c - b]).toEqual([9000, 27_000]);
  });
});
