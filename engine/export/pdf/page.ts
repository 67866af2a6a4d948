import PDFDocument from 'pdfkit';
import { Typefaces, type Fonts } from './typefaces.ts';

/** Millimetres from the page's top left corner. */
export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type Spot = readonly [x: number, y: number];

export interface Type {
  size: number;
  bold?: boolean;
  colour?: string;
  align?: 'left' | 'center' | 'right';
}

export const PALETTE = {
  ink: '#14181d',
  muted: '#5b6570',
  rule: '#c5ccd3',
  band: '#f2f4f6',
  accent: '#1d4f91',
};

/** What is printed on, of an A4 page. */
export const CONTENT: Area = { x: 14, y: 13, width: 182, height: 271 };

const POINTS = 72 / 25.4;
const SMALLEST_TYPE = 1.9;

/** From the top of a line to its base, as a share of the type's size. Other faces are set on the same base. */
const ASCENT = 0.928;

const RIGHT_TO_LEFT = /(?: ?(?=[\p{scx=Hebrew}\p{scx=Arabic}])[\p{L}\p{P}]\p{M}*)+/gu;

const oneLine = (text: string): string => text.toWellFormed().replace(/[\s\p{Cc}]+/gu, ' ');

/**
 * PDFKit sets words from left to right, and reverses the whole of a Hebrew or Arabic one with its digits and
 * the space after it. So each such phrase is made one word, and set apart from all else.
 */
const typeset = (text: string): string =>
  oneLine(text).replace(RIGHT_TO_LEFT, (phrase) => ` ${phrase.trim().replaceAll(' ', '\u00a0')}  `);

/** A PDF document that is drawn on in millimetres. */
export class Pages {
  readonly pdf: PDFKit.PDFDocument;
  private readonly typefaces: Typefaces;

  constructor(fonts: Fonts, info: PDFKit.DocumentInfo) {
    this.pdf = new PDFDocument({
      pdfVersion: '1.5',
      size: 'A4',
      margin: 0,
      autoFirstPage: false,
      displayTitle: true,
      lang: 'en',
      info,
    });
    this.typefaces = new Typefaces(this.pdf, fonts);
  }

  addPage(): void {
    this.pdf.addPage().scale(POINTS);
  }

  widthOf(text: string, type: Type): number {
    this.use(text, type);
    return this.pdf.widthOfString(typeset(text));
  }

  heightOf(text: string, width: number, type: Type): number {
    this.use(text, type);
    return this.pdf.heightOfString(typeset(text), { width });
  }

  /** Wraps within the area, and ends in an ellipsis if that is too small. */
  text(text: string, { x, y, width, height }: Area, type: Type): void {
    const { size, align, colour = PALETTE.ink } = type;
    const complete = this.use(text, type);
    // A character that no face has shows as a box, but can still be searched for and copied.
    if (!complete) this.pdf.save().markContent('Span', { actual: oneLine(text) });
    this.pdf
      .fillColor(colour)
      .text(typeset(text), x, y, { width, height, align, ellipsis: true, baseline: -ASCENT * size });
    // Poppler places the span by the coordinates at its end, so they must be those that PDFKit sets type in.
    if (!complete) this.pdf.transform(1, 0, 0, -1, 0, this.pdf.page.height).endMarkedContent().restore();
  }

  /** Like `text`, in smaller type if that keeps it on one line. */
  fit(text: string, area: Area, type: Type): void {
    const size = Math.min(type.size, (0.97 * type.size * area.width) / this.widthOf(text, type));
    this.text(text, area, { ...type, size: Math.max(size, SMALLEST_TYPE) });
  }

  line(from: Spot, to: Spot, width: number, colour: string): void {
    this.pdf
      .moveTo(...from)
      .lineTo(...to)
      .lineWidth(width)
      .stroke(colour);
  }

  box({ x, y, width, height }: Area): PDFKit.PDFDocument {
    return this.pdf.rect(x, y, width, height);
  }

  async finish(): Promise<Uint8Array> {
    this.pdf.end();
    const chunks: Uint8Array[] = [];
    for await (const chunk of this.pdf) chunks.push(chunk as Uint8Array);
    return Buffer.concat(chunks);
  }

  /** Sets the type for a text, and tells whether it has all its characters. */
  private use(text: string, { size, bold = false }: Type): boolean {
    this.pdf.fontSize(size);
    return this.typefaces.select(oneLine(text), bold);
  }
}
