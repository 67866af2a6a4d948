import { copyFileSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Connection } from '../../db/connection.ts';
import { MIGRATIONS } from '../../db/migrations.ts';
import { openDatabase } from '../../db/open.ts';
import { restoreBackup } from '../../main/library/librarian.ts';
import { openStore } from '../../main/library/open-store.ts';
import { emptyStore, library } from '../main/library/support.ts';
import { root, scratch } from '../support/system.ts';
import { contentOf, MIGRATION } from './support.ts';

const FORMAT_1 = path.join(root, 'test/fixtures/formats/1/plib.sqlite');

function copyOf(file = FORMAT_1) {
  const copy = path.join(scratch(), 'plib.sqlite');
  copyFileSync(file, copy);
  return copy;
}

function withSqlite(file, work) {
  const db = new Sqlite(file);
  const result = work(db);
  db.close();
  return result;
}

function wipePageOfParts(file) {
  const sql = "SELECT rootpage FROM sqlite_schema WHERE name = 'parts'";
  const [page, size] = withSqlite(file, (db) => [
    db.prepare(sql).pluck().get(),
    db.pragma('page_size', { simple: true }),
  ]);
  writeFileSync(file, readFileSync(file).fill(0xa5, (page - 1) * size, page * size));
}

function wipeListOfFreePages(file) {
  withSqlite(file, (db) => db.exec('CREATE TABLE spare AS SELECT zeroblob(50000); DROP TABLE spare'));
  const bytes = readFileSync(file);
  const [page, size] = [bytes.readUInt32BE(32), bytes.readUInt16BE(16)];
  writeFileSync(file, bytes.fill(0xa5, (page - 1) * size, page * size));
}

const UNUSABLE = [
  ['newer', (file) => withSqlite(file, (db) => db.pragma('user_version = 999')), /newer PLIB Studio/],
  [
    "another program's",
    (file) => withSqlite(file, (db) => db.pragma('application_id = 0')),
    /not a PLIB Studio/,
  ],
  ['overwritten', (file) => writeFileSync(file, 'size,d\nM3,3\n'), /not a PLIB Studio/],
  ['cut short', (file) => writeFileSync(file, readFileSync(file).subarray(0, 20_000)), /cut short/],
  ['damaged in the middle', wipePageOfParts, /is damaged/],
  ['damaged in its list of free pages', wipeListOfFreePages, /is damaged/],
];

describe.each(UNUSABLE)('a database that is %s', (_, spoil, cause) => {
  function spoilt() {
    const file = copyOf();
    spoil(file);
    return { file, bytes: readFileSync(file) };
  }

  test('is refused untouched', async () => {
    const { file, bytes } = spoilt();
    await expect(openStore(file)).rejects.toThrow(cause);
    expect(readFileSync(file).equals(bytes)).toBe(true);
  });

  test('gives way to a backup, and is kept aside', async () => {
    const { file, bytes } = spoilt();
    expect(readFileSync(await restoreBackup(file, FORMAT_1)).equals(bytes)).toBe(true);
    expect((await emptyStore(file)).part('TB M6x38.1').values.d).toBe(6.6);
  });

  test('is not restored from', async () => {
    const file = copyOf();
    await expect(restoreBackup(file, spoilt().file)).rejects.toThrow(cause);
    expect(readFileSync(file).equals(readFileSync(FORMAT_1))).toBe(true);
  });
});

test('an unchanged database is verified once, and again after any change', () => {
  const file = copyOf();
  openDatabase(file).close();
  const verify = vi.spyOn(Connection.prototype, 'verify');
  vi.spyOn(Date, 'now').mockReturnValue(statSync(file).ctimeMs + 60_000);
  onTestFinished(() => vi.restoreAllMocks());
  for (let start = 0; start < 3; start++) openDatabase(file).close();
  expect(verify.mock.calls.length).toBeLessThanOrEqual(1);
  const { ctimeMs } = statSync(file);
  while (statSync(file).ctimeMs === ctimeMs) writeFileSync(file, readFileSync(file).fill(0xa5, 8192, 16_384));
  expect(() => openDatabase(file)).toThrow(/damaged/);
});

describe.runIf(process.platform !== 'win32')('behind a symbolic link', () => {
  function linkTo(file) {
    const link = path.join(scratch(), 'link.sqlite');
    symlinkSync(file, link);
    return link;
  }

  test('an open database is restored from with what its log holds', async () => {
    const [link, file] = [linkTo(copyOf()), copyOf()];
    (await emptyStore(link)).documents.put('setting', 'logged', 1);
    await restoreBackup(file, link);
    expect((await emptyStore(file)).documents.get('setting', 'logged')).toBe(1);
  });

  test('a damaged database is replaced, and not the link', async () => {
    const file = copyOf();
    wipePageOfParts(file);
    await restoreBackup(linkTo(file), FORMAT_1);
    expect(contentOf(file)).toEqual(contentOf(copyOf()));
  });
});

test('a folder that only seems writable, as on Windows, is read from a copy', async () => {
  const file = copyOf();
  const refusal = new Sqlite.SqliteError('unable to open database file', 'SQLITE_CANTOPEN');
  vi.spyOn(Sqlite.prototype, 'pragma').mockImplementationOnce(() => {
    throw refusal;
  });
  onTestFinished(() => vi.restoreAllMocks());
  const store = await emptyStore(file);
  expect(store.found('4711')).toEqual(['TB M6x38.1']);
  expect(() => store.documents.put('setting', 'a', 1)).toThrow(/read-only/);
});

test("text with NUL or with FTS5's operators is stored whole and searched as text", async () => {
  const store = await emptyStore(copyOf());
  store.documents.put('setting', 'a\0b', 1);
  store.documents.put('setting', 'a\0c', 2);
  expect(store.documents.get('setting', 'a\0b')).toBe(1);
  for (const text of ['bin\0', '"bin', 'bin*', '^bin', '(bin', 'bin:', '{bin}'])
    expect(store.found(text)).toEqual(['TB M6x38.1']);
  expect(store.found('bin OR huelse')).toEqual([]);
});

describe('a migration', () => {
  const migrate = (file, sql) => openDatabase(file, { migrations: [...MIGRATIONS, sql] }).close();

  test('comes after a backup', () => {
    const file = copyOf();
    openDatabase(file).close();
    const before = contentOf(file);
    migrate(file, MIGRATION);
    expect(contentOf(file).format).toBe(MIGRATIONS.length + 1);
    expect(contentOf(`${file}.format-${MIGRATIONS.length}.backup`)).toEqual(before);
  });

  test('that fails changes nothing', () => {
    const file = copyOf();
    expect(() => migrate(file, `${MIGRATION} DROP TABLE absent`)).toThrow(/absent/);
    expect(contentOf(file)).toEqual(contentOf(copyOf()));
  });
});

describe('a backup', () => {
  test('restores everything under an open store, and each restore can be undone', async () => {
    const store = await emptyStore(copyOf());
    const backup = path.join(scratch(), "it's a backup");
    const state = () => contentOf(store.database);
    const first = state();
    await store.librarian.backup(backup);
    await store.install(library({ version: '3' }));
    store.documents.remove('style', 'Shop');
    const second = state();
    const kept = await store.librarian.restore(backup);
    expect([state(), store.part('TB M6x38.1').values.d]).toEqual([first, 6.6]);
    expect(await store.librarian.restore(kept)).not.toBe(kept);
    expect([state(), store.part('TB M6x38.1').values.d]).toEqual([second, 6.4]);
  });

  test('restores a damaged database under an open store, which then uses the restored one', async () => {
    const file = copyOf();
    const store = await emptyStore(file);
    withSqlite(file, (db) => {
      db.pragma('ignore_check_constraints = ON');
      db.exec("UPDATE revisions SET state = 'spoilt'");
    });
    await expect(store.librarian.backup(`${file}.copy`)).rejects.toThrow(/damaged/);
    const kept = await store.librarian.restore(FORMAT_1);
    store.documents.put('setting', 'later', 1);
    expect(store.found('4711')).toEqual(['TB M6x38.1']);
    expect(contentOf(file).integrity).toBe('ok');
    expect((await emptyStore(file)).documents.get('setting', 'later')).toBe(1);
    const states = withSqlite(kept, (db) => db.prepare('SELECT DISTINCT state FROM revisions').pluck().all());
    expect(states).toEqual(['spoilt']);
  });

  test('does not replace a database that has a log', async () => {
    const [{ librarian }, other] = [await emptyStore(), await emptyStore(copyOf())];
    other.documents.put('setting', 'a', 1);
    await expect(librarian.backup(other.database)).rejects.toThrow(/is open/);
    expect((await emptyStore(other.database)).documents.get('setting', 'a')).toBe(1);
  });

  test('restores where there is no database yet', async () => {
    const file = path.join(scratch(), 'new', 'plib.sqlite');
    expect(await restoreBackup(file, FORMAT_1)).toBeNull();
    expect((await emptyStore(file)).found('4711')).toEqual(['TB M6x38.1']);
  });

  test('is never the database itself, a folder or a missing file', async () => {
    const { librarian, database } = await emptyStore();
    await expect(librarian.backup(database)).rejects.toThrow(/database in use/);
    await expect(librarian.backup(path.join(scratch(), 'none', 'a'))).rejects.toThrow(
      /no such file or folder/,
    );
    await expect(librarian.restore(scratch())).rejects.toThrow(/not a PLIB Studio database/);
    await expect(librarian.restore(path.join(scratch(), 'none'))).rejects.toThrow(/no such file/);
  });
});

test('a database of format 1, with every table filled, opens whole', async () => {
  const { tables } = contentOf(copyOf());
  expect(Object.keys(tables).filter((name) => tables[name].length === 0)).toEqual([]);
  const store = await emptyStore(copyOf());
  const { catalogue, documents } = store;
  expect(catalogue.libraries()).toMatchObject([
    {
      id: 'works',
      parts: 3,
      versions: [
        { version: '2.0', current: true },
        { version: '1.0', pinned: true },
      ],
    },
  ]);
  expect(store.part('tb m3 × 5', { library: 'works', version: '1.0' }).values).toEqual({
    size: 'M3',
    d: 3.2,
    D: 6,
    l: 5,
    code: '007',
  });
  expect(store.part('00-4711').company).toEqual({ number: '00-4711', status: 'preferred', note: 'Bin 12' });
  expect(store.found('huelse d>5')).toEqual(['TB M6x38.1', 'TB M8x20', 'TB M5x9']);
  expect([store.found('bin'), store.found('M8x20'), store.found('A123456')]).toEqual([
    ['TB M6x38.1'],
    ['TB M8x20'],
    ['TB M8x20'],
  ]);
  expect(store.parts({ only: 'favourites' })).toMatchObject([{ designation: 'TB M8x25', standard: false }]);
  expect(store.parts({ only: 'recent' })).toMatchObject([{ designation: 'TB M5x9' }]);
  expect(catalogue.viewOf(store.part('TB M8x20')).geometry.run).toMatchObject({
    arguments: [8.4, 14, 20],
    sources: [{ text: expect.stringContaining('subroutine tube') }],
  });
  expect(documents.get('setting', 'example')).toEqual({ unit: 'inch' });
  expect(documents.get('assembly', 'Frame').items).toEqual([{ part: 'TB M8x20' }]);
  expect(documents.list('style')).toMatchObject([{ name: 'Shop' }]);
});
