import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { partOf } from '../../main/assembly/pins.ts';
import { openStore } from '../../main/library/open-store.ts';
import { root, scratch } from '../support/system.ts';
import { bundled, libraryIds, partsOf } from './support.ts';

let store;
let families;
beforeAll(async () => {
  store = await openStore(path.join(scratch(), 'plib.sqlite'));
  families = store.catalogue.families();
});
afterAll(() => store.close());

const resolve = (designation, set) => store.catalogue.resolve({ designation, set });
const lacking = (has) => families.filter((family) => !has(family)).map(({ id }) => id);

describe('the catalogue', () => {
  test('has 60 families and 10,000 parts without the lengths that ASME B18.2.1 leaves open', () => {
    expect(store.problems).toEqual([]);
    const counted = families.filter(({ id }) => id !== 'asme-b18-2-1');
    expect(counted.length).toBeGreaterThanOrEqual(60);
    expect(counted.flatMap((family) => partsOf(store.catalogue, family)).length).toBeGreaterThanOrEqual(
      10_000,
    );
  });

  test('still has each part that an assembly of format 1 pins, on a machine that never had that release', () => {
    const { items } = JSON.parse(
      readFileSync(path.join(root, 'test/fixtures/formats/1/bundled.assembly.json'), 'utf8'),
    );
    expect(items.map((item) => partOf(item, store.catalogue).designation)).toEqual(
      items.map(({ part }) => part),
    );
  });

  test('gives no two parts one designation', () => {
    const names = families
      .flatMap((family) => partsOf(store.catalogue, family))
      .map((part) => part.designation);
    expect(new Set(names).size).toBe(names.length);
  });

  test('is counted rightly in its manual', () => {
    const manual = readFileSync(path.join(root, 'docs/catalogue.md'), 'utf8');
    for (const { id, families: count, parts } of store.catalogue.libraries()) {
      expect(manual).toContain(`| \`${id}\` | ${count} | ${parts.toLocaleString('en')} |`);
    }
  });

  test('holds tables and programs alone', () => {
    const files = readdirSync(bundled, { recursive: true, withFileTypes: true }).filter((each) =>
      each.isFile(),
    );
    expect(new Set(files.map(({ name }) => path.extname(name)))).toEqual(new Set(['.yaml', '.csv', '.f90']));
  });

  test.for(libraryIds)('%s has the same common modules as the others', (id) => {
    for (const name of readdirSync(path.join(bundled, id, 'common'))) {
      const [here, there] = [id, 'fasteners'].map((each) => path.join(bundled, each, 'common', name));
      expect(readFileSync(here, 'utf8'), name).toBe(readFileSync(there, 'utf8'));
    }
  });
});

describe('each family', () => {
  test('is named in English and German, with its classes and properties', () => {
    const names = (family) => [family.name, ...family.class, ...family.properties.map(({ name }) => name)];
    expect(lacking((family) => names(family).every(({ en, de }) => en && de))).toEqual([]);
  });

  test('says of each length that it shows whether it is nominal, least or greatest', () => {
    const shown = ({ properties }) => properties.filter(({ unit, hidden }) => unit && !hidden);
    expect(lacking((family) => shown(family).every(({ limit }) => limit))).toEqual([]);
  });

  test('has a density, its sources and measures to be checked against', () => {
    expect(lacking((each) => each.material?.density && each.checked.length > 0 && each.measures.z)).toEqual(
      [],
    );
  });

  test('has a solid in both details, and its own front and top views', () => {
    const solid = (views, wanted) =>
      views.some(({ power, detail = wanted }) => power === 3 && detail === wanted);
    const drawn = (views, wanted) => views.some(({ power, side }) => power === 1 && side === wanted);
    expect(
      lacking(
        ({ views }) =>
          solid(views, 'simplified') &&
          solid(views, 'standard') &&
          drawn(views, 'front') &&
          drawn(views, 'top'),
      ),
    ).toEqual([]);
  });
});

describe('a designation', () => {
  test.for([
    ['ISO 4014 M10x50', { s: 16, k: 6.4, b: 26 }],
    ['ISO 4762 M8x30', { dk: 13, s: 6 }],
    ['DIN 912 M8x30', { dk: 13, s: 6 }],
    ['DIN 933 M8x30', { s: 13 }],
    ['DIN 125 M10', { d1: 10.5, d2: 20, h: 2 }],
    ['ASME B18.3 1/4-20x1', { dk: 0.375 }],
    ['ISO 8734 6x30', { c: 1.2 }],
    ['DIN 6885 A 8x7x40', { t1: 4, t2: 3.3 }],
    ['DIN 471 20x1.2', { d2: 19, m: 1.3 }],
    ['AS568 214', { d1: 24.99, d2: 3.53 }],
    ['6205', { d: 25, D: 52, B: 15 }],
    ['DIN 625 608', { d: 8, D: 22, B: 7 }],
    ['NU205', { d: 25, D: 52, B: 15 }],
    ['IPE200', { b: 100, l: 1000 }],
    ['ASME B36.10 NPS 2 Sch 40', { D: 2.375, t: 0.154 }],
    ['EN 1092-1 11 DN100 PN16', { D: 220, K: 180, n: 8 }],
  ])('%s is the standard’s part', ([designation, values]) => {
    expect(resolve(designation).values).toMatchObject(values);
  });

  test('under another standard is refused where that one differs', () => {
    expect(() => resolve('DIN 933 M10x30')).toThrow(/17, 19, 22 and 32 across flats/);
  });

  test('may ask for a length outside the standard, within its limits', () => {
    expect(resolve('ISO 4762 M3x30').standard).toBe(true);
    expect(resolve('ISO 4762 M3x35').standard).toBe(false);
    expect(resolve('IPE 200', { l: 2500 }).values.l).toBe(2500);
    expect(() => resolve('ISO 4014 M10x25')).toThrow(/longer than its thread/);
    expect(() => resolve('ISO 8734 6x2')).toThrow(/l cannot be 2/);
  });
});
