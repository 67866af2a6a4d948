import { massOf } from '../measures.ts';
import type { Drawings, ExportOptions, Product } from '../types.ts';
import { lengthIn } from '../units.ts';
import { dateText, figure, massText, SYMBOLS } from './figures.ts';
import { CONTENT, Pages, PALETTE } from './page.ts';
import { heightOf, paintTable, rowsOf, takeColumns } from './table.ts';
import type { Fonts } from './typefaces.ts';
import { paintViews } from './views.ts';

const BODY_TOP = CONTENT.y + 19;
const BLOCK_ROW = 9;
const BLOCK_TOP = CONTENT.y + CONTENT.height - 2 * BLOCK_ROW;
const BODY_BOTTOM = BLOCK_TOP - 5;
const HEADING = 10;
/** The most of the first page that the table takes from the views. */
const TABLE_HEIGHT = 66;

/** A field of the title block, and its share of the block's width in twelfths. */
type Field = [label: string, value: string | undefined, twelfths: number];

function paintHeader(pages: Pages, { name, description = '' }: Product): void {
  const { x, y, width } = CONTENT;
  pages.fit(name, { x, y, width: width - 32, height: 9 }, { size: 6.4, bold: true });
  pages.fit(description, { x, y: y + 8.6, width, height: 5 }, { size: 3.4, colour: PALETTE.muted });
  const tag = { size: 2.8, bold: true, colour: PALETTE.accent, align: 'right' } as const;
  pages.text('DATA SHEET', { x, y: y + 3.2, width, height: 5 }, tag);
  pages.line([x, y + 15], [x + width, y + 15], 0.5, PALETTE.accent);
}

function paintTitleBlock(pages: Pages, rows: readonly Field[][]): void {
  rows.forEach((fields, row) => {
    const y = BLOCK_TOP + row * BLOCK_ROW;
    let { x } = CONTENT;
    for (const [label, value, twelfths] of fields) {
      const width = (CONTENT.width * twelfths) / 12;
      const inside = { x: x + 1.5, width: width - 3 };
      pages.box({ x, y, width, height: BLOCK_ROW }).lineWidth(0.2).stroke(PALETTE.ink);
      pages.text(label, { ...inside, y: y + 0.9, height: 3 }, { size: 1.9, colour: PALETTE.muted });
      pages.fit(value ?? '–', { ...inside, y: y + 3.9, height: 5 }, { size: 3 });
      x += width;
    }
  });
  pages
    .box({ ...CONTENT, y: BLOCK_TOP, height: rows.length * BLOCK_ROW })
    .lineWidth(0.5)
    .stroke(PALETTE.ink);
}

const scaleText = (scale: number): string => (scale >= 1 ? `${scale}:1` : `1:${figure(1 / scale, 6)}`);

function fieldsOf(product: Product, { unit, time }: ExportOptions, sheet: string, scale?: number): Field[][] {
  const mass = massOf(product);
  return [
    [
      ['Designation', product.name, 5],
      ['Supplier', product.supplier, 5],
      ['Library version', product.version, 2],
    ],
    [
      ['Material', product.material, 3],
      ['Mass', mass === null ? undefined : massText(mass, unit), 2],
      ['Scale on A4', scale === undefined ? undefined : scaleText(scale), 2],
      ['Unit', SYMBOLS[unit], 1],
      ['Date', dateText(time), 2],
      ['Sheet', sheet, 2],
    ],
  ];
}

/** An A4 data sheet: dimensioned views, the table of properties, and a title block. A long table runs on. */
export function writePdf(
  product: Product,
  drawings: Drawings,
  fonts: Fonts,
  options: ExportOptions,
): Promise<Uint8Array> {
  const pages = new Pages(fonts, { Title: product.name, Creator: 'PLIB Studio', CreationDate: options.time });
  pages.addPage();
  const drawn = drawings.sides.some(({ model }) => model.entities.length > 0);
  const rows = rowsOf(pages, product, options.unit);
  const fullHeight = BODY_BOTTOM - BODY_TOP - HEADING;
  const tables = [takeColumns(rows, drawn ? TABLE_HEIGHT : fullHeight)];
  while (rows.length > 0) tables.push(takeColumns(rows, fullHeight));
  tables.forEach((columns, page) => {
    if (page > 0) pages.addPage();
    paintHeader(pages, product);
    const height = Math.max(...columns.map(heightOf));
    const hasViews = drawn && page === 0;
    const top = hasViews ? BODY_BOTTOM - (height > 0 ? height + HEADING : 0) : BODY_TOP;
    const lengths = product.attributes.flatMap((attribute) => lengthIn(attribute) ?? []);
    const area = { ...CONTENT, y: BODY_TOP, height: top - BODY_TOP };
    const scale = hasViews ? paintViews(pages, drawings, lengths, area, options) : undefined;
    const heading = { size: 3.1, bold: true, colour: PALETTE.accent };
    if (height > 0) pages.text('Properties', { ...CONTENT, y: top + 4.5, height: 5 }, heading);
    paintTable(pages, columns, top + HEADING);
    paintTitleBlock(pages, fieldsOf(product, options, `${page + 1} of ${tables.length}`, scale));
  });
  return pages.finish();
}
