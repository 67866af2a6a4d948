// The limits on files that a command names: what, the arguments of a command that exceeds it, the refusal,
// and the cap in megabytes where the usual one is too low for the limit itself.
import { gzipSync } from 'node:zlib';
import { file, hollow, MEGABYTE, times } from './inputs.ts';

const PART_21 = "ISO-10303-21;HEADER;FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;\n";
export const step = (data) => file('a.step', `${PART_21}${data}ENDSEC;END-ISO-10303-21;`);
const assembly = (items, more = '') => file('a.assembly.json', `{"format":1,"items":[${items}]${more}}`);
const list = (count, item) => `${item},`.repeat(count - 1) + item;

/** An assembly of so many STEP files, each of which unpacks to so many megabytes. */
function embedding(count, megabytes) {
  const member = gzipSync(Buffer.alloc(MEGABYTE));
  const data = Buffer.concat(Array(megabytes).fill(member)).toString('base64');
  const files = Object.fromEntries(times(count, (n) => [n, { name: `${n}.step`, data }]));
  return assembly(
    times(count, (n) => `{"step":"${n}"}`),
    `,"files":${JSON.stringify(files)}`,
  );
}

export const FILE_LIMITS = [
  ['a STEP file', () => ['inspect', hollow('a.step', 257 * MEGABYTE, PART_21)], /limit of 256 MB/],
  ['the lists of a STEP file', () => ['inspect', step(`#1=A${'('.repeat(MEGABYTE)}`)], /more than 100/],
  ['an assembly file', () => ['bom', hollow('a.assembly.json', 401 * MEGABYTE)], /limit of 400 MB/],
  ['the items of an assembly', () => ['bom', assembly(list(200_001, '{"part":"6205"}'))], /200,000 items/],
  ['the values of an assembly', () => ['bom', assembly(list(20_000_000, '{}'))], /5,000,000 values/],
  [
    'the levels of an assembly',
    () => ['bom', assembly('{"items":['.repeat(100_000) + ']}'.repeat(100_000))],
    /64 levels/,
  ],
  [
    'the lines of a faulty assembly',
    () => ['bom', file('a.json', '\n'.repeat(50 * MEGABYTE))],
    /:52428801: /,
  ],
  ['the STEP files in an assembly', () => ['bom', embedding(50, 50)], /400 MB/, 1024],
  [
    'the triangles of STL',
    () => ['export', assembly(list(20_000, '{"part":"6205"}')), '--out', 'a.stl'],
    /limit is 20000000/,
  ],
  ['a style file', () => ['styles', 'import', hollow('a.json', 2000 * MEGABYTE)], /100 kB/],
  ['the lists of a style file', () => ['styles', 'import', file('a.json', '['.repeat(99_000))], /500 lists/],
  ['a device', () => ['run', '/dev/zero'], /limit of 16 MB/],
];
