import { WORLD } from '../../geometry/frame.ts';
import { transformCurve, transformRegion } from '../../geometry/transform.ts';
import type { Similarity } from '../../geometry/types.ts';
import { ORIGIN, scale } from '../../geometry/vector.ts';
import type { Hatch, Mark } from '../../view/sheet.ts';
import type { Stroke } from '../../view/strokes.ts';
import { symbolOf } from '../../view/symbols.ts';
import { plotScene } from '../drawing.ts';
import type { ExportOptions, SceneNode } from '../types.ts';
import { shapeOf } from './curves.ts';
import { Document } from './document.ts';
import { patternShape, solidShape } from './hatch.ts';
import { point, textOf } from './tags.ts';
import { withoutSlivers } from './slivers.ts';

/** Within a block: the colour, line type and weight of whatever inserts it. */
const BY_BLOCK = [8, '0', 6, 'ByBlock', 62, 0, 370, -2];

const conversion = ({ factor }: Document): Similarity => ({ motion: WORLD, factor });

function addStroke(document: Document, { curve, set, style, pen }: Stroke): void {
  document.add(shapeOf(transformCurve(curve, conversion(document))), document.pens.tagsOf(set, style, pen));
}

/** A HATCH would fill the whole area, so what is left of a covered one is drawn line by line. */
function addHatch(document: Document, hatch: Hatch): void {
  const { area, pen, strokes } = hatch;
  if (area.covered) return strokes.forEach((stroke) => addStroke(document, stroke));
  const shape = patternShape(transformRegion(area.region, conversion(document)), hatch, document.factor);
  document.add(shape, document.pens.tagsOf(area.set, 'hatch', { ...pen, pattern: [] }));
}

/** A POINT to snap to, and its symbol as a block, since DXF has one look for all the points of a drawing. */
function addMark(document: Document, { at, set, style, size, colour, width, filled }: Mark): void {
  const name = `PLIB_${style.toUpperCase()}`;
  if (!document.hasBlock(name)) {
    const curves = symbolOf(style, ORIGIN, size * document.factor);
    const shapes = filled ? [solidShape({ frame: WORLD, outer: curves, holes: [] })] : curves.map(shapeOf);
    for (const shape of shapes) document.add(shape, BY_BLOCK, name);
  }
  const position = point(10, scale(at, document.factor));
  const look = document.pens.tagsOf(set, 'point', { colour, width, pattern: [] });
  document.add(['POINT', [100, 'AcDbPoint', ...position]], look);
  document.add(['INSERT', [100, 'AcDbBlockReference', 2, name, ...position]], look);
}

/** A drawing at 1:1 in the model space of an AutoCAD 2010 file, in UTF-8. */
export function writeDxf(root: SceneNode, { styles, unit }: ExportOptions): Uint8Array {
  const sheet = withoutSlivers(plotScene(root, styles));
  const document = new Document(unit);
  for (const { region, colour, set } of sheet.fills) {
    // What an area hides is cut away already, and a patch of our background would show on the reader's.
    if (colour === sheet.background) continue;
    const look = document.pens.tagsOf(set, 'fill', { colour, width: 0, pattern: [] });
    document.add(solidShape(transformRegion(region, conversion(document))), look);
  }
  for (const hatch of sheet.hatches) addHatch(document, hatch);
  for (const stroke of sheet.strokes) addStroke(document, stroke);
  for (const mark of sheet.marks) addMark(document, mark);
  const [min, max] = [sheet.bounds.min, sheet.bounds.max].map((corner) => scale(corner, document.factor));
  return new TextEncoder().encode(textOf(document.finish({ min, max })));
}
