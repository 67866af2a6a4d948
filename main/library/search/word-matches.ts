import { annotationsWithTerm } from '../../../db/company.ts';
import { familiesWithTerm, type FamilyField } from '../../../db/parts.ts';
import { Recent } from '../../../engine/recent.ts';
import type { Edition, Entry } from '../parts/edition.ts';
import type { Shelf } from '../parts/shelf.ts';
import type { Bitmap } from './bitmap.ts';
import { EditionIndex } from './edition-index.ts';
import { partTerms } from './indexed-text.ts';
import type { Word } from './query.ts';
import { tokenize } from './tokens.ts';

const CACHED_BYTES = 64 * 2 ** 20;

/** How far a word may reach. */
export interface Reach {
  /** To terms that only start with it. */
  prefix: boolean;
  /** To descriptions, materials, suppliers and upper classes. */
  description: boolean;
}

/** Everything that one word finds, on one shelf. */
export class WordMatches {
  /** How well each family, by its row's id, answers to the word. */
  readonly scores = new Map<number, number>();
  readonly #word: Word;
  readonly #prefix: boolean;
  /** The parts whose company data has the word. */
  readonly #annotated: Map<Edition, Entry[]>;
  readonly #bitmaps = new Map<Edition, Bitmap>();

  constructor(shelf: Shelf, word: Word, { prefix, description }: Reach) {
    this.#word = word;
    this.#prefix = prefix;
    const { term, isNumber } = word;
    const isLongWord = !isNumber && term.length >= 3;
    const singular = isNumber ? term : term.replace(/(?<=...)s$|(?<=....)e?n$/, '');
    const tiers: [FamilyField, string, boolean, number][] = [
      ['name', term, false, 8],
      ['name', singular, false, 7],
      ['keywords', term, false, 6],
      ['keywords', singular, false, 5],
      ['name', term, prefix || isLongWord, 4],
      ['keywords', term, prefix || isLongWord, 2],
    ];
    if (description) tiers.push(['description', singular, prefix, 1]);
    for (const [field, text, isPrefix, score] of tiers) {
      for (const id of familiesWithTerm(shelf.db, field, text, isPrefix))
        if (!this.scores.has(id)) this.scores.set(id, score);
    }
    const annotated = annotationsWithTerm(shelf.db, term, prefix).flatMap(
      (annotation) => shelf.annotated(annotation) ?? [],
    );
    this.#annotated = Map.groupBy(annotated, ({ family }) => family.edition);
  }

  /** Shared between searches, so not to be changed. */
  partsIn(edition: Edition): Bitmap {
    let bitmap = this.#bitmaps.get(edition);
    if (bitmap) return bitmap;
    bitmap = EditionIndex.of(edition).withTerm(this.#word.term, this.#prefix);
    for (const { row } of edition.families)
      if (this.scores.has(row.id)) bitmap.addRange(row.first, row.count);
    for (const { ordinal } of this.#annotated.get(edition) ?? [])
      if (ordinal !== undefined) bitmap.add(ordinal);
    this.#bitmaps.set(edition, bitmap);
    return bitmap;
  }

  has({ family, designation, cells, ordinal }: Entry): boolean {
    if (ordinal !== undefined) return this.partsIn(family.edition).has(ordinal);
    if (this.scores.has(family.row.id)) return true;
    if (this.#annotated.get(family.edition)?.some((entry) => entry.designation === designation)) return true;
    const terms = partTerms(family.rules.properties)(tokenize(designation), cells);
    return terms.some((term) => (this.#prefix ? term.startsWith(this.#word.term) : term === this.#word.term));
  }
}

const caches = new WeakMap<Shelf, Recent<string, WordMatches>>();

/** As someone types, all the words but the last have been looked up before. */
export function matchesOf(shelf: Shelf, word: Word, reach: Reach): WordMatches {
  const cache = caches.get(shelf) ?? new Recent<string, WordMatches>(CACHED_BYTES);
  caches.set(shelf, cache);
  return cache.obtain(
    `${word.term} ${reach.prefix} ${reach.description}`,
    () => new WordMatches(shelf, word, reach),
    () =>
      shelf.current.reduce((sum, { revision }) => sum + revision.parts / 8 + revision.families * 32, 4096),
  );
}
