import { InputError } from '../fault.ts';
import type { ViewInitialisation } from './types.ts';

const POWERS = { ...[0, 1, 2, 3] };
const MILLIMETRES = { metre: 1000, inch: 25.4 };
const FULL_TURN = { deg: 360, rad: 2 * Math.PI, grad: 400 };

/** The units of the OVC (ISO 13584-31, 5.3.2). */
export interface Units {
  /** The program's unit of length. */
  readonly millimetres: number;
  /** In the program's unit of angle. */
  readonly fullTurn: number;
}

function choice(what: string, value: string | number, table: object): void {
  if (Object.hasOwn(table, value)) return;
  throw new InputError(`the ${what} is ${value}; it must be one of ${Object.keys(table).join(', ')}`);
}

/** Throws an InputError for an initialisation that no view can have. */
export function unitsOf({ power, lengthUnit, scale, angleUnit }: ViewInitialisation): Units {
  choice('power level', power, POWERS);
  choice('length unit', lengthUnit, MILLIMETRES);
  choice('angle unit', angleUnit, FULL_TURN);
  const millimetres = Number((MILLIMETRES[lengthUnit] * scale).toPrecision(15));
  if (!(millimetres > 0 && Number.isFinite(millimetres))) {
    throw new InputError(`the scale is ${scale}; it must be a positive number`);
  }
  return { millimetres, fullTurn: FULL_TURN[angleUnit] };
}
