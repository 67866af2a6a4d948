// A body's entities are kept as the lines that a file will hold, so that exporting a cached part formats nothing.
import type { Vec3 } from '../geometry/vector.ts';
import { readRecord } from '../part21/parameters.ts';
import { Scanner } from '../part21/scanner.ts';
import type { EntityRecord } from '../part21/types.ts';
import { formatRecords } from '../part21/write.ts';
import type { Brep } from './body.ts';

/** Gives the record that is to stand in place of one of its type. */
export type Revision = (record: EntityRecord) => EntityRecord;

const SIMPLE_INSTANCE = /=(\w+)\(.*\)(?=;$)/gm;
const [ZERO, NINE] = [48, 57];

/** Changes the three numbers of a CARTESIAN_POINT or a DIRECTION. */
export const ofTriple =
  (change: (triple: Vec3) => readonly number[]): Revision =>
  ({ type, parameters: [name, list] }) => {
    const [x, y, z] = list as Vec3;
    return { type, parameters: [name, change([x, y, z])] };
  };

/** The same body with its entities of some types changed. Complex instances and solids stay as they are. */
export function revised(brep: Brep, revisions: ReadonlyMap<string, Revision>): Brep {
  const text = brep.text.replace(SIMPLE_INSTANCE, (instance, type: string) => {
    const revise = revisions.get(type);
    return revise
      ? `=${formatRecords([revise(readRecord(new Scanner(instance.slice(1), type)))])}`
      : instance;
  });
  return { ...brep, text };
}

/** The body's lines with `offset` added to each name and reference. */
export function renumbered({ text }: Brep, offset: number): string {
  let [result, done] = ['', 0];
  for (let mark = text.indexOf('#'); mark >= 0; mark = text.indexOf('#', done)) {
    result += text.slice(done, mark + 1);
    let id = 0;
    for (done = mark + 1; text.charCodeAt(done) >= ZERO && text.charCodeAt(done) <= NINE; done++)
      id = 10 * id + text.charCodeAt(done) - ZERO;
    result += id + offset;
  }
  return result + text.slice(done);
}
