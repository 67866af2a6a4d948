import type { Capacities } from './bounds.ts';
import type { Draft, Entity } from './entities.ts';
import { fail } from './errors.ts';

/** The group that the whole database is. No program can name it. */
export const ROOT = 0;

/** The temporary database and its tree of groups (ISO 13584-31, 5.3.4 and 5.4.1). */
export class Tdb {
  readonly #capacities: Capacities;
  readonly #entities = new Map<number, Entity>();
  readonly #parents = new Map<number, number>();
  /** The members of each group but the root, in the order in which they joined. */
  readonly #members = new Map<number, Set<number>>();
  #lastName = 0;
  /** The open groups above the root, the current one last. */
  readonly openGroups: number[] = [];

  constructor(capacities: Capacities) {
    this.#capacities = capacities;
  }

  get currentGroup(): number {
    return this.openGroups.at(-1) ?? ROOT;
  }

  find(name: number): Entity | undefined {
    return this.#entities.get(name);
  }

  /** Whether the name was ever given out. Names are never used again. */
  hasIssued(name: number): boolean {
    return name > 0 && name <= this.#lastName;
  }

  all(): Entity[] {
    return [...this.#entities.values()];
  }

  /** Fails unless so many more entities fit, `groups` of them groups. */
  checkRoom(entities: number, groups = 0): void {
    const limit = this.#capacities;
    if (this.#members.size + groups > limit.groups) fail(208, `the limit is ${limit.groups}`);
    if (this.#entities.size + entities > limit.entities) {
      fail(201, `it holds ${limit.entities} entities; CLEAR_TDB empties it`);
    }
  }

  add(draft: Draft, group = this.currentGroup): number {
    this.checkRoom(1, draft.type === 'grp' ? 1 : 0);
    const name = ++this.#lastName;
    this.#entities.set(name, Object.assign({}, draft, { name }));
    if (draft.type === 'grp') this.#members.set(name, new Set());
    if (group !== ROOT) this.move(name, group);
    return name;
  }

  /** Stores `entity` in place of the one of the same name. */
  update(entity: Entity): void {
    this.#entities.set(entity.name, entity);
  }

  /** Deletes one entity. What a group held falls to the root. */
  delete(name: number): void {
    for (const member of this.membersOf(name)) this.move(member, ROOT);
    this.move(name, ROOT);
    for (const table of [this.#entities, this.#parents, this.#members]) table.delete(name);
  }

  clear(): void {
    for (const table of [this.#entities, this.#parents, this.#members]) table.clear();
    this.openGroups.length = 0;
  }

  groupOf(name: number): number {
    return this.#parents.get(name) ?? ROOT;
  }

  membersOf(group: number): number[] {
    return [...(this.#members.get(group) ?? [])];
  }

  move(name: number, group: number): void {
    this.#members.get(this.groupOf(name))?.delete(name);
    this.#members.get(group)?.add(name);
    this.#parents.set(name, group);
  }

  /** Whether `outer` is `inner` or holds it at any depth. */
  contains(outer: number, inner: number): boolean {
    for (let name = inner; name !== ROOT; name = this.groupOf(name)) if (name === outer) return true;
    return false;
  }

  /** The entities and all that they hold, each once, and a group before its members. */
  expand(entities: readonly Entity[]): Entity[] {
    const found = new Set<number>();
    const waiting = entities.map(({ name }) => name).reverse();
    for (let name = waiting.pop(); name !== undefined; name = waiting.pop()) {
      if (found.has(name)) continue;
      found.add(name);
      for (const member of this.membersOf(name).reverse()) waiting.push(member);
    }
    return [...found].flatMap((name) => this.#entities.get(name) ?? []);
  }
}
