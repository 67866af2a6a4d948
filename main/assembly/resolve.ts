import { InputError, type Problem } from '../../engine/fault.ts';
import { compose, WORLD, type Frame } from '../../engine/geometry/frame.ts';
import { placement } from '../../engine/view/placement.ts';
import type { Detail } from '../../engine/view/view.ts';
import type { Catalogue } from '../library/service.ts';
import type { Geometry } from '../views/types.ts';
import { partOf } from './pins.ts';
import { pathText } from './schema.ts';
import type { AssemblyDocument, Component, Item, PartItem, ResolvedItem, StepItem } from './types.ts';

/** Finds what each item is an instance of, once for each different one. A failure is returned as its text. */
export function componentFinder(
  { files }: AssemblyDocument,
  catalogue: Catalogue,
): (item: PartItem | StepItem) => Component | string {
  const found = new Map<string, Component | string>();
  const once = <T extends Component | string>(key: unknown, make: () => T): Component | string => {
    const text = JSON.stringify(key);
    if (!found.has(text)) found.set(text, make());
    return found.get(text) as T;
  };

  function findPart(item: PartItem): Component | string {
    try {
      const part = partOf(item, catalogue);
      // Two spellings of one designation are one component.
      return once(['part', part.ref], () => ({ kind: 'part', name: part.designation, part }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return error.message;
    }
  }

  function findStep({ step }: StepItem): Component | string {
    const file = files.get(step);
    return file ? { kind: 'step', ...file } : `The assembly's "files" has no entry "${step}".`;
  }

  return (item) =>
    'part' in item
      ? once(['item', item.part, item.pin, item.set], () => findPart(item))
      : once(['step', item.step], () => findStep(item));
}

/**
 * The assembly as a tree of components, in which sub-assemblies with the same name and contents share
 * their list of children. Throws an InputError that lists each item that cannot be found.
 */
export function resolveAssembly(document: AssemblyDocument, catalogue: Catalogue): ResolvedItem {
  const find = componentFinder(document, catalogue);
  /** For each cause, the path of the first item that has it. */
  const missing = new Map<string, PropertyKey[]>();
  const numbers = new Map<unknown, number>();
  const numberOf = (thing: unknown): number =>
    numbers.get(thing) ?? numbers.set(thing, numbers.size).size - 1;
  const lists = new Map<string, readonly ResolvedItem[]>();

  function resolveItem(item: Item, path: number[]): ResolvedItem[] {
    const frame = placement(item.at, item.rotate);
    if ('items' in item) return [{ name: item.name, frame, children: resolveList(item, path) }];
    const component = find(item);
    if (typeof component !== 'string') return [{ name: item.name ?? component.name, frame, component }];
    if (!missing.has(component) && missing.size < 50)
      missing.set(
        component,
        path.flatMap((index) => ['items', index]),
      );
    return [];
  }

  function resolveList(group: { name: string; items: Item[] }, path: number[]): readonly ResolvedItem[] {
    const children = group.items.flatMap((item, index) => resolveItem(item, [...path, index]));
    const contents = children.map((child) => [child.name, child.frame, numberOf(contentOf(child))]);
    const key = JSON.stringify([group.name, contents]);
    if (!lists.has(key)) lists.set(key, children);
    return lists.get(key) ?? children;
  }

  const children = resolveList(document.assembly, []);
  if (missing.size === 0) return { name: document.assembly.name, frame: WORLD, children };
  const places = document.locate?.([...missing.values()]);
  const problems = [...missing].map(([cause, path], index): Problem => ({
    severity: 'error',
    ...(places?.[index] ?? { file: null, line: null }),
    text: `${pathText(path)}: ${cause}`,
  }));
  const [{ text, file, line }] = problems;
  throw new InputError(text, { file, line }, problems);
}

/** The object that instances of the same thing have in common. */
export function contentOf(item: ResolvedItem): Component | readonly ResolvedItem[] {
  return 'component' in item ? item.component : item.children;
}

/** Every instance of a component, with its frame in the system that `item` stands in. */
export function instancesOf(
  item: ResolvedItem,
  parent: Frame = WORLD,
): { component: Component; frame: Frame }[] {
  const frame = compose(parent, item.frame);
  if ('component' in item) return [{ component: item.component, frame }];
  return item.children.flatMap((child) => instancesOf(child, frame));
}

export function geometryOf(component: Component, catalogue: Catalogue, detail?: Detail): Geometry {
  return component.kind === 'step' ? component : catalogue.viewOf(component.part, { detail }).geometry;
}
