import { ifPossible } from '../if-possible.ts';
import { statedUnit } from '../import/columns.ts';
import { isBlank } from '../tables/cell.ts';
import { plainFigures, readQuantity, type Quantity } from '../tables/number.ts';
import { textOf, type RawCell, type Row } from '../tables/types.ts';
import { unitOf } from '../units.ts';
import type { BareTable } from './bare-table.ts';

const EXAMPLES = 4;
/** The designation is proposed from this many rows. */
const KEPT_ROWS = 50_000;
const MOST_UNITS = 20;

const NO_NUMBER = /^(n\/a|n\.a\.|na|null|none|…|\.\.\.)$/i;
const UNIT_CELL = /^((?<metric>mm|metric)|in|inch|inches|zoll|imperial)$/i;
const TRUTH = /^(true|false|yes|no|wahr|falsch|ja|nein)$/i;

export interface Sighting {
  line: number;
  text: string;
}

/** What the cells of one column look like. */
export class Profile {
  readonly examples: string[] = [];
  numbers = 0;
  words = 0;
  truths = 0;
  whole = true;
  fractions = false;
  /** A figure has a leading zero or too many digits to be a measure. */
  codes = false;
  firstWord?: Sighting;
  /** The first figure with each unit, and under `''` the first with none. */
  readonly units = new Map<string, Sighting>();

  /** Where a cell is just `mm` or `inch`, as in a column that gives each row's unit. */
  readonly unitCells = new Map<'mm' | 'in', Sighting>();

  get filled(): number {
    return this.numbers + this.words;
  }

  add(cell: RawCell, line: number): void {
    const text = textOf(cell);
    if (isBlank(cell) || NO_NUMBER.test(text)) return;
    if (this.examples.length < EXAMPLES) this.examples.push(text);
    const quantity = quantityOf(cell);
    if (!quantity) {
      this.words++;
      if (TRUTH.test(text)) this.truths++;
      const named = UNIT_CELL.exec(text)?.groups;
      const system = named?.metric ? 'mm' : 'in';
      if (named && !this.unitCells.has(system)) this.unitCells.set(system, { line, text });
      this.firstWord ??= { line, text };
      return;
    }
    const unit = quantity.unit ?? '';
    this.numbers++;
    this.whole &&= Number.isInteger(quantity.value);
    this.fractions ||= /\d ?\/ ?\d/.test(plainFigures(text));
    this.codes ||= /^0\d+$|^\d{12,}$/.test(text);
    if (!this.units.has(unit) && this.units.size < MOST_UNITS) this.units.set(unit, { line, text });
  }
}

/** `6g` and `10S` are names, and `6 g`, `6mm` and `10%` are quantities. */
function quantityOf(cell: RawCell): Quantity | undefined {
  if (typeof cell !== 'string') return 'value' in cell && !/^\p{L}/u.test(cell.shown) ? cell : undefined;
  if (/^\p{L}/u.test(cell) && !/^[Øø]/.test(cell)) return undefined;
  // Only the kind of cell matters here. What `1,250` means is settled when it is read.
  const quantity = ifPossible(() => readQuantity(cell, () => true));
  if (quantity?.unit === undefined) return quantity;
  const isUnit = unitOf(quantity.unit) ? !/\d\p{L}$/u.test(cell) : quantity.unit === '%';
  return isUnit ? quantity : undefined;
}

export interface Survey {
  /** By position. */
  profiles: Profile[];
  /** The first whole rows. */
  rows: Row[];
  /** Of all the whole rows. */
  count: number;
  /** The first title or footnote such as "Dimensions in inches". */
  statement?: { line: number; unit: string };
  /** A title or footnote speaks of inches in some other way. */
  mentionsInches?: boolean;
}

/** Looks at every cell once. */
export function surveyOf(table: BareTable): Survey {
  const survey: Survey = { profiles: table.header.cells.map(() => new Profile()), rows: [], count: 0 };
  const remark = (row: Row): void => {
    const unit = statedUnit(row);
    survey.mentionsInches ||= row.cells.some((cell) => /\b(inch(es)?|zoll|imperial)\b/i.test(textOf(cell)));
    if (unit) survey.statement ??= { line: row.line, unit };
  };
  table.titles.forEach(remark);
  for (const row of table.rows()) {
    if (!table.isWhole(row)) remark(row);
    else if (!row.cells.every(isBlank)) {
      if (survey.count++ < KEPT_ROWS) survey.rows.push(row);
      for (const [position, cell] of row.cells.entries())
        (survey.profiles[position] ??= new Profile()).add(cell, row.line);
    }
  }
  return survey;
}
