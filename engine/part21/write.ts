import { encodeString } from './strings.ts';
import type { EntityRecord, Instance, Parameter } from './types.ts';

/** The shortest text that reads back as the same number, with the point that a REAL must have. */
function formatReal(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`ISO 10303-21 has no way to write ${value}`);
  const text = String(value);
  if (!text.includes('e')) return Number.isInteger(value) ? `${text}.` : text;
  return text.replace('e', text.includes('.') ? 'E' : '.E');
}

function formatList(list: readonly Parameter[], offset: number): string {
  let text = '(';
  for (let i = 0; i < list.length; i++) text += (i === 0 ? '' : ',') + formatParameter(list[i], offset);
  return `${text})`;
}

function formatParameter(parameter: Parameter, offset: number): string {
  if (parameter === null) return '$';
  if (typeof parameter === 'number') return formatReal(parameter);
  if (typeof parameter === 'string') return encodeString(parameter);
  if ('ref' in parameter) return `#${parameter.ref + offset}`;
  if ('length' in parameter) return formatList(parameter, offset);
  if ('enum' in parameter) return `.${parameter.enum}.`;
  if ('integer' in parameter) return String(parameter.integer);
  if ('type' in parameter) return `${parameter.type}(${formatParameter(parameter.value, offset)})`;
  return 'binary' in parameter ? `"${parameter.binary}"` : '*';
}

/** What follows a simple instance's `=`. `offset` is added to each reference. */
export const formatRecord = (type: string, parameters: readonly Parameter[], offset = 0): string =>
  type + formatList(parameters, offset);

/** What follows the `=` of an instance, simple or complex. */
export function formatRecords(records: readonly EntityRecord[]): string {
  if (records.length === 1) return formatRecord(records[0].type, records[0].parameters);
  return `(${records.map(({ type, parameters }) => formatRecord(type, parameters)).join('')})`;
}

/** One line of a data section. */
export const formatInstance = ({ id, records }: Instance): string => `#${id}=${formatRecords(records)};`;

/** A whole file in ASCII, given the lines of its one data section. */
export function writeExchange(header: readonly EntityRecord[], data: readonly string[]): string {
  const records = header.map((record) => `${formatRecords([record])};`);
  return ['ISO-10303-21;', 'HEADER;', ...records, 'ENDSEC;', 'DATA;']
    .concat(data, 'ENDSEC;', 'END-ISO-10303-21;', '')
    .join('\n');
}
