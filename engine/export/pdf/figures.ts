import type { ExportOptions } from '../types.ts';
import { MILLIMETRES } from '../units.ts';

type Unit = ExportOptions['unit'];

export const SYMBOLS: Record<Unit, string> = { mm: 'mm', inch: 'in' };
const DECIMALS: Record<Unit, number> = { mm: 3, inch: 4 };

export const figure = (value: number, digits: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: digits, useGrouping: false });

/** Millimetres as a number of the sheet's unit. A small length, such as a tolerance, keeps three figures. */
export function lengthText(length: number, unit: Unit): string {
  const value = length / MILLIMETRES[unit];
  if (Math.abs(value) < 10 ** (2 - DECIMALS[unit])) return figure(Number(value.toFixed(9)) + 0, 3);
  return String(Number(value.toFixed(DECIMALS[unit])));
}

/** The day on the user's own calendar, in the form of ISO 8601. */
export const dateText = (time: Date): string =>
  [time.getFullYear(), time.getMonth() + 1, time.getDate()].map((n) => String(n).padStart(2, '0')).join('-');

export function massText(kilograms: number, unit: Unit): string {
  if (unit === 'inch') return `${figure(kilograms / 0.45359237, 4)} lb`;
  return kilograms < 1 ? `${figure(kilograms * 1000, 4)} g` : `${figure(kilograms, 4)} kg`;
}
