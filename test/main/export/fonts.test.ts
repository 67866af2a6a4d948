import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { facesIn } from '../../../main/export/fonts.ts';
import { scratch } from '../../support/system.ts';

test("the system's fonts are found at any depth and in any case, past what cannot be read", () => {
  const folder = scratch();
  mkdirSync(path.join(folder, 'east', 'Arial Unicode.ttf'), { recursive: true });
  for (const file of ['malgun.ttf', 'east/MSYH.TTC', 'unknown.ttf'])
    writeFileSync(path.join(folder, file), file);
  const faces = [...facesIn([path.join(folder, 'absent'), folder])];
  expect(faces.map(({ bytes, name }) => [String(bytes), name])).toEqual([
    ['east/MSYH.TTC', 'MicrosoftYaHei'],
    ['malgun.ttf', undefined],
  ]);
});
