import { readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../engine/fault.ts';
import { readAssembly, writeAssembly } from '../../../main/assembly/file.ts';
import { root } from '../../support/system.ts';

const TEXT = `{ "format": 1, "name": "Größe", "items": [
  { "part": "SHOP T A", "at": [0, 0, 1.5] },
  { "name": "Lower", "rotate": [90, 0, 0], "items": [
    { "part": "SHOP B A" } ] } ] }`;

const read = (text) => readAssembly(Buffer.from(text), 'a.assembly.json');

function refusal(text) {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.fault;
  }
}

test.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['Windows-1252 with CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'), 'latin1')],
])('reads %s', (_, bytes) => {
  expect(readAssembly(bytes, 'a.json').assembly).toEqual(JSON.parse(TEXT));
});

test('what is written reads back the same, STEP files included', () => {
  const assembly = JSON.parse(TEXT);
  assembly.items.push({ step: '__proto__', name: '[\n 1,\n 2,\n 3\n ]', at: [1e-7, -2, 1e8] });
  const files = new Map([['plate', { name: 'plate.step', bytes: Buffer.from('ISO-10303-21;') }]]);
  assembly.items.push({ step: 'plate', name: 'Plate' });
  expect(readAssembly(writeAssembly({ assembly, files }), 'a.json')).toMatchObject({ assembly, files });
});

test.each([
  ['a missing comma', TEXT.replace('1.5] },', '1.5] }'), 3, /comma expected/],
  ['a misspelt field', TEXT.replace('"rotate"', '"rotation"'), 3, /items\[1\].*rotation/],
  ['two coordinates', TEXT.replace('0, 0, 1.5', '0, 0'), 2, /items\[0\]\.at.*three numbers/],
  ['an item of no kind', TEXT.replace('"part": "SHOP B A"', '"Part": "B"'), 4, /needs "part"/],
  ['a newer format', TEXT.replace('"format": 1', '"format": 2'), 1, /newer PLIB Studio/],
  [
    'a name in Windows-1251',
    Buffer.from(TEXT.replace('Größe', 'A').replace('Lower', '\xce\xef\xee\xf0\xe0'), 'latin1'),
    3,
    /not UTF-8/,
  ],
  ['an empty file', '', 1, /not valid JSON/],
  [
    'endless nesting',
    `{"format":1,"items":[${'{"items":['.repeat(9000)}${']}'.repeat(9001)}`,
    1,
    /64 levels/,
  ],
])('%s is refused with its line', (_, text, line, cause) => {
  expect(refusal(text)).toMatchObject({ file: 'a.assembly.json', line, text: expect.stringMatching(cause) });
});

test('a mutated file is read or refused, and never crashes the reader', () => {
  const pieces = fc.constantFrom('', '{', '}', '[', ']', ',', '"', 'null', '1e999', '"items":', '\0');
  const mutation = fc.tuple(fc.nat(TEXT.length), fc.nat(12), pieces);
  const property = fc.property(mutation, ([at, length, piece]) => {
    const result = refusal(TEXT.slice(0, at) + piece + TEXT.slice(at + length));
    expect(result.assembly?.format ?? result.line).toBeGreaterThanOrEqual(1);
  });
  fc.assert(property, { seed: 13584, numRuns: 2000 });
});

test('an assembly of format 1 opens whole', () => {
  const bytes = readFileSync(path.join(root, 'test/fixtures/formats/1/joint.assembly.json'));
  const { assembly, files } = readAssembly(bytes, 'joint.assembly.json');
  const { files: embedded, ...saved } = JSON.parse(bytes);
  expect(assembly).toEqual(saved);
  expect([...files.keys()]).toEqual(Object.keys(embedded));
  expect(Buffer.from([...files.values()][0].bytes).toString()).toContain('MANIFOLD_SOLID_BREP');
});
