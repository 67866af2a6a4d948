import { InputError } from '../../engine/fault.ts';
import { DEFAULT_STYLES, PRESETS } from '../../engine/view/presets.ts';
import type { StyleSet } from '../../engine/view/style.ts';
import type { Documents } from '../library/service.ts';
import { parseStyleFile, styleFileOf } from './style-file.ts';
import type { Styles } from './types.ts';
import { validateStyles } from './validate.ts';

export { parseStyleFile };

const ACTIVE = 'styles.active';

/** What the database holds under a set's name. A set of the user's own resets to how it was first saved. */
interface Stored {
  current: unknown;
  original?: unknown;
}

const presetNamed = (name: string): StyleSet | undefined => PRESETS.find((preset) => preset.name === name);

/** Names match whatever their case, so no two sets differ by that alone. */
export function createStyles(documents: Documents): Styles {
  const stored = (name: string): Stored | undefined =>
    (documents.get('style', name) ?? undefined) as Stored | undefined;
  const originalOf = (name: string): unknown => presetNamed(name) ?? stored(name)?.original;

  function names(): string[] {
    const own = documents.list('style').map(({ name }) => name);
    return [...new Set([...PRESETS.map(({ name }) => name), ...own.sort((a, b) => a.localeCompare(b))])];
  }

  function find(name: string): string | undefined {
    const wanted = name.trim().normalize().toLowerCase();
    return names().find((candidate) => candidate.toLowerCase() === wanted);
  }

  function need(name: string): string {
    const found = find(name);
    if (found !== undefined) return found;
    throw new InputError(`There is no style set "${name}". The sets are: ${names().join(', ')}.`);
  }

  function activeName(): string {
    const name = documents.get('setting', ACTIVE);
    return (typeof name === 'string' ? find(name) : undefined) ?? DEFAULT_STYLES.name;
  }

  function get(name?: string): StyleSet {
    const found = name === undefined ? activeName() : need(name);
    const current = stored(found)?.current;
    return current ? validateStyles(current, found) : structuredClone(presetNamed(found) ?? DEFAULT_STYLES);
  }

  function save(given: unknown): StyleSet {
    const checked = validateStyles(given);
    const current = { ...checked, name: find(checked.name) ?? checked.name };
    const original = presetNamed(current.name) ? undefined : (originalOf(current.name) ?? current);
    documents.put('style', current.name, original ? { current, original } : { current });
    return current;
  }

  function isEdited(name: string): boolean {
    const current = stored(name)?.current;
    return current !== undefined && JSON.stringify(current) !== JSON.stringify(originalOf(name));
  }

  return {
    get,
    save,
    parse: parseStyleFile,
    serialise: (name) => styleFileOf(get(name)),
    activate: (name) => documents.put('setting', ACTIVE, need(name)),
    list() {
      const active = activeName();
      return names().map((name) => ({
        name,
        preset: presetNamed(name) !== undefined,
        edited: isEdited(name),
        active: name === active,
      }));
    },
    duplicate(name, newName) {
      const taken = find(newName);
      if (taken !== undefined) throw new InputError(`There is a style set "${taken}" already.`);
      return save({ ...get(name), name: newName });
    },
    reset(name) {
      const found = need(name);
      if (!presetNamed(found)) return save(originalOf(found));
      documents.remove('style', found);
      return get(found);
    },
    remove(name) {
      const found = need(name);
      if (presetNamed(found))
        throw new InputError(`"${found}" is a preset: it can be reset but not removed.`);
      documents.together(() => {
        if (found === activeName()) documents.remove('setting', ACTIVE);
        documents.remove('style', found);
      });
    },
  };
}
