import type Sqlite from 'better-sqlite3';
import { damaged, databaseError } from './errors.ts';

/** An open database, with its prepared statements. */
export class Connection {
  readonly file: string;
  readonly sqlite: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement>();
  #writes = 0;

  constructor(file: string, sqlite: Sqlite.Database) {
    this.file = file;
    this.sqlite = sqlite;
  }

  #prepared(sql: string): Sqlite.Statement {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.sqlite.prepare(sql)));
    return statement;
  }

  /** Returns how many rows changed. */
  run(sql: string, ...values: unknown[]): number {
    return this.#prepared(sql).run(...values).changes;
  }

  row<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#prepared(sql).get(...values) as Row | undefined;
  }

  rows<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#prepared(sql).all(...values) as Row[];
  }

  /** The first column of every row. */
  column<Value>(sql: string, ...values: unknown[]): Value[] {
    return this.#prepared(sql)
      .pluck()
      .all(...values) as Value[];
  }

  #transaction<Result>(begin: string, work: () => Result): Result {
    if (this.sqlite.inTransaction) return work();
    try {
      this.run(begin);
      const result = work();
      this.run('COMMIT');
      return result;
    } catch (error) {
      if (this.sqlite.inTransaction) this.run('ROLLBACK');
      throw databaseError(error, this.file);
    }
  }

  /** Runs `work` on one state of the database, whatever other processes commit meanwhile. */
  read<Result>(work: () => Result): Result {
    return this.#transaction('BEGIN', work);
  }

  /** Runs `work` whole or not at all, after waiting for any other writer. */
  write<Result>(work: () => Result): Result {
    try {
      return this.#transaction('BEGIN IMMEDIATE', work);
    } finally {
      this.#writes++;
    }
  }

  /** Differs from its last value whenever any connection has changed the database since. */
  stamp(): string {
    return `${this.column<number>('PRAGMA data_version')[0]}.${this.#writes}`;
  }

  /** Reads every page, and throws if one is damaged. */
  verify(): void {
    // The whole check skips the list of free pages when it meets an FTS5 table first. Naming the schema checks it.
    for (const scope of ['sqlite_schema', '1']) {
      const [verdict] = this.read(() => this.column<string>(`PRAGMA main.quick_check(${scope})`));
      if (verdict !== 'ok') throw damaged(this.file, verdict.split('\n').at(-1) ?? verdict);
    }
  }

  close(): void {
    this.sqlite.close();
  }
}
