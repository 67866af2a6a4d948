import { expect, test } from 'vitest';
import { Bitmap } from '../../../main/library/search/bitmap.ts';
import { Ordering } from '../../../main/library/search/ordering.ts';
import { emptyStore, library, seeded, TUBES } from './support.ts';

const FINISHES = ['plain', 'zinc plated', 'black oxide'];
const TESTS = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const familyOf = (id) => `id: ${id}\ndesignation: "AB{number} M{d}"\ntable: sizes.csv\nproperties:
  number: { type: string }\n  d: { type: real, unit: mm }\n  l: { type: real, unit: mm }\n  finish: { type: string }`;

/** Enough rows for every form of postings and for orderings with several marks, in two families. */
async function generated(random) {
  const rows = Array.from({ length: 9020 }, (_, index) => ({
    number: String(100_000 + ((index * 7919) % 30_011)),
    d: 1 + random(12),
    l: random(10) === 0 ? null : random(4000) / 4 - 100,
    finish: FINISHES[random(3)],
  }));
  const [bush, tube, added] = [rows.slice(0, 2500), rows.slice(2500, 9000), rows.slice(9000)];
  const tableOf = (list) => ['number,d,l,finish', ...list.map((row) => Object.values(row).join())].join('\n');
  const more = { 'bush/family.yaml': familyOf('bush'), 'bush/sizes.csv': tableOf(bush) };
  const store = await emptyStore();
  await store.install(library({ family: familyOf('tube'), table: tableOf(tube), more }));
  for (const row of added) store.company.addSize(TUBES, row);
  return { store, rows, tubes: [...tube, ...added] };
}

test('words, conditions, sorting and pages agree with going through every row', async () => {
  const random = seeded(1);
  const { store, rows, tubes } = await generated(random);
  for (let turn = 0; turn < 400; turn++) {
    const model = rows[random(rows.length)];
    const start = model.number.slice(0, 1 + random(6));
    const [text, matches] = [
      ['', () => true],
      [`M${model.d} ${model.finish}`, (row) => row.d === model.d && row.finish === model.finish],
      [`ab${start}`, (row) => row.number.startsWith(start)],
    ][random(3)];
    const where = Array.from({ length: random(3) }, () => {
      const property = ['d', 'l'][random(2)];
      return { property, operator: Object.keys(TESTS)[random(6)], value: model[property] ?? 0 };
    });
    const family = random(3) > 0 ? TUBES : undefined;
    const sort = family && random(4) > 0 ? { property: 'l', descending: random(2) === 0 } : undefined;
    const expected = (family ? tubes : rows).filter(
      (row) =>
        matches(row) &&
        where.every(
          ({ property, operator, value }) => row[property] !== null && TESTS[operator](row[property], value),
        ),
    );
    const rank = ({ l }) => (l === null ? 1e9 : sort.descending ? -l : l);
    if (sort) expected.sort((a, b) => rank(a) - rank(b));
    const query = { text, where, family, sort, offset: random(expected.length + 1), limit: 30 };
    const { total, parts } = store.catalogue.search(query);
    const shown = (list) => list.map((row) => (sort ? row.l : row.number));
    expect([total, shown(parts.map(({ values }) => values))], JSON.stringify(query)).toEqual([
      expected.length,
      shown(expected.slice(query.offset, query.offset + 30)),
    ]);
  }
  expect(store.catalogue.distinct(TUBES, 'finish')).toEqual(FINISHES.toSorted());
});

test.each([
  [20_480, 20_480],
  [21_000, 21_000],
  [19_500, 21_000],
])('an ordering of %i parts among %i pages through matches that lie unevenly', (length, size) => {
  const random = seeded(length);
  const ordinals = Int32Array.from({ length }, (_, place) => (place * 7919) % size);
  for (let turn = 0; turn < 40; turn++) {
    const ordering = new Ordering(ordinals, length, size, () => 0);
    const from = random(length);
    const to = turn % 4 === 0 ? length : from + 1 + random(length - from);
    const matches = ordering.toggle(new Bitmap(size), from, to);
    const rank = random(to - from);
    const end = Math.min(rank + 30, to - from);
    expect([matches.count(), ordering.slice(matches, to - from, rank, end)]).toEqual([
      to - from,
      [...ordinals.subarray(from + rank, from + end)],
    ]);
  }
});

test('pages of equal values neither repeat a part nor lose one', async () => {
  const { store, tubes } = await generated(seeded(2));
  const query = { family: TUBES, text: 'plain', sort: { property: 'd', descending: true }, limit: 97 };
  const numbers = [];
  for (let offset = 0; offset < tubes.length; offset += query.limit) {
    numbers.push(...store.parts({ ...query, offset }).map(({ values }) => values.number));
  }
  expect(numbers.sort()).toEqual(
    tubes.flatMap(({ finish, number }) => (finish === 'plain' ? number : [])).sort(),
  );
});

test('sizes sort as people expect', async () => {
  const store = await emptyStore();
  const sizes = ['1/4', '5/16', '1/2', '1-1/4', 'M1.6', 'M3', 'M10'];
  await store.install(
    library({
      table: `size,d,D,l,code\n${sizes
        .toSorted()
        .map((size) => `${size},1,2,3,\n`)
        .join('')}`,
    }),
  );
  expect(store.parts({ family: TUBES, sort: { property: 'size' } }).map(({ values }) => values.size)).toEqual(
    sizes,
  );
});
