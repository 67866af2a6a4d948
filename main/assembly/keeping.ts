// What the database keeps for the assembly workspace: the autosave, its STEP files, and pins on library versions.
import { createHash } from 'node:crypto';
import type { Catalogue, Documents } from '../library/service.ts';
import { embed, embedded, extract } from './file.ts';
import { leavesOf, stepKeys } from './items.ts';
import { pinned } from './pins.ts';
import { componentFinder } from './resolve.ts';
import type { Assembly, AssemblyDocument, Component, Item, PartItem, StepFile } from './types.ts';

interface Keeper {
  catalogue: Catalogue;
  documents: Documents;
}

export interface Autosave {
  assembly: Assembly;
  /** It has changes that no file holds. */
  modified: boolean;
}

const AUTOSAVE = 'autosave';
const STEP = 'step:';
/** A STEP file that the autosave no longer names stays this long, for undo and for other windows. */
const GRACE_MILLISECONDS = 7 * 24 * 3600 * 1000;

/** Stores a STEP file, and returns the key by which items name it. */
export function keepStepFile(file: StepFile, documents: Documents): string {
  const key = createHash('sha256').update(file.name).update(file.bytes).digest('hex').slice(0, 32);
  documents.put('assembly', STEP + key, embed(file));
  return key;
}

export function keptStepFile(key: string, documents: Documents): StepFile | null {
  const stored = embedded.safeParse(documents.get('assembly', STEP + key));
  return stored.success ? extract(stored.data, null) : null;
}

/** The assembly with the stored STEP files that it names. */
export function withFiles(assembly: Assembly, documents: Documents): AssemblyDocument {
  const files = [...stepKeys(assembly)].map((key) => [key, keptStepFile(key, documents)] as const);
  return { assembly, files: new Map(files.flatMap(([key, file]) => (file ? [[key, file]] : []))) };
}

function pinsOf(assembly: Assembly): { library: string; version: string }[] {
  const pins = leavesOf(assembly.items).flatMap((item) => ('part' in item && item.pin ? [item.pin] : []));
  return [
    ...new Map(pins.map(({ library, version }) => [`${library}\n${version}`, { library, version }])).values(),
  ];
}

/**
 * Takes a document into the workspace: pins each loose part to the version now installed,
 * and stores its STEP files. An item that cannot be found stays as it is.
 */
export function adopt(document: AssemblyDocument, { catalogue, documents }: Keeper): Assembly {
  const find = componentFinder(document, catalogue);
  const keys = new Map([...document.files].map(([key, file]) => [key, keepStepFile(file, documents)]));
  const pins = new Map<Component, Partial<PartItem>>();
  const adopted = (item: Item): Item => {
    if ('items' in item) return { ...item, items: item.items.map(adopted) };
    if ('step' in item) return { ...item, step: keys.get(item.step) ?? item.step };
    const component = find(item);
    if (typeof component === 'string' || component.kind !== 'part') return item;
    if (!pins.has(component)) pins.set(component, pinned(component.part, catalogue));
    return { ...item, ...pins.get(component) };
  };
  return { ...document.assembly, items: document.assembly.items.map(adopted) };
}

/** Keeps the versions of a file that was saved or opened. Copies of it may be anywhere, so none is let go. */
export function holdForFiles(assembly: Assembly, documents: Documents): void {
  for (const pin of pinsOf(assembly)) documents.pin(`files:${pin.library}:${pin.version}`, [pin]);
}

/** A version that loses its last pin is deleted, so the pins must change with the state. */
export function autosave(state: Autosave, documents: Documents): void {
  documents.together(() => {
    documents.pin(AUTOSAVE, pinsOf(state.assembly));
    documents.put('assembly', AUTOSAVE, state);
  });
}

/** The workspace as it was left. Also drops the STEP files that it has long stopped using. */
export function recover(documents: Documents): Autosave | null {
  const state = (documents.get('assembly', AUTOSAVE) ?? null) as Autosave | null;
  const used = state ? stepKeys(state.assembly) : new Set();
  for (const { name, saved } of documents.list('assembly')) {
    const unused = name.startsWith(STEP) && !used.has(name.slice(STEP.length));
    if (unused && Date.now() - Date.parse(saved) > GRACE_MILLISECONDS) documents.remove('assembly', name);
  }
  return state;
}
