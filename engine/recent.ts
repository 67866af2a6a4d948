/** A map that forgets what was used longest ago once its entries weigh more than `capacity`. */
export class Recent<Key, Value> {
  readonly #entries = new Map<Key, { value: Value; weight: number }>();
  readonly #capacity: number;
  readonly #forget: ((value: Value) => void) | undefined;
  #weight = 0;

  constructor(capacity: number, forget?: (value: Value) => void) {
    this.#capacity = capacity;
    this.#forget = forget;
  }

  get(key: Key): Value | undefined {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return entry.value;
  }

  set(key: Key, value: Value, weight = 1): Value {
    this.#drop(key);
    this.#entries.set(key, { value, weight });
    this.#weight += weight;
    if (weight > this.#capacity) this.#drop(key);
    for (const oldest of this.#entries.keys()) {
      if (this.#weight <= this.#capacity) break;
      this.#drop(oldest);
    }
    return value;
  }

  /** The value for the key, made now if it is not kept. However heavy, it is kept until the next is set. */
  obtain(key: Key, make: () => Value, weigh: (value: Value) => number): Value {
    const known = this.get(key);
    if (known !== undefined) return known;
    const value = make();
    return this.set(key, value, Math.min(weigh(value), this.#capacity));
  }

  #drop(key: Key): void {
    const entry = this.#entries.get(key);
    if (!entry) return;
    this.#entries.delete(key);
    this.#weight -= entry.weight;
    this.#forget?.(entry.value);
  }
}
