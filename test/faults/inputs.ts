// Makers of large inputs. Each answers with the path of what it made.
import { truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { scratch } from '../support/system.ts';

export const MEGABYTE = 2 ** 20;

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export function file(name, content) {
  const made = path.join(scratch(), name);
  writeFileSync(made, content);
  return made;
}

/** A file of this size that takes no room on the disk past its start. */
export function hollow(name, bytes, start = '') {
  const made = file(name, start);
  truncateSync(made, bytes);
  return made;
}
