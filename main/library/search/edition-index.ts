import {
  orderingChoices,
  orderingOrdinals,
  orderingRows,
  postingsOf,
  postingsWithPrefix,
  type OrderingRow,
} from '../../../db/parts.ts';
import { Recent } from '../../../engine/recent.ts';
import type { Edition, StoredFamily } from '../parts/edition.ts';
import type { Cell, Condition } from '../types.ts';
import { Bitmap } from './bitmap.ts';
import { keyFor, sortKeyOf } from './conditions.ts';
import { kindOf } from './ordering-builder.ts';
import { Ordering } from './ordering.ts';
import { addPostings, prefixTerm, wordsOf } from './postings.ts';

const ORDERING_BYTES = 192 * 2 ** 20;

type StoredOrdering = OrderingRow & { id: number };

const indexes = new WeakMap<Edition, EditionIndex>();

/** Answers terms and conditions with bitmaps over the parts of one edition. */
export class EditionIndex {
  readonly #edition: Edition;
  readonly #rows = new Map<string, StoredOrdering[]>();
  readonly #orderings = new Recent<number, Ordering>(ORDERING_BYTES);

  private constructor(edition: Edition) {
    this.#edition = edition;
  }

  static of(edition: Edition): EditionIndex {
    if (!indexes.has(edition)) indexes.set(edition, new EditionIndex(edition));
    return indexes.get(edition) as EditionIndex;
  }

  empty(): Bitmap {
    return new Bitmap(this.#edition.revision.parts);
  }

  /** The parts that have the term in their designation or their texts. */
  withTerm(term: string, prefix: boolean): Bitmap {
    const { db, revision } = this.#edition;
    const whole = postingsOf(db, revision.id, prefix ? prefixTerm(term) : term);
    const bitmap = this.empty();
    for (const postings of prefix && whole.length === 0 ? postingsWithPrefix(db, revision.id, term) : whole)
      addPostings(bitmap, postings);
    return bitmap;
  }

  /** The orderings of one family, or by default those that span the edition. */
  columns(family = ''): StoredOrdering[] {
    if (!this.#rows.has(family))
      this.#rows.set(family, orderingRows(this.#edition.db, this.#edition.revision.id, family));
    return this.#rows.get(family) as StoredOrdering[];
  }

  /** A family that shares a property with no other has only the edition's ordering of it. */
  #columnOf(family: StoredFamily, name: string): StoredOrdering {
    const property = family.rules.properties[family.rules.indexOf(name)];
    const isIt = (row: StoredOrdering): boolean =>
      row.property === name && row.kind === kindOf(property) && row.unit === (property.unit ?? '');
    return (this.columns(family.row.name).find(isIt) ?? this.columns().find(isIt)) as StoredOrdering;
  }

  #load({ id, property, filled }: StoredOrdering): Ordering {
    const edition = this.#edition;
    const keyAt = (ordinal: number): ReturnType<typeof sortKeyOf> => {
      const { family, cells } = edition.at(ordinal);
      return sortKeyOf(cells[family.definition.properties.findIndex((each) => each.id === property)] ?? 0);
    };
    const read = (): Ordering =>
      new Ordering(wordsOf(orderingOrdinals(edition.db, id)), filled, edition.revision.parts, keyAt);
    return this.#orderings.obtain(id, read, ({ bytes }) => bytes);
  }

  ordering(family: StoredFamily, property: string): Ordering {
    return this.#load(this.#columnOf(family, property));
  }

  choices(family: StoredFamily, property: string): Cell[] {
    return JSON.parse(orderingChoices(this.#edition.db, this.#columnOf(family, property).id)) as Cell[];
  }

  /** The parts that meet the condition, in one family or in all. */
  where(condition: Condition, family?: StoredFamily): Bitmap {
    const bitmap = this.empty();
    const columns = family
      ? [this.#columnOf(family, condition.property)]
      : this.columns().filter(({ property }) => property === condition.property);
    for (const column of columns) {
      const key = keyFor(condition, column);
      if (key !== undefined) this.#load(column).toggleWhere(bitmap, condition.operator, key);
    }
    return bitmap;
  }
}
