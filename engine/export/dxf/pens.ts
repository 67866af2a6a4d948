import { channelsOf } from '../../view/pens.ts';
import type { Stroke } from '../../view/strokes.ts';
import type { Pen } from '../../view/style.ts';
import { uniqueNames } from '../names.ts';
import type { Tags } from './tags.ts';

/** The only line weights that DXF has, in hundredths of a millimetre. */
const WEIGHTS = [
  0, 5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211,
];

/** The first colours by index. Number 7 is black on a light screen and white on a dark one. */
const INDEXED: readonly (readonly [number, string])[] = [
  [7, '#000000'],
  [7, '#ffffff'],
  [1, '#ff0000'],
  [2, '#ffff00'],
  [3, '#00ff00'],
  [4, '#00ffff'],
  [5, '#0000ff'],
  [6, '#ff00ff'],
  [8, '#808080'],
  [9, '#c0c0c0'],
];

export type Role = Stroke['style'] | 'fill' | 'point';

const ROLES: Record<Role, string> = {
  plain_solid_line_thick: 'THICK',
  plain_solid_line_middle: 'MEDIUM',
  plain_solid_line_thin: 'THIN',
  plain_dashed_line_thick: 'DASHED_THICK',
  plain_dashed_line_thin: 'DASHED',
  alternate_long_dash_dot_line_thick: 'CENTER_THICK',
  alternate_long_dash_dot_line_thin: 'CENTER',
  alternate_long_dash_double_dot_line_thin: 'PHANTOM',
  alternate_long_dash_dot_line_thin_thicken_parts: 'CUTTING_PLANE',
  virtual_line: 'CONSTRUCTION',
  hidden: 'HIDDEN',
  hatch: 'HATCH',
  fill: 'FILL',
  point: 'POINT',
};

/** Leaves room for the ending and a number within the 255 characters of a layer's name. */
const MAX_SET_NAME = 200;

function nearest<T>(choices: readonly T[], gap: (choice: T) => number): T {
  return choices.reduce((best, choice) => (gap(choice) < gap(best) ? choice : best));
}

/** The true colour, after the nearest index for older readers. Black has the index only, to show on any screen. */
function colourTags(colour: string): Tags {
  const wanted = channelsOf(colour);
  const [index] = nearest(INDEXED, ([, other]) =>
    Math.hypot(...channelsOf(other).map((c, i) => c - wanted[i])),
  );
  return colour === '#000000' ? [62, index] : [62, index, 420, parseInt(colour.slice(1), 16)];
}

/** Gaps are negative. */
export const signedDashes = (pattern: readonly number[], factor: number): number[] =>
  pattern.map((length, i) => length * factor * (i % 2 === 0 ? 1 : -1));

export type Ink = Omit<Pen, 'visible'>;

interface Layer {
  name: string;
  /** Colour, line type and weight. */
  look: Tags;
}

/** Makes a layer for each role in each set, and a line type for each pattern, as they are needed. */
export class Pens {
  readonly layers = new Map<string, Layer>();
  readonly lineTypes = new Map<string, { name: string; pattern: readonly number[] }>();
  private readonly looks = new Map<string, Tags>();
  private readonly uniqueLayer = uniqueNames();
  private readonly uniqueLineType = uniqueNames();

  /** An entity's layer, and its own look only where that differs from the layer's. */
  tagsOf(set: readonly string[], role: Role, ink: Ink): Tags {
    const key = JSON.stringify([set, role]);
    const look = this.lookOf(ink, role);
    const layer = this.layers.get(key) ?? { name: this.layerName(set, role), look };
    this.layers.set(key, layer);
    return layer.look === look ? [8, layer.name] : [8, layer.name, ...look];
  }

  private layerName(set: readonly string[], role: Role): string {
    // AutoCAD counts in UTF-16, and half a character that is left at the cut is replaced.
    const path = set
      .join('.')
      .slice(0, MAX_SET_NAME)
      .replace(/[<>/\\":;?*|,=`^\p{Cc}\p{Cs}]/gu, '_');
    return this.uniqueLayer(path.trim() === '' ? ROLES[role] : `${path.trim()}-${ROLES[role]}`);
  }

  private lookOf({ colour, width, pattern }: Ink, role: Role): Tags {
    const key = `${colour} ${width} ${pattern}`;
    const look = this.looks.get(key) ?? [
      ...[6, this.lineTypeOf(pattern, role)],
      ...colourTags(colour),
      ...[370, nearest(WEIGHTS, (weight) => Math.abs(weight - width * 100))],
    ];
    this.looks.set(key, look);
    return look;
  }

  /** The prefix keeps a drawing that the file is inserted into from putting its own pattern in the place of ours. */
  private lineTypeOf(pattern: readonly number[], role: Role): string {
    if (pattern.length === 0) return 'Continuous';
    const key = pattern.join();
    const lineType = this.lineTypes.get(key) ?? { name: this.uniqueLineType(`PLIB_${ROLES[role]}`), pattern };
    this.lineTypes.set(key, lineType);
    return lineType.name;
  }
}
