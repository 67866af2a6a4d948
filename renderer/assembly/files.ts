import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { call, type Input } from '../api/client.ts';
import { notify, reportError, runTask } from '../shell/notices.ts';
import { bytesOf, openFile, saveFile, type Place } from '../shell/platform.ts';
import { assemblyOf, UNTITLED, useAssembly } from './store.ts';

export type Answer = 'save' | 'discard' | 'cancel';

const RETRY_MILLISECONDS = 5000;

/** New, open, save and export, and the autosave from which the workspace starts. */
export const useFiles = defineStore('assembly-files', () => {
  const assembly = useAssembly();
  const place = shallowRef<Place | null>(null);
  /** Takes the user's answer, while they are asked about unsaved work. */
  const asking = shallowRef<((answer: Answer) => void) | null>(null);
  /** Holds the autosave back, as during a drag. */
  const held = ref(false);
  const recovered = ref(false);
  const autosave = ref<'done' | 'writing' | 'failed'>('done');

  /** One write at a time, until the latest state is written. A failure is told once, and tried again. */
  let [behind, writing] = [false, false];
  async function write(): Promise<void> {
    behind = true;
    if (writing || held.value) return;
    writing = true;
    if (autosave.value === 'done') autosave.value = 'writing';
    try {
      while (behind) {
        behind = false;
        await call('autosave', { assembly: assemblyOf(assembly.content), modified: assembly.modified });
      }
      autosave.value = 'done';
    } catch (error) {
      if (autosave.value !== 'failed') reportError(error, 'The autosave failed: save the assembly to a file');
      autosave.value = 'failed';
      setTimeout(write, RETRY_MILLISECONDS);
    }
    writing = false;
  }

  async function recover(): Promise<void> {
    try {
      const state = await call('recoverAssembly', {});
      if (state) assembly.load(state.assembly, state.modified);
    } catch (error) {
      reportError(error, 'The last assembly could not be recovered');
    }
    watch([() => assembly.content, () => assembly.modified, held], write);
    recovered.value = true;
  }
  const recovery = recover();
  window.addEventListener('beforeunload', (event) => {
    if (assembly.modified && autosave.value !== 'done') event.preventDefault();
  });

  /** False if the user cancels, or it fails. */
  async function saveTo(handle?: string): Promise<boolean> {
    await recovery;
    const { content, generation } = assembly;
    const chosen = await runTask(`Saving ${content.name}`, async (task) =>
      saveFile(await call('writeAssembly', { assembly: assemblyOf(content) }, task), handle),
    );
    if (!chosen) return false;
    if (assembly.generation === generation) [place.value, assembly.saved] = [chosen, content];
    notify(`Saved ${chosen.name}`);
    return true;
  }

  const save = (): Promise<boolean> => saveTo(place.value?.handle);

  async function mayDiscard(): Promise<boolean> {
    await recovery;
    if (!assembly.modified || assembly.content.nodes.length === 0) return true;
    asking.value?.('cancel');
    const answer = await new Promise<Answer>((resolve) => (asking.value = resolve));
    asking.value = null;
    return answer === 'save' ? save() : answer === 'discard';
  }

  async function startAnew(): Promise<void> {
    if (!(await mayDiscard())) return;
    assembly.load(UNTITLED);
    place.value = null;
  }

  /** The file is read before the user is asked, so that a bad one costs them nothing. */
  async function open(dropped?: File): Promise<void> {
    const file = dropped ? { name: dropped.name, bytes: await bytesOf(dropped) } : await openFile(['.json']);
    if (!file) return;
    const { bytes, ...from } = file;
    const read = await runTask(`Opening ${file.name}`, (task) =>
      call('readAssembly', { name: file.name, bytes }, task),
    );
    if (!read || !(await mayDiscard())) return;
    assembly.load(read);
    place.value = from;
  }

  async function exportWith<Name extends 'exportAssembly' | 'exportBom'>(
    name: Name,
    choice: Omit<Input<Name>, 'assembly'>,
  ): Promise<void> {
    const input = { ...choice, assembly: assemblyOf(assembly.content) } as Input<Name>;
    const chosen = await runTask(`Exporting ${assembly.content.name}`, async (task) =>
      saveFile(await call(name, input, task)),
    );
    if (chosen) notify(`Exported ${chosen.name}`);
  }

  return {
    place,
    asking,
    held,
    recovered,
    autosave,
    ready: () => recovery,
    startAnew,
    open,
    save,
    saveAs: () => saveTo(),
    exportWith,
  };
});
