import { defineStore } from 'pinia';
import { computed, ref, shallowReactive } from 'vue';
import { InputError } from '../../engine/fault.ts';
import type { SourceFile } from '../../engine/fortran/types.ts';
import type { Family } from '../../main/library/types.ts';
import type { Draft } from '../../main/library/wizard/draft.ts';
import { call } from '../api/client.ts';
import { reportError, runTask } from '../shell/notices.ts';
import { bytesOf, type LocalFile } from '../shell/platform.ts';
import STARTER from './starter.f90?raw';

export const EXTENSIONS = ['.f90', '.f95', '.f', '.for', '.ftn', '.f77', '.inc', '.fi'];

const MOST_FILES = 200;
const MOST_MEGABYTES = 4;

function draftOf(name: string, files: SourceFile[]): Draft {
  return {
    name,
    files,
    entry: '',
    values: {},
    powers: {},
    units: { lengthUnit: 'metre', scale: 0.001, angleUnit: 'deg' },
  };
}

function starter(): Draft {
  const values = { BORE: '10', OUTSIDE: '14', LENGTH: '16', FLANGE: '22', THICKNESS: '2' };
  return {
    ...draftOf('Flanged bush', [{ name: 'bush.f90', text: STARTER }]),
    values,
    powers: { BUSH_TOP: 1 },
  };
}

function readSources(given: readonly LocalFile[], room: number): Promise<SourceFile[] | undefined> {
  return runTask('Reading the sources', async (task) => {
    if (given.length > room) throw new InputError(`A draft holds at most ${MOST_FILES} files.`);
    const files: SourceFile[] = [];
    for (const { path, file } of given) {
      if (file.size > MOST_MEGABYTES * 2 ** 20)
        throw new InputError(`The program is larger than the limit of ${MOST_MEGABYTES} MB.`, { file: path });
      files.push({ name: path, text: await call('decodeSource', { bytes: await bytesOf(file) }, task) });
    }
    return files;
  });
}

/** The programs being worked on. Every change is stored in the database at once. */
export const useDrafts = defineStore('drafts', () => {
  const all = shallowReactive(new Map<string, Draft>());
  const id = ref('');
  const draft = computed(() => all.get(id.value));
  /** The drafts whose last change is not stored yet. */
  const unkept = shallowReactive(new Set<string>());
  let keeping: Promise<void> | undefined;

  /** One request at a time, so that an older text never overtakes a newer one. */
  async function keepAll(): Promise<void> {
    for (let [next] = unkept; next; [next] = unkept) {
      const kept = all.get(next);
      await (kept ? call('keepDraft', { id: next, draft: kept }) : call('removeDraft', { id: next }));
      if (all.get(next) === kept) unkept.delete(next);
    }
  }

  function keep(changed: string): void {
    unkept.add(changed);
    keeping ??= keepAll()
      .catch((error: unknown) => reportError(error, 'The draft is not stored'))
      .finally(() => (keeping = undefined));
  }

  window.addEventListener('beforeunload', (event) => {
    if (unkept.size > 0) event.preventDefault();
  });

  function show(shown: Draft): void {
    id.value = crypto.randomUUID();
    all.set(id.value, shown);
  }

  const loaded = call('drafts', {}).then((stored) => {
    for (const each of stored) all.set(each.id, each.draft);
    if (stored.length > 0) id.value = stored[0].id;
    else show(starter());
  }, reportError);

  function change(more: Partial<Draft>): void {
    all.set(id.value, { ...(draft.value as Draft), ...more });
    keep(id.value);
  }

  async function add(added: Draft = starter()): Promise<void> {
    await loaded;
    show(added);
    keep(id.value);
  }

  function remove(): void {
    all.delete(id.value);
    keep(id.value);
    const [other] = all.keys();
    if (other) id.value = other;
    else show(starter());
  }

  async function openFamily({ library, id: family, version }: Family, view: number): Promise<void> {
    const opened = await runTask('Opening the program', (task) =>
      call('openProgram', { library, family, version, view }, task),
    );
    if (opened) await add(opened);
  }

  async function openFiles(given: readonly LocalFile[]): Promise<void> {
    const files = await readSources(given, MOST_FILES);
    if (files?.length) await add(draftOf(files[0].name.replace(/^.*\/|\.\w+$/g, ''), files));
  }

  /** A file never replaces one of the same name, which may have been edited. */
  async function addFiles(given: readonly LocalFile[]): Promise<void> {
    const added = await readSources(given, MOST_FILES - (draft.value?.files.length ?? 0));
    const files = draft.value?.files ?? [];
    const twin = added?.find(({ name }) =>
      files.some((file) => file.name.toLowerCase() === name.toLowerCase()),
    );
    if (twin)
      throw new InputError('The draft has a file of this name. Rename or remove that first.', {
        file: twin.name,
      });
    if (added?.length) change({ files: [...files, ...added] });
  }

  return { all, id, draft, unkept, change, add, remove, openFamily, openFiles, addFiles };
});
