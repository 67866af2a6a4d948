/** A font file, and the PostScript name of the face to take if it is a collection. */
export interface Face {
  bytes: Uint8Array;
  name?: string;
}

export interface Fonts {
  regular: Uint8Array;
  bold: Uint8Array;
  /** Faces for other scripts, best first. They are asked for one by one, and only when a text needs them. */
  others?: Iterator<Face, undefined>;
}

/** PDFKit keeps the open font to itself, and has no other way to tell what characters are in it. */
interface WithOpenFont {
  _font: { font: { hasGlyphForCodePoint(code: number): boolean } };
}

/** Picks a face for each text of a document. */
export class Typefaces {
  private readonly pdf: PDFKit.PDFDocument;
  private readonly unopened: Fonts['others'];
  private readonly opened: string[] = [];

  constructor(pdf: PDFKit.PDFDocument, { regular, bold, others }: Fonts) {
    this.pdf = pdf.registerFont('regular', regular).registerFont('bold', bold);
    this.unopened = others;
  }

  /** Makes current the first face that lacks the fewest characters of the text, and tells whether it has all. */
  select(text: string, bold: boolean): boolean {
    let best = { face: 'regular', lacking: Infinity };
    for (const face of this.faces(bold)) {
      const { font } = (this.pdf.font(face) as unknown as WithOpenFont)._font;
      const lacking = Array.from(text.replace(/\p{DI}/gu, '')).filter(
        (character) => !font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0),
      ).length;
      if (lacking < best.lacking) best = { face, lacking };
      if (lacking === 0) break;
    }
    this.pdf.font(best.face);
    return best.lacking === 0;
  }

  private *faces(bold: boolean): Generator<string> {
    if (bold) yield 'bold';
    yield 'regular';
    yield* this.opened;
    for (let next = this.unopened?.next().value; next; next = this.unopened?.next().value) {
      const face = `other ${this.opened.length}`;
      if (!this.opens(face, next)) continue;
      this.opened.push(face);
      yield face;
    }
  }

  /** A damaged font on the user's machine must not cost the sheet. */
  private opens(face: string, { bytes, name }: Face): boolean {
    try {
      this.pdf.registerFont(face, bytes, name).font(face);
      return true;
    } catch {
      return false;
    }
  }
}
