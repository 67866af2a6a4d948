import { compareNumbers, firstPassing } from '../numbers.ts';
import type { Condition } from '../types.ts';
import { Bitmap } from './bitmap.ts';

/** A long ordering has this many marks; a short one has one every `SHORTEST_STRIDE` places. */
const MARKS = 64;
const SHORTEST_STRIDE = 2048;

/** What a value is sorted by: a number, or a text's natural key. */
export type SortKey = number | string;

export function compareKeys(a: SortKey, b: SortKey): number {
  return typeof a === 'number' && typeof b === 'number'
    ? compareNumbers(a, b)
    : Number(a > b) - Number(a < b);
}

/** As `firstPassing`, but it tries the indexes next to a guess first, in doubling steps. */
function firstPassingNear(guess: number, count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  for (let at = Math.min(guess, count - 1), step = 1; at >= low && at < high; step *= 2) {
    if (passes(at)) [high, at] = [at, at - step];
    else [low, at] = [at + 1, at + step];
  }
  return low + firstPassing(high - low, (index) => passes(low + index));
}

/**
 * Parts in the order of one property. At evenly spaced marks it holds the bitmap of all the parts before the
 * mark, so a range of values, or a deep page, costs a few passes over a bitmap however many parts it spans.
 */
export class Ordering {
  /** The parts at places from here on have no value. */
  readonly filled: number;
  readonly #ordinals: Int32Array;
  readonly #size: number;
  readonly #keyOf: (ordinal: number) => SortKey;
  readonly #stride: number;
  readonly #lastMark: number;
  readonly #marks = new Map<number, Bitmap>();
  /** The keys that binary searches meet first. */
  readonly #keys = new Map<number, SortKey>();

  constructor(ordinals: Int32Array, filled: number, size: number, keyOf: (ordinal: number) => SortKey) {
    this.#ordinals = ordinals;
    this.filled = filled;
    this.#size = size;
    this.#keyOf = keyOf;
    this.#stride = Math.max(SHORTEST_STRIDE, Math.ceil(size / MARKS));
    this.#lastMark = Math.ceil(this.length / this.#stride);
    // Where every part is in the ordering this mark costs nothing, and the later ones are made from it.
    if (this.length === size) this.#marks.set(this.#lastMark, new Bitmap(size).addRange(0, size));
  }

  /** The memory that it takes once all its marks are made. */
  get bytes(): number {
    return this.#ordinals.byteLength + (this.#lastMark * this.#size) / 8;
  }

  get length(): number {
    return this.#ordinals.length;
  }

  /** The last mark stands at the end. */
  #placeOf(mark: number): number {
    return Math.min(mark * this.#stride, this.length);
  }

  #between(one: number, other: number): Int32Array {
    return this.#ordinals.subarray(Math.min(one, other), Math.max(one, other));
  }

  /** Made when first needed, from the nearest mark that there is. */
  #mark(index: number): Bitmap {
    let mark = this.#marks.get(index);
    if (mark) return mark;
    let nearest = 0;
    for (const made of this.#marks.keys())
      if (Math.abs(made - index) < Math.abs(nearest - index)) nearest = made;
    const between = this.#between(this.#placeOf(nearest), this.#placeOf(index));
    mark = (this.#marks.get(nearest)?.copy() ?? new Bitmap(this.#size)).toggle(between);
    this.#marks.set(index, mark);
    return mark;
  }

  /** Toggles in `bitmap` the parts before a place. */
  #toggleBefore(bitmap: Bitmap, place: number): void {
    const index = place === this.length ? this.#lastMark : Math.round(place / this.#stride);
    if (index > 0) bitmap.xor(this.#mark(index));
    bitmap.toggle(this.#between(place, this.#placeOf(index)));
  }

  /** Toggles in `bitmap` the parts from one place up to another. */
  toggle(bitmap: Bitmap, from: number, to: number): Bitmap {
    if (to - from <= this.#stride) return bitmap.toggle(this.#ordinals.subarray(from, to));
    this.#toggleBefore(bitmap, from);
    this.#toggleBefore(bitmap, to);
    return bitmap;
  }

  #keyAt(place: number): SortKey {
    const key = this.#keys.get(place) ?? this.#keyOf(this.#ordinals[place]);
    if (this.#keys.size < SHORTEST_STRIDE) this.#keys.set(place, key);
    return key;
  }

  /** The first place whose value is above `key`, or with `orEqual` not below it. */
  placeAbove(key: SortKey, orEqual: boolean): number {
    return firstPassing(
      this.filled,
      (place) => compareKeys(this.#keyAt(place), key) >= (orEqual ? 0 : Number.MIN_VALUE),
    );
  }

  /** Toggles in `bitmap` the parts whose values pass a comparison. */
  toggleWhere(bitmap: Bitmap, operator: Condition['operator'], key: SortKey): void {
    const [low, high] = [true, false].map((orEqual) => (): number => this.placeAbove(key, orEqual));
    if (operator === '=') this.toggle(bitmap, low(), high());
    if (operator === '<' || operator === '!=') this.toggle(bitmap, 0, low());
    if (operator === '<=') this.toggle(bitmap, 0, high());
    if (operator === '>' || operator === '!=') this.toggle(bitmap, high(), this.filled);
    if (operator === '>=') this.toggle(bitmap, low(), this.filled);
  }

  /** How many of `matches` come before a place. */
  countBefore(matches: Bitmap, place: number): number {
    const index = Math.floor(place / this.#stride);
    let count = index > 0 ? matches.countWith(this.#mark(index)) : 0;
    for (let at = index * this.#stride; at < place; at++) if (matches.has(this.#ordinals[at])) count++;
    return count;
  }

  /** The matches of ranks `from` to `to` in this order. `total` counts them all, and all are in this ordering. */
  slice(matches: Bitmap, total: number, from: number, to: number): number[] {
    if (total === this.length) return [...this.#ordinals.subarray(from, to)];
    const counts = [0];
    const before = (mark: number): number => (counts[mark] ??= matches.countWith(this.#mark(mark)));
    const found: number[] = [];
    while (from + found.length < to) {
      const wanted = from + found.length;
      // Matches that are spread evenly would put it here, and marks close to each other are cheap to make.
      const guess = Math.floor((wanted / total) * (this.length / this.#stride));
      const mark = firstPassingNear(guess, this.#lastMark - 1, (index) => before(index + 1) > wanted);
      const stretch = this.#ordinals.subarray(mark * this.#stride, (mark + 1) * this.#stride);
      for (let at = 0, rank = before(mark); at < stretch.length && rank < to; at++) {
        if (matches.has(stretch[at]) && rank++ >= wanted) found.push(stretch[at]);
      }
      if (from + found.length === wanted) break;
    }
    return found;
  }
}
