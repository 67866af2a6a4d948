import { drawingOf, isFlat } from '../../engine/export/drawing.ts';
import { writePdf } from '../../engine/export/pdf/write.ts';
import type { Drawings, ExportOptions } from '../../engine/export/types.ts';
import { lengthIn } from '../../engine/export/units.ts';
import { WORLD } from '../../engine/geometry/frame.ts';
import { ORIGIN } from '../../engine/geometry/vector.ts';
import { placement } from '../../engine/view/placement.ts';
import type { Model, Side } from '../../engine/view/view.ts';
import type { Task } from '../library/types.ts';
import type { Geometry, Views } from '../views/types.ts';
import { loadFonts } from './fonts.ts';
import { buildModel, type Subject } from './subject.ts';
import type { ExportChoice } from './types.ts';

const THREE_VIEWS: readonly Side[] = ['front', 'left', 'top'];

/** Turns a part so that its front is an isometric view from above. */
const ISOMETRIC = placement(ORIGIN, [-45, (Math.atan(Math.SQRT1_2) * 180) / Math.PI, 0]);

/** The sheet of an inch part is in inches unless the user says otherwise. */
function ownUnit({ attributes }: Subject): ExportOptions['unit'] {
  const lengths = attributes.filter((attribute) => lengthIn(attribute) !== null);
  return lengths.length > 0 && lengths.every(({ unit }) => unit === 'in') ? 'inch' : 'mm';
}

async function drawingsOf(
  views: Views,
  subject: Subject,
  whole: Model,
  task: Task,
  side?: Side,
): Promise<Drawings> {
  const draw = async (of: Side): Promise<Drawings['sides'][number]> => ({
    side: of,
    model: await buildModel(views, subject.view(of), [], task),
  });
  if (side) return { sides: [await draw(side)] };
  if (isFlat(whole)) return { sides: [{ side: 'front', model: whole }] };
  const geometry: Geometry = {
    kind: 'group',
    members: [{ geometry: subject.view().geometry, frame: ISOMETRIC }],
  };
  const [pictorial, ...sides] = await Promise.all([
    buildModel(views, { geometry, project: 'front' }, [], task),
    ...THREE_VIEWS.map(draw),
  ]);
  return { sides, pictorial };
}

/** A part with no geometry still has a sheet of its properties. A placement turns a single view on the page. */
export async function dataSheet(
  views: Views,
  subject: Subject,
  { side, place = WORLD, unit = ownUnit(subject) }: ExportChoice,
  options: ExportOptions,
  task: Task,
): Promise<Uint8Array> {
  const model: Model = subject.viewless
    ? { power: 0, entities: [] }
    : await buildModel(views, subject.view(), ['properties'], task);
  const product = { ...subject, model };
  const { sides, pictorial } = await drawingsOf(views, subject, model, task, side);
  const placed = sides.map((view) => ({
    ...view,
    model: pictorial
      ? view.model
      : drawingOf({ name: subject.name, frame: place, product: { ...product, model: view.model } }),
  }));
  return writePdf(product, { sides: placed, pictorial }, await loadFonts(), { ...options, unit });
}
