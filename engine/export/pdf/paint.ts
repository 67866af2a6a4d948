import type { Frame } from '../../geometry/frame.ts';
import { transformCurve, transformRegion } from '../../geometry/transform.ts';
import type { Box } from '../../geometry/types.ts';
import { pathOf, regionPathOf } from '../../view/path.ts';
import type { Sheet } from '../../view/sheet.ts';
import { symbolOf } from '../../view/symbols.ts';
import type { ExportOptions } from '../types.ts';
import { sizeOf, type Dimension } from './dimensions.ts';
import { lengthText } from './figures.ts';
import type { Pages, Spot } from './page.ts';

/** Millimetres on paper between rows of dimensions. */
export const TIER = 6.5;
const ARROW = 2.4;
const THIN = 0.16;
const TEXT_SIZE = 2.7;

/**
 * Where a view stands: the place of its origin on the page, and its scale. That place may be far off the page,
 * so it is added here and not by the reader, whose numbers have single precision.
 */
export interface Viewport {
  origin: Spot;
  scale: number;
}

/** Pens and symbols keep their size on paper, whatever the scale. */
export function paintSheet({ pdf }: Pages, sheet: Sheet, { origin, scale }: Viewport): void {
  const motion: Frame = { origin: [...origin, 0], x: [1, 0, 0], y: [0, -1, 0], z: [0, 0, -1] };
  const by = { motion, factor: scale };
  pdf.save().lineJoin('round');
  for (const { region, colour } of sheet.fills) {
    pdf.path(regionPathOf(transformRegion(region, by))).fill(colour, 'even-odd');
  }
  for (const { curve, pen, phase } of [
    ...sheet.hatches.flatMap(({ strokes }) => strokes),
    ...sheet.strokes,
  ]) {
    const dashes = pen.pattern.map((length) => length.toFixed(4)).join(' ');
    pdf.addContent(`[${dashes}] ${phase.toFixed(4)} d`).lineCap(dashes === '' ? 'round' : 'butt');
    pdf
      .lineWidth(pen.width)
      .path(pathOf(transformCurve(curve, by)))
      .stroke(pen.colour);
  }
  pdf.undash();
  for (const { style, at, size, filled, colour, width } of sheet.marks) {
    const symbol = symbolOf(style, at, size / scale).map((curve) => pathOf(transformCurve(curve, by)));
    pdf.lineWidth(width).path(symbol.join(''));
    if (filled) pdf.fill(colour);
    else pdf.stroke(colour);
  }
  pdf.restore();
}

/** Draws a dimension clear of `bounds`, the extent of its view. */
export function paintDimension(
  pages: Pages,
  dimension: Dimension,
  bounds: Box,
  { origin, scale }: Viewport,
  { unit, styles }: ExportOptions,
): void {
  const { pdf } = pages;
  const { axis, from, to, tier, diameter } = dimension;
  const { colour } = styles.curves.plain_solid_line_thin;
  // A quarter turn makes a dimension at the left like one at the top, and readable from the right.
  pdf.save().rotate(axis === 0 ? 0 : -90);
  const along = (at: number): number => at * scale + (axis === 0 ? origin[0] : -origin[1]);
  const across = (at: number): number => (axis === 0 ? origin[1] - at * scale : origin[0] + at * scale);
  const y = across(axis === 0 ? bounds.max[1] : bounds.min[0]) - (tier + 1) * TIER;
  const [left, right] = [along(from.at), along(to.at)];
  const outward = right - left < 3 * ARROW ? -1 : 1;
  const tail = outward < 0 ? ARROW + 1.2 : 0;
  pages.line([left - tail, y], [right + tail, y], THIN, colour);
  for (const [x, level, sense] of [
    [left, from, outward],
    [right, to, -outward],
  ] as const) {
    pages.line([x, across(level.reach) - 0.8], [x, y - 1.3], THIN, colour);
    pdf.polygon([x, y], [x + sense * ARROW, y - 0.4], [x + sense * ARROW, y + 0.4]).fill(colour);
  }
  const label = (diameter ? 'Ø' : '') + lengthText(sizeOf(dimension), unit);
  const type = { size: TEXT_SIZE, colour };
  const width = pages.widthOf(label, type);
  const x = width + 1 < right - left ? (left + right - width) / 2 : right + 1;
  const area = { x, y: y - TEXT_SIZE - 0.9, width, height: TEXT_SIZE + 0.4 };
  pages.box(area).fill(styles.background);
  pages.text(label, { ...area, width: width + 1, height: 2 * TEXT_SIZE }, type);
  pdf.restore();
}
