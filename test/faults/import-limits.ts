// The limits in docs/importing.md and docs/exchange-files.md: what, a path to import that exceeds it, and the refusal.
import { renameSync } from 'node:fs';
import path from 'node:path';
import { PartsFile } from '../main/library/exchange/parts-file.ts';
import { drawn, FAMILY, library, TABLE, writeFolder } from '../main/library/support.ts';
import { workbook, workbookParts, zipOf } from '../main/library/workbooks.ts';
import { file, hollow, MEGABYTE, times } from './inputs.ts';

const folder = (options) => writeFolder(library(options));
const withYaml = (more) => folder({ family: FAMILY + more });
const withTable = (more) => folder({ table: TABLE + more });
const zip = (entries, options) => file('library.zip', zipOf(entries, options));

function withHollowFiles(count, megabytes) {
  const made = folder();
  times(count, (index) => renameSync(hollow('big', megabytes * MEGABYTE), path.join(made, `big${index}`)));
  return made;
}

/** A zip whose list of contents gives a wrong size for its one file. */
function lyingZip(claimed) {
  const bytes = Buffer.from(zipOf({ zeros: new Uint8Array(8 * MEGABYTE) }));
  bytes.writeUInt32LE(claimed, bytes.lastIndexOf('PK\x01\x02') + 24);
  return file('library.zip', bytes);
}

/** An exchange file whose one class has the property `a`, under the restrictions that `make` gives. */
export function restricted(make) {
  const exchange = new PartsFile();
  const a = exchange.property('a');
  exchange.itemClass('X', { parent: exchange.itemClass('ROOT', { properties: [a] }) });
  exchange.implicit('X', [a], make(exchange, a));
  return file('parts.p21', String(exchange));
}

/** The same, with a predicate on a number that `wrap` has wrapped so many times. */
const nested = (levels, wrap) =>
  restricted((exchange, a) => {
    const term = times(levels, () => 0).reduce((inner) => wrap(exchange, inner), exchange.variable(a));
    const domains = [exchange.range(1, 2, 1), exchange.predicate(['COMPARISON_GREATER', term, 0])];
    return domains.map((domain) => exchange.restriction([a], [], domain));
  });

const ALIASES = `x-0: &a0 [a, a]\n${times(30, (n) => `x-${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]\n`).join('')}`;
const SERIES = `series: { property: l, from: d, values: [${times(2000, (n) => n + 1)}] }`;
const HEADINGS = ['size', 'd', 'D', 'l', 'code'];

export const IMPORT_LIMITS = [
  ['a file', () => withHollowFiles(1, 257), /limit of 256 MB/],
  ['all the files', () => withHollowFiles(3, 200), /limit of 512 MB/],
  [
    'the number of files',
    () => zip(new Map(times(50_001, (n) => [`f${n}`, ''])), { level: 0 }),
    /limit of 50,000 files/,
  ],
  ['nested folders', () => folder({ more: { [`${'a/'.repeat(40)}b`]: '' } }), /limit of 32 folders/],
  ['a file in a zip', () => lyingZip(257 * MEGABYTE), /limit of 256 MB/],
  ['the size that a zip states', () => lyingZip(10), /stated size/],
  ['the expansion of a zip', () => zip({ zeros: new Uint8Array(20 * MEGABYTE) }), /limit of 200 times/],
  [
    'the expansion of a workbook',
    () => folder({ table: zipOf({ ...workbookParts({ rows: [] }), a: new Uint8Array(20 * MEGABYTE) }) }),
    /limit of 200 times/,
  ],
  [
    'a cell of a workbook',
    () => folder({ table: workbook({ rows: [HEADINGS, ['M3', 1, 2, 3, 'x'.repeat(MEGABYTE)]] }) }),
    /10,000 characters in a cell/,
  ],
  ['the size of YAML', () => withYaml(`#${'x'.repeat(MEGABYTE)}`), /limit of 1 MB/],
  ['YAML aliases', () => withYaml(ALIASES), /aliases.*limit of 200,000/],
  ['YAML values', () => withYaml(`x-a: [${'a,'.repeat(400_000)}]`), /limit of 300,000/],
  ['YAML brackets', () => withYaml(`x-a: ${'['.repeat(400_000)}`), /limit of 32 levels/],
  ['YAML lists in lists', () => withYaml(`x-a:\n${'- '.repeat(400_000)}a`), /limit of 32 levels/],
  ['a program', () => writeFolder(drawn({ program: '!\n'.repeat(3 * MEGABYTE) })), /limit of 4 MB/],
  ['the lines of a table', () => withTable('M3,1,2,3,\n'.repeat(2_200_000)), /limit of 2,100,000 lines/],
  ['the parts of a table', () => withTable('M3,1,2,3,\n'.repeat(2_050_000)), /limit of 2,000,000 parts/],
  [
    'the parts of a series',
    () =>
      folder({
        family: FAMILY + SERIES,
        table: `size,d,D,code\n${times(2000, (n) => `M${n},1,2,\n`).join('')}`,
      }),
    /limit of 2,000,000 parts/,
  ],
  [
    'the values of a table',
    () =>
      folder({
        family: FAMILY + times(900, (n) => `  p${n}: { type: real, formula: d }\n`).join(''),
        table: TABLE + times(40_000, (n) => `M1,1,2,${n},\n`).join(''),
      }),
    /30,000,000 values/,
  ],
  ['columns', () => withTable('a,'.repeat(MEGABYTE)), /limit of 1,000 columns/],
  [
    'properties',
    () => withYaml(times(1000, (n) => `  p${n}: { type: real }\n`).join('')),
    /limit of 1,000 properties/,
  ],
  ['a cell', () => withTable(`M8,1,2,3,${'7'.repeat(MEGABYTE)}`), /limit of 10,000 characters/],
  ['a designation', () => withTable(`${'M'.repeat(300)},1,2,3,`), /limit of 200 characters/],
  ['a formula', () => withYaml(`constraints: [${'d + '.repeat(600)}d > 0]`), /limit of 2,000 characters/],
  ['the brackets of a formula', () => withYaml(`constraints: [${'('.repeat(900)}]`), /limit of 64 levels/],
  ['errors', () => withTable('M3,x,2,3,\n'.repeat(100_000)), /limit of 1,000 errors/],
  [
    'the lines of a bare table',
    () => file('bare.csv', `size,l\n${'M3,1\n'.repeat(2_200_000)}`),
    /limit of 2,100,000 lines/,
  ],
  [
    'implicit parts',
    () => restricted((exchange, a) => [exchange.restriction([a], [], exchange.range(0, 1e12, 1))]),
    /limit of 500,000 rows/,
  ],
  [
    'restrictions',
    () =>
      restricted((exchange, a) => times(2001, () => exchange.restriction([a], [], exchange.range(1, 2, 1)))),
    /limit of 2,000 restrictions/,
  ],
  [
    'the depth of an expression',
    () => nested(5000, (exchange, inner) => exchange.add('ABS_FUNCTION', inner)),
    /limit of 100 levels/,
  ],
  [
    'the steps of evaluation',
    () => nested(60, (exchange, inner) => exchange.add('MAXIMUM_FUNCTION', Array(50).fill(inner))),
    /limit of 40,000,000 steps/,
  ],
];
