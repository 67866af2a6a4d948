import type { Bom } from './types.ts';

export const BOM_FORMATS = ['csv', 'xlsx'] as const;
export type BomFormat = (typeof BOM_FORMATS)[number];

type Field = string | number | null;

const kilograms = (mass: number | null): Field => (mass === null ? null : Number(mass.toPrecision(6)));

function partsSheet({ rows }: Bom): Field[][] {
  return [
    [
      'Designation',
      'Quantity',
      'Mass (kg)',
      'Unit mass (kg)',
      'Part number',
      'Description',
      'Status',
      'Library',
      'Version',
    ],
    ...rows.map((row) => [
      row.designation,
      row.quantity,
      kilograms(row.mass),
      kilograms(row.unitMass),
      row.number,
      row.description,
      [row.status, row.library && !row.standard ? 'non-standard' : null].filter(Boolean).join(', '),
      row.library,
      row.version,
    ]),
  ];
}

function structureSheet({ structure }: Bom): Field[][] {
  return [
    ['Position', 'Name', 'Quantity', 'Total', 'Unit mass (kg)', 'Part number'],
    ...structure.map((line) => [
      line.position,
      line.name,
      line.quantity,
      line.total,
      kilograms(line.unitMass),
      line.number,
    ]),
  ];
}

/**
 * A spreadsheet runs text that starts with = + - or @, quoted or not, so an apostrophe goes before it.
 * One set to split at semicolons or tabs would start a cell after those too.
 */
function csvField(field: Field): string {
  if (typeof field !== 'string') return String(field ?? '');
  const inert = field.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;\t\r\n]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** With a byte-order mark, without which Excel reads it in the local code page. */
function csv(bom: Bom): Uint8Array {
  const lines = partsSheet(bom).map((row) => `${row.map(csvField).join(',')}\r\n`);
  return new TextEncoder().encode(`\uFEFF${lines.join('')}`);
}

async function xlsx(bom: Bom): Promise<Uint8Array> {
  const { default: writeExcelFile } = await import('write-excel-file/node');
  const sheets = Object.entries({ Parts: partsSheet(bom), Structure: structureSheet(bom) }).map(
    ([sheet, rows]) => ({
      sheet,
      stickyRowsCount: 1,
      columns: rows[0].map((_, i) => ({
        width: Math.min(
          60,
          2 + rows.reduce((widest, row) => Math.max(widest, String(row[i] ?? '').length), 0),
        ),
      })),
      data: rows.map((row, index) =>
        row.map((value) => {
          if (typeof value !== 'string') return value;
          // In a workbook, _x0041_ stands for A, and _x005F_ for an underscore.
          const text = value.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
          return {
            value: text,
            type: String,
            format: '@',
            ...(index === 0 && { fontWeight: 'bold' as const }),
          };
        }),
      ),
    }),
  );
  return writeExcelFile(sheets).toBuffer();
}

export async function bomFile(bom: Bom, format: BomFormat): Promise<Uint8Array> {
  return format === 'csv' ? csv(bom) : xlsx(bom);
}
