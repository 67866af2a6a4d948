import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { readExchange } from '../../../engine/part21/read.ts';
import { faultsOf, readSchema } from '../../support/express.ts';
import { readWithFreeCad } from '../../support/freecad.ts';
import { readGlb, readPdf, readWithEzdxf, readWithOcct } from '../../support/judges.ts';
import { near } from '../../support/near.ts';
import { editedShop, openShop, tubeVolume } from '../../support/shop.ts';
import { needShared, root } from '../../support/system.ts';

const pair = (at, rotate) => ({
  name: 'Pair',
  at,
  rotate,
  items: [{ part: 'SHOP T A' }, { part: 'shop t a', at: [0, 0, 30] }],
});
const assembly = {
  format: 1,
  name: 'Rig',
  items: [
    { part: 'SHOP B A', at: [0, 0, -30], rotate: [90, 90, 0] },
    pair([50, 0, 0]),
    pair([0, 50, 0], [0, 0, 90]),
  ],
};
const TUBE = tubeVolume(6, 10, 20);
const bytesOf = (file) => new Uint8Array(Buffer.from(file.bytes, 'base64'));

let shop;
beforeAll(async () => void (shop = await openShop()));
const exported = async (choice, of = assembly) =>
  bytesOf(await shop.api('exportAssembly', { assembly: of, ...choice }));

describe('export', () => {
  test('FreeCAD finds every solid valid and in its place, in either unit and schema', async (context) => {
    const files = [
      await exported({ format: 'step' }),
      await exported({ format: 'step', unit: 'inch', schema: 'ap242' }),
    ];
    // The block's centre (5, 10, 15) turns about Z to (-10, 5, 15), and then about X to (-10, -15, 5).
    const centres = [
      [-10, -15, -25],
      [50, 0, 10],
      [50, 0, 40],
      [10, 50, 0],
      [40, 50, 0],
    ];
    for (const { solids } of await readWithFreeCad(context, files)) {
      expect(solids).toMatchObject(
        near(centres.map((centroid, i) => ({ valid: true, centroid, volume: i ? TUBE : 6000 }))),
      );
    }
  });

  test('each part and sub-assembly is written once, as the schema allows', async (context) => {
    const bytes = await exported({ format: 'step' });
    const count = (entity) => strFromU8(bytes).split(`=${entity}(`).length - 1;
    expect(['PRODUCT', 'MANIFOLD_SOLID_BREP', 'NEXT_ASSEMBLY_USAGE_OCCURRENCE'].map(count)).toEqual([
      4, 2, 5,
    ]);
    const { root: top, meshes } = await readWithOcct(bytes);
    expect(top.children.map(({ name }) => name)).toEqual(['Rig']);
    expect(meshes).toHaveLength(5);
    const schema = readSchema(needShared(context, 'spec/express/AP214E3_2010.exp'));
    expect(faultsOf(schema, readExchange(strFromU8(bytes), 'rig.step'))).toEqual([]);
  });

  test('the other formats are sound', async (context) => {
    const { findings, json } = await readGlb(await exported({ format: 'glb' }));
    expect([findings, json.meshes.length]).toEqual([[], 2]);
    const [drawing] = readWithEzdxf(context, await exported({ format: 'dxf', side: 'top' }));
    expect(drawing.findings).toEqual([]);
    expect(drawing.entities.filter(({ type }) => type === 'CIRCLE')).toHaveLength(2);
    expect(readPdf(context, await exported({ format: 'pdf' }))[0]).toMatch(/SHOP T A.*4/);
  });

  test("a user's STEP file travels inside the saved assembly", async (context) => {
    const step = await shop.api('exportPart', {
      part: { designation: 'SHOP B A' },
      format: 'step',
      unit: 'inch',
    });
    const item = await shop.api('stepItem', { name: 'plate.step', bytes: step.bytes });
    const saved = await shop.api('writeAssembly', {
      assembly: { format: 1, name: 'a/b', items: [{ ...item, at: [1, 0, 0] }] },
    });
    expect(saved.name).toBe('a_b.assembly.json');
    const other = await openShop();
    const file = await other.api('exportAssembly', {
      assembly: await other.api('readAssembly', saved),
      format: 'step',
    });
    const [{ solids }] = await readWithFreeCad(context, [bytesOf(file)]);
    expect(solids).toMatchObject(near([{ valid: true, volume: 6000, centroid: [6, 10, 15] }]));
    await expect(shop.api('stepItem', { name: 'a.step', bytes: btoa('not STEP') })).rejects.toMatchObject({
      cause: { file: 'a.step' },
    });
  });

  test('an unknown part and an empty assembly are refused', async () => {
    const unknown = { format: 1, items: [{ name: 'Sub', items: [{ part: 'SHOP T Z' }] }] };
    await expect(exported({ format: 'step' }, unknown)).rejects.toThrow(/items\[0\]\.items\[0\].*SHOP T A/);
    await expect(exported({ format: 'step' }, { format: 1, items: [] })).rejects.toThrow('no parts');
  });
});

describe('bill of materials', () => {
  test('quantities multiply through the levels, and masses follow', async () => {
    const { rows, structure, mass } = await shop.api('bom', { assembly });
    const [block, tube] = [6000 * 2700e-9, TUBE * 8000e-9];
    expect(rows).toMatchObject(
      near([
        { designation: 'SHOP B A', quantity: 1, mass: block },
        { designation: 'SHOP T A', quantity: 4, mass: 4 * tube },
      ]),
    );
    expect(mass).toBeCloseTo(block + 4 * tube, 9);
    expect(structure.map(({ position, name, quantity, total }) => [position, name, quantity, total])).toEqual(
      [
        ['1', 'SHOP B A', 1, 1],
        ['2', 'Pair', 2, 2],
        ['2.1', 'SHOP T A', 2, 4],
      ],
    );
  });

  test('sizes that differ only in a value that was set have names of their own', async () => {
    const items = [{ part: 'SHOP T A' }, { part: 'SHOP T A', set: { l: 33 } }];
    const { rows } = await shop.api('bom', { assembly: { format: 1, items } });
    expect(rows.map(({ designation }) => designation)).toEqual(['SHOP T A', 'SHOP T A (l=33)']);
  });

  test.each(['=1+1', '+SUM(A1)', '-2', '@cmd', ' =A1', 'a;=1'])('%s stays text', async (number) => {
    shop.company.annotate({ designation: 'SHOP B A' }, { number });
    const csv = bytesOf(await shop.api('exportBom', { assembly, format: 'csv' }));
    const [row] = parse(Buffer.from(csv), { bom: true, columns: true });
    expect(row['Part number'].replace("'", '').trim()).toBe(number.trim());
    expect(row['Part number']).not.toMatch(/(^|;)\s*[=+@-]/);
    const parts = unzipSync(bytesOf(await shop.api('exportBom', { assembly, format: 'xlsx' })));
    const xml = Object.values(parts)
      .map((part) => strFromU8(part))
      .join('');
    expect(xml).toContain(number.trim());
    expect(xml).not.toMatch(/<f[ >]/);
  });

  test('text that looks like an escape of a workbook is escaped', async () => {
    shop.company.annotate({ designation: 'SHOP B A' }, { number: 'M_x0041_7' });
    const parts = unzipSync(bytesOf(await shop.api('exportBom', { assembly, format: 'xlsx' })));
    expect(
      Object.values(parts)
        .map((part) => strFromU8(part))
        .join(''),
    ).toContain('M_x005F_x0041_7');
  });
});

describe('versions', () => {
  const update = (version, length) =>
    editedShop({ 'library.yaml': ['1.0.0', version], 'tube/sizes.csv': ['A,6,10,20', `A,6,10,${length}`] });
  const lengthOf = async (own, { items: [item] }) => (await own.api('itemView', { item })).part.values.l;

  test('neither updates nor removal change a saved assembly', async () => {
    const own = await openShop();
    const loose = { format: 1, name: 'A', items: [{ part: 'SHOP T A' }] };
    const opened = await own.api('readAssembly', { name: 'a.json', bytes: btoa(JSON.stringify(loose)) });
    const saved = await own.api('writeAssembly', { assembly: opened });
    // A supplier may even send other figures under the same version number.
    for (const [i, version] of ['1.0.0', '2.0.0', '3.0.0', '4.0.0'].entries()) {
      expect((await own.librarian.import([update(version, 21 + i)])).ok).toBe(true);
      expect(await lengthOf(own, await own.api('readAssembly', saved))).toBe(20);
      expect(await lengthOf(own, loose)).toBe(21 + i);
    }
    own.librarian.remove('shop');
    expect(await lengthOf(own, await own.api('readAssembly', saved))).toBe(20);
  });

  test.each(['2.0.0', '1.0.0'])(
    'where only other figures are installed, as %s, it says what to import',
    async (version) => {
      const pinned = { format: 1, items: [await shop.api('partItem', { designation: 'SHOP T A' })] };
      const other = await openShop(update(version, 21));
      await expect(other.api('bom', { assembly: pinned })).rejects.toThrow(/pinned to shop 1\.0\.0/);
    },
  );

  test('a part that a later version has unchanged opens from that version', async () => {
    const items = [await shop.api('partItem', { designation: 'SHOP T B' })];
    const other = await openShop(update('2.0.0', 21));
    const { rows } = await other.api('bom', { assembly: { format: 1, items } });
    expect(rows).toMatchObject([{ designation: 'SHOP T B', version: '2.0.0' }]);
  });

  test('an assembly of format 1 still finds its pinned parts', async () => {
    const bytes = readFileSync(path.join(root, 'test/fixtures/formats/1/joint.assembly.json'), 'base64');
    const { rows } = await shop.api('bom', {
      assembly: await shop.api('readAssembly', { name: 'j.json', bytes }),
    });
    expect(rows.map(({ designation, quantity }) => [designation, quantity])).toEqual([
      ['plate.step', 1],
      ['SHOP T A (l=33)', 1],
      ['SHOP T B', 2],
    ]);
  });

  test('the autosave comes back, and holds its versions', async () => {
    const own = await openShop();
    expect(await own.api('recoverAssembly')).toBeNull();
    const items = [await own.api('partItem', { designation: 'SHOP T A' })];
    const state = { assembly: { format: 1, name: 'Draft', items }, modified: true };
    await own.api('autosave', state);
    own.librarian.remove('shop');
    expect(await own.api('recoverAssembly')).toEqual(state);
    expect(await lengthOf(own, state.assembly)).toBe(20);
  });
});
