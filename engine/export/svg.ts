import { decimal, pathOf, regionPathOf } from '../view/path.ts';
import type { Fill, Mark, Sheet } from '../view/sheet.ts';
import type { Stroke } from '../view/strokes.ts';
import { plotScene } from './drawing.ts';
import type { ExportOptions, SceneNode } from './types.ts';
import { MILLIMETRES } from './units.ts';

/** Millimetres of paper left round all that is drawn. */
const MARGIN = 1;

/** Text for an element or attribute. XML 1.0 has no way to hold control characters. */
const escape = (text: string): string =>
  text
    .toWellFormed()
    .replace(/[\p{Cc}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const fillElement = ({ region, colour }: Fill): string =>
  `<path fill="${colour}" fill-rule="evenodd" d="${regionPathOf(region)}"/>`;

function strokeElement({ curve, pen, style, phase }: Stroke): string {
  const dashes =
    pen.pattern.length === 0
      ? ''
      : ` stroke-linecap="butt" stroke-dasharray="${pen.pattern.map(decimal).join(' ')}" stroke-dashoffset="${decimal(phase)}"`;
  return `<path class="${style}" stroke="${pen.colour}" stroke-width="${decimal(pen.width)}"${dashes} d="${pathOf(curve)}"/>`;
}

function markElement({ curves, style, colour, filled, width }: Mark): string {
  const paint = filled ? `fill="${colour}"` : `stroke="${colour}" stroke-width="${decimal(width)}"`;
  return `<path class="${style}" ${paint} d="${curves.map(pathOf).join('')}"/>`;
}

/** Each run of things in one set becomes a group, so that the order of painting is kept. */
function grouped<T extends { set: readonly string[] }>(
  things: readonly T[],
  element: (thing: T) => string,
): string[] {
  const names = things.map(({ set }) => set.join('/'));
  return things.flatMap((thing, i) => [
    ...(names[i] !== '' && names[i] !== names[i - 1] ? [`<g data-set="${escape(names[i])}">`] : []),
    element(thing),
    ...(names[i] !== '' && names[i] !== names[i + 1] ? ['</g>'] : []),
  ]);
}

const bySet = (strokes: readonly Stroke[]): Stroke[] =>
  [...Map.groupBy(strokes, ({ set }) => set.join('/')).values()].flat();

/** How far ink reaches beyond the sheet's bounds. */
function overhangOf({ strokes, marks }: Sheet): number {
  const widths = [...strokes.map(({ pen }) => pen.width), ...marks.map(({ size }) => size * 1.5)];
  return widths.reduce((widest, width) => Math.max(widest, width), 0) / 2;
}

/** A drawing at 1:1. Its user unit is the millimetre, and the page's size is in the chosen unit. */
export function writeSvg(root: SceneNode, { styles, unit }: ExportOptions): Uint8Array {
  const sheet = plotScene(root, styles);
  const margin = MARGIN + overhangOf(sheet);
  const { min, max } = sheet.bounds;
  const box = [min[0] - margin, -max[1] - margin, max[0] - min[0] + 2 * margin, max[1] - min[1] + 2 * margin];
  const [x, y, width, height] = box.map(decimal);
  const onPaper = (length: number): string =>
    decimal(length / MILLIMETRES[unit]) + (unit === 'mm' ? 'mm' : 'in');
  const backdrop = `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${sheet.background}"/>`;
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${onPaper(box[2])}" height="${onPaper(box[3])}" viewBox="${x} ${y} ${width} ${height}">`,
    `<title>${escape(root.name)}</title>`,
    ...(sheet.background === '#ffffff' ? [] : [backdrop]),
    '<g transform="scale(1 -1)" fill="none" stroke-linecap="round" stroke-linejoin="round">',
    ...grouped(sheet.fills, fillElement),
    ...grouped(bySet(sheet.hatches.flatMap(({ strokes }) => strokes)), strokeElement),
    ...grouped(bySet(sheet.strokes), strokeElement),
    ...grouped(sheet.marks, markElement),
    '</g>',
    '</svg>',
    '',
  ];
  return new TextEncoder().encode(lines.join('\n'));
}
