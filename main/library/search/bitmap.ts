function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function sharedBits(words: Int32Array, other: Int32Array, from: number, to: number): number {
  let sum = 0;
  for (let index = from; index < to; index++) {
    const shared = words[index] & other[index];
    if (shared !== 0) sum += bitCount(shared);
  }
  return sum;
}

/**
 * A set of ordinals below a size. Operations change it in place, between bitmaps of one size. They share their
 * loops, because a new process runs each loop slowly until V8 has compiled it.
 */
export class Bitmap {
  readonly size: number;
  readonly words: Int32Array;

  constructor(size: number, words = new Int32Array(Math.ceil(size / 32))) {
    this.size = size;
    this.words = words;
  }

  copy(): Bitmap {
    return new Bitmap(this.size, this.words.slice());
  }

  has(ordinal: number): boolean {
    return (this.words[ordinal >>> 5] & (1 << ordinal)) !== 0;
  }

  add(ordinal: number): void {
    this.words[ordinal >>> 5] |= 1 << ordinal;
  }

  /** Adds those that are absent and removes those that are present. */
  toggle(ordinals: ArrayLike<number>): this {
    const { words } = this;
    for (let index = 0; index < ordinals.length; index++)
      words[ordinals[index] >>> 5] ^= 1 << ordinals[index];
    return this;
  }

  addRange(first: number, count: number): this {
    if (count === 0) return this;
    const last = first + count - 1;
    const head = -1 << first;
    const tail = -1 >>> (31 - (last & 31));
    if (first >>> 5 === last >>> 5) {
      this.words[first >>> 5] |= head & tail;
    } else {
      this.words[first >>> 5] |= head;
      this.words.fill(-1, (first >>> 5) + 1, last >>> 5);
      this.words[last >>> 5] |= tail;
    }
    return this;
  }

  /** Keeps what both have under one mask, and what just one has under the other. */
  #combine({ words: other }: Bitmap, both: number, one: number): this {
    const { words } = this;
    for (let index = 0, end = words.length; index < end; index++) {
      const a = words[index];
      const b = other[index];
      words[index] = (a & b & both) | ((a ^ b) & one);
    }
    return this;
  }

  and(other: Bitmap): this {
    return this.#combine(other, -1, 0);
  }

  or(other: Bitmap): this {
    return this.#combine(other, -1, -1);
  }

  xor(other: Bitmap): this {
    return this.#combine(other, 0, -1);
  }

  count(first = 0, length = this.size): number {
    if (length === 0) return 0;
    const { words } = this;
    const last = first + length - 1;
    const sum = sharedBits(words, words, first >>> 5, (last >>> 5) + 1);
    return sum - bitCount(words[first >>> 5] & ~(-1 << first)) - bitCount(words[last >>> 5] & (-2 << last));
  }

  /** How many members it shares with another. */
  countWith({ words: other }: Bitmap): number {
    return sharedBits(this.words, other, 0, other.length);
  }

  /** Up to `limit` members from `first` on, in order, after passing over `skip` of them. */
  members(first: number, skip: number, limit: number): number[] {
    const { words } = this;
    const members: number[] = [];
    for (let index = first >>> 5; index < words.length && members.length < limit; index++) {
      let word = index === first >>> 5 ? words[index] & (-1 << first) : words[index];
      if (word === 0) continue;
      const count = bitCount(word);
      if (skip >= count) {
        skip -= count;
        continue;
      }
      for (; word !== 0 && members.length < limit; word &= word - 1) {
        if (skip > 0) skip--;
        else members.push(index * 32 + 31 - Math.clz32(word & -word));
      }
    }
    return members;
  }
}
