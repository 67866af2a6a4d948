import type { Site } from '../fault.ts';
import type { BooleanJudge, BooleanSolid, Solid } from '../view/solid.ts';
import { isBounded } from './csg.ts';
import { fail } from './errors.ts';

/**
 * A Boolean has failed after its call returned a name. What the program did since is void, and it must run
 * again with `suspect`, the number of Booleans that it had made before that one.
 */
export class LateFailure extends Error {
  readonly suspect: number;

  constructor(suspect: number) {
    super('a Boolean failed after its call');
    this.suspect = suspect;
  }
}

/**
 * Finds the Booleans that fail. The kernel is quicker on a batch, so they are left pending; but from
 * `suspect` on, each is evaluated at its call, where error 130 is due.
 */
export class Booleans {
  readonly #judge: BooleanJudge | undefined;
  readonly #suspect: number;
  readonly #pending = new Set<BooleanSolid>();
  /** Each call has a site object of its own, which the copies of its Boolean keep. */
  readonly #ordinals = new WeakMap<Site, number>();
  #made = 0;

  constructor(judge?: BooleanJudge, suspect = Infinity) {
    this.#judge = judge;
    this.#suspect = suspect;
  }

  get pending(): number {
    return this.#pending.size;
  }

  /** An unbounded result cannot be evaluated alone: it is judged as part of whatever uses it. */
  add(node: BooleanSolid): void {
    const ordinal = this.#made++;
    if (node.site) this.#ordinals.set(node.site, ordinal);
    if (!this.#judge || !isBounded(node)) return;
    if (ordinal < this.#suspect) {
      this.#pending.add(node);
      return;
    }
    this.settle();
    if (this.#judge([node])) fail(130, 'the result is empty or is not a valid solid');
  }

  /** An image fails if its original does, and is likelier to reach the view: it is judged instead. */
  follow(images: ReadonlyMap<Solid, Solid>): void {
    for (const [original, image] of images) {
      if (original.kind !== 'boolean' || image.kind !== 'boolean') continue;
      if (this.#pending.delete(original)) this.#pending.add(image);
    }
  }

  /** Has the pending Booleans evaluated. Throws a LateFailure, whose suspect is before the present one. */
  settle(): void {
    if (!this.#judge || this.#pending.size === 0) return;
    const nodes = [...this.#pending];
    const operands = new Set(nodes.flatMap(({ a, b }) => [a, b]));
    const failed = this.#judge(nodes.filter((node) => !operands.has(node)));
    if (failed) throw new LateFailure((failed.site && this.#ordinals.get(failed.site)) ?? 0);
    this.#pending.clear();
  }
}
