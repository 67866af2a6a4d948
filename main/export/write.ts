import type { ExportOptions, Format, Product, SceneNode } from '../../engine/export/types.ts';
import { InputError } from '../../engine/fault.ts';
import { compose, WORLD, type Frame } from '../../engine/geometry/frame.ts';
import { once } from '../../engine/once.ts';
import type { Aspect } from '../../engine/view/body.ts';
import { DEFAULT_STYLES } from '../../engine/view/presets.ts';
import type { Side } from '../../engine/view/view.ts';
import type { Task } from '../library/types.ts';
import type { Geometry, Views } from '../views/types.ts';
import { safeStem } from './file-name.ts';
import { buildModel, subjectOfGeometry, type Subject } from './subject.ts';
import type { ExportChoice, NamedFile } from './types.ts';

/** An assembly before it is built. Nodes that share a subject, or a list of children, are instances of one thing. */
export type SubjectNode =
  | { name: string; frame: Frame; subject: Subject }
  | { name: string; frame: Frame; children: readonly SubjectNode[] };

interface Writer {
  /** What the format needs of a body. A drawing needs nothing. */
  aspects: readonly Aspect[];
  load(): Promise<(root: SceneNode, options: ExportOptions) => Uint8Array>;
}

const WRITERS: Record<Exclude<Format, 'pdf'>, Writer> = {
  step: {
    aspects: ['brep', 'properties'],
    load: once(async () => (await import('../../engine/export/step/write.ts')).writeStep),
  },
  dxf: { aspects: [], load: once(async () => (await import('../../engine/export/dxf/write.ts')).writeDxf) },
  svg: { aspects: [], load: once(async () => (await import('../../engine/export/svg.ts')).writeSvg) },
  stl: { aspects: ['mesh'], load: once(async () => (await import('../../engine/export/stl.ts')).writeStl) },
  glb: {
    aspects: ['mesh'],
    load: once(async () => (await import('../../engine/export/gltf/write.ts')).writeGlb),
  },
};

export const holdsDrawingsOnly = (format: Format): boolean => format === 'dxf' || format === 'svg';

function optionsOf({ unit = 'mm', schema = 'ap214', styles = DEFAULT_STYLES }: ExportChoice): ExportOptions {
  return { unit, schema, styles, time: new Date() };
}

function named(name: string, { side, format }: ExportChoice, bytes: Uint8Array): NamedFile {
  return { name: `${safeStem(name)}${side ? ` ${side}` : ''}.${format}`, bytes };
}

async function buildProduct(
  views: Views,
  subject: Subject,
  writer: Writer,
  task: Task,
  side?: Side,
): Promise<Product> {
  return { ...subject, model: await buildModel(views, subject.view(side), writer.aspects, task) };
}

/** One part, program or shape as a file. The styles are the default ones if the choice has none. */
export async function exportSubject(
  views: Views,
  subject: Subject,
  choice: ExportChoice,
  task: Task = {},
): Promise<NamedFile> {
  const { format, place = WORLD } = choice;
  const { name } = subject;
  if (format === 'pdf') {
    const { dataSheet } = await import('./data-sheet.ts');
    return named(name, choice, await dataSheet(views, subject, choice, optionsOf(choice), task));
  }
  if (format === 'stl' && choice.side) {
    throw new InputError(
      'STL holds only solids, not the drawing of a side. Leave the side out, or use DXF or SVG.',
    );
  }
  const side = choice.side ?? (holdsDrawingsOnly(format) ? 'front' : undefined);
  const writer = WRITERS[format];
  const [write, product] = await Promise.all([
    writer.load(),
    buildProduct(views, subject, writer, task, side),
  ]);
  return named(name, choice, write({ name, frame: place, product }, optionsOf(choice)));
}

function leavesOf(node: SubjectNode, parent: Frame): { subject: Subject; frame: Frame }[] {
  const frame = compose(parent, node.frame);
  return 'subject' in node
    ? [{ subject: node.subject, frame }]
    : node.children.flatMap((child) => leavesOf(child, frame));
}

/** The whole assembly as one shape, with a count of each part for its data sheet. */
function asOneSubject(root: SubjectNode): Subject {
  const kinds = [...Map.groupBy(leavesOf(root, WORLD), ({ subject }) => subject)];
  const members = kinds.flatMap(([subject, leaves]) => {
    const { geometry } = subject.view();
    return leaves.map(({ frame }) => ({ geometry, frame }));
  });
  const geometry: Geometry = { kind: 'group', members };
  const attributes = kinds.map(([{ name, description }, { length }]) => ({
    name,
    label: description,
    value: length,
    unit: 'pcs',
  }));
  return { ...subjectOfGeometry(root.name, geometry), attributes };
}

/** Builds each different subject once, and keeps shared lists of children shared. */
async function buildScene(views: Views, root: SubjectNode, writer: Writer, task: Task): Promise<SceneNode> {
  const subjects = [...new Set(leavesOf(root, WORLD).map(({ subject }) => subject))];
  const products = new Map<Subject, Product>();
  await Promise.all(
    subjects.map(async (subject) => {
      products.set(subject, await buildProduct(views, subject, writer, task));
      task.onProgress?.({ text: subject.name, done: products.size, total: subjects.length });
    }),
  );
  const lists = new Map<readonly SubjectNode[], SceneNode[]>();
  function sceneOf(node: SubjectNode): SceneNode {
    const { name, frame } = node;
    if ('subject' in node) return { name, frame, product: products.get(node.subject) as Product };
    const children = lists.get(node.children) ?? node.children.map(sceneOf);
    lists.set(node.children, children);
    return { name, frame, children };
  }
  return sceneOf(root);
}

/** An assembly as a file: instanced where the format can, and for a drawing projected as a whole. */
export async function exportTree(
  views: Views,
  root: SubjectNode,
  choice: ExportChoice,
  task: Task = {},
): Promise<NamedFile> {
  const { format, side, place = WORLD } = choice;
  if (side || format === 'pdf' || holdsDrawingsOnly(format))
    return exportSubject(views, asOneSubject(root), choice, task);
  const writer = WRITERS[format];
  const [write, scene] = await Promise.all([writer.load(), buildScene(views, root, writer, task)]);
  return named(root.name, choice, write({ ...scene, frame: compose(place, scene.frame) }, optionsOf(choice)));
}
