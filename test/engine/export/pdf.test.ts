import { readFileSync } from 'node:fs';
import path from 'node:path';
import { inflateSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { writePdf } from '../../../engine/export/pdf/write.ts';
import { drawing, drawn, marked, options, rectangle, scene } from '../../support/drawings.ts';
import { readPdf } from '../../support/judges.ts';
import { root } from '../../support/system.ts';

afterEach(() => vi.unstubAllEnvs());

const font = (name) => readFileSync(path.join(root, 'node_modules/dejavu-fonts-ttf/ttf', `${name}.ttf`));
const [regular, bold] = [font('DejaVuSans'), font('DejaVuSans-Bold')];

async function sheet(product, { model = drawing(), others = [].values(), time = new Date(0) } = {}) {
  const drawings = { sides: [{ side: 'front', model }] };
  return Buffer.from(
    await writePdf(scene(model, product).product, drawings, { regular, bold, others }, options({ time })),
  );
}

/** The operators of the first page. */
function contentOf(bytes) {
  const streams = [...bytes.toString('latin1').matchAll(/FlateDecode\n>>\nstream\n([^]*?)\nendstream/g)];
  return streams
    .map(([, data]) => inflateSync(Buffer.from(data, 'latin1')).toString())
    .find((text) => text.includes('\nBT\n'));
}

test('a text that the typeface lacks is set in the first other one that has it', async (context) => {
  const others = [
    { bytes: Uint8Array.of(1, 2, 3) },
    { bytes: font('DejaVuSansMono') },
    { bytes: font('DejaVuMathTeXGyre') },
    { bytes: font('DejaVuSerif') },
  ].values();
  await sheet({ name: 'Größe Болт' }, { others });
  const bytes = await sheet({ name: 'Size 𝔄' }, { others });
  expect(new Set(bytes.toString('latin1').match(/(?<=\/BaseFont \/\w+\+)[\w-]+/g))).toEqual(
    new Set(['DejaVuSans', 'DejaVuSans-Bold', 'DejaVuMathTeXGyre-Regular']),
  );
  expect(readPdf(context, bytes)[0]).toContain('Size 𝔄');
  expect([...others]).toHaveLength(1);
});

test('a text that no typeface has can still be copied', async (context) => {
  expect(readPdf(context, await sheet({ name: '六角螺栓 M10' }))[0]).toContain('六角螺栓 M10');
});

test('figures that touch Hebrew or Arabic words are not reversed with them', async (context) => {
  const [page] = readPdf(context, await sheet({ name: 'Bolt', description: 'אורך125 قطر-M16' }));
  expect(page).toContain('125');
  expect(page).toContain('M16');
});

test("small lengths keep their figures, and the date is the user's own", async (context) => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  const attributes = [0.0025, -0.0004, 0, 18.475209].map((value, i) => ({
    name: `t${i}`,
    value,
    unit: 'mm',
  }));
  const [page] = readPdf(context, await sheet({ attributes }, { time: new Date('2020-02-03T04:05:06Z') }));
  expect(page.match(/\S+(?= mm)/g)).toEqual(['0.0025', '-0.0004', '0', '18.475']);
  expect(page).toContain('2020-02-02');
});

test('a view far from the origin is drawn with the same small numbers as one at it', async () => {
  const [near, far] = await Promise.all(
    [0, 2 ** 20].map((at) => {
      const model = drawing(drawn(rectangle(at, -at, 32, 16)), marked(at + 8, 8 - at, 'x_point'));
      return sheet({}, { model });
    }),
  );
  expect(contentOf(far)).toBe(contentOf(near));
});
