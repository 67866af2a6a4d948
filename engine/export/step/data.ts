import type { EntityRecord, Parameter } from '../../part21/types.ts';
import { formatRecord, formatRecords } from '../../part21/write.ts';
import type { Brep } from '../../view/body.ts';
import { renumbered } from '../../view/brep.ts';
import type { ExportOptions } from '../types.ts';
import { MILLIMETRES, tidy } from '../units.ts';

export interface Ref {
  readonly ref: number;
}

export const TRUE: Parameter = { enum: 'T' };
export const FALSE: Parameter = { enum: 'F' };
export const DERIVED: Parameter = { derived: true };

export const typed = (type: string, value: Parameter): Parameter => ({ type, value });
export const record = (type: string, ...parameters: Parameter[]): EntityRecord => ({ type, parameters });

/** The data section of a STEP file as it grows. Instances are numbered in the order of writing. */
export class Data {
  /** Each is one line, or all the lines of a body. */
  readonly lines: string[] = [];
  readonly options: ExportOptions;
  private readonly written = new Map<string, Ref>();
  private count = 0;

  constructor(options: ExportOptions) {
    this.options = options;
  }

  /** Millimetres, or a power of them, in the file's unit. */
  convert(value: number, power = 1): number {
    return this.options.unit === 'mm' ? value : tidy(value / MILLIMETRES[this.options.unit] ** power);
  }

  add(type: string, ...parameters: Parameter[]): Ref {
    return this.addText(formatRecord(type, parameters));
  }

  /** A complex instance. Its records must be in alphabetical order. */
  addRecords(...records: EntityRecord[]): Ref {
    return this.addText(formatRecords(records));
  }

  /** Like `add`, but an instance that was shared before is used again. */
  share(type: string, ...parameters: Parameter[]): Ref {
    return this.shareRecords({ type, parameters });
  }

  shareRecords(...records: EntityRecord[]): Ref {
    const text = formatRecords(records);
    const ref = this.written.get(text) ?? this.addText(text);
    this.written.set(text, ref);
    return ref;
  }

  /** Adds the entities of a body, and returns its solids. */
  append(brep: Brep): Ref[] {
    const offset = this.count;
    this.lines.push(renumbered(brep, offset));
    this.count += brep.count;
    return brep.solids.map(({ type, parameters }) => this.addText(formatRecord(type, parameters, offset)));
  }

  private addText(text: string): Ref {
    const ref = ++this.count;
    this.lines.push(`#${ref}=${text};`);
    return { ref };
  }
}
