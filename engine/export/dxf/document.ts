// The parts of an AutoCAD 2010 drawing that stand round its entities, and without which AutoCAD refuses it.
import type { Box } from '../../geometry/types.ts';
import { between, ORIGIN } from '../../geometry/vector.ts';
import type { ExportOptions } from '../types.ts';
import { MILLIMETRES } from '../units.ts';
import type { Shape } from './curves.ts';
import { Pens, signedDashes } from './pens.ts';
import { Handles, point, point2, section, type Tags } from './tags.ts';

const MODEL_SPACE = '*Model_Space';
const INSERTION_UNITS = { inch: 1, mm: 4 };

/** The objects that we write and that are not built into the format. There is one of each. */
const CLASSES = [
  { type: 'ACDBDICTIONARYWDFLT', name: 'AcDbDictionaryWithDefault' },
  { type: 'ACDBPLACEHOLDER', name: 'AcDbPlaceHolder' },
].flatMap(({ type, name }) => [
  0,
  'CLASS',
  1,
  type,
  2,
  name,
  3,
  'ObjectDBX Classes',
  90,
  0,
  91,
  1,
  280,
  0,
  281,
  0,
]);

interface Block {
  handle: string;
  entities: Tags[];
}

/** A record of a symbol table: its name, its tags, and its handle if others refer to it. */
type Entry = readonly [name: string, tags: Tags, handle?: string];

export class Document {
  readonly pens = new Pens();
  /** Takes millimetres to the drawing's unit. */
  readonly factor: number;
  private readonly unit: ExportOptions['unit'];
  private readonly handles = new Handles();
  private readonly blocks = new Map<string, Block>();
  private readonly plotStyle = this.handles.next();

  constructor(unit: ExportOptions['unit']) {
    this.unit = unit;
    this.factor = 1 / MILLIMETRES[unit];
    this.block(MODEL_SPACE);
    this.block('*Paper_Space');
  }

  hasBlock(name: string): boolean {
    return this.blocks.has(name);
  }

  /** `style` is the layer and any look of the entity's own. */
  add([type, tags]: Shape, style: Tags, blockName = MODEL_SPACE): void {
    const { handle, entities } = this.block(blockName);
    entities.push([0, type, 5, this.handles.next(), 330, handle, 100, 'AcDbEntity', ...style, ...tags]);
  }

  /** The whole file. `bounds` is in the drawing's unit. */
  finish(bounds: Box): Tags {
    const body = [
      section('CLASSES', CLASSES),
      section('TABLES', this.tables(bounds)),
      section(
        'BLOCKS',
        [...this.blocks].flatMap(([name, block]) => this.definition(name, block)),
      ),
      section('ENTITIES', this.block(MODEL_SPACE).entities.flat()),
      section('OBJECTS', this.objects()),
    ];
    return [section('HEADER', this.header(bounds)), ...body, [0, 'EOF']].flat();
  }

  private block(name: string): Block {
    const block = this.blocks.get(name) ?? { handle: this.handles.next(), entities: [] };
    this.blocks.set(name, block);
    return block;
  }

  /** It must be made last, as it holds the next free handle. */
  private header({ min, max }: Box): Tags {
    const variables = {
      $ACADVER: [1, 'AC1024'],
      $DWGCODEPAGE: [3, 'ANSI_1252'],
      $INSBASE: point(10, ORIGIN),
      $EXTMIN: point(10, min),
      $EXTMAX: point(10, max),
      $LTSCALE: [40, 1],
      $HANDSEED: [5, this.handles.next()],
      $MEASUREMENT: [70, Number(this.unit === 'mm')],
      $LWDISPLAY: [290, 1],
      $INSUNITS: [70, INSERTION_UNITS[this.unit]],
    };
    return Object.entries(variables).flatMap(([name, tags]) => [9, name, ...tags]);
  }

  private table(type: string, subclass: string, entries: readonly Entry[]): Tags {
    const owner = this.handles.next();
    const records = entries.flatMap(([name, tags, handle = this.handles.next()]) => [
      ...[0, type, type === 'DIMSTYLE' ? 105 : 5, handle, 330, owner],
      ...[100, 'AcDbSymbolTableRecord', 100, `AcDb${subclass}TableRecord`, 2, name, 70, 0],
      ...tags,
    ]);
    const head = [0, 'TABLE', 2, type, 5, owner, 330, '0', 100, 'AcDbSymbolTable', 70, entries.length];
    return [...head, ...(type === 'DIMSTYLE' ? [100, 'AcDbDimStyleTable'] : []), ...records, 0, 'ENDTAB'];
  }

  private lineType(name: string, pattern: readonly number[] = []): Entry {
    const dashes = signedDashes(pattern, this.factor);
    const period = dashes.reduce((sum, dash) => sum + Math.abs(dash), 0);
    return [
      name,
      [3, '', 72, 65, 73, dashes.length, 40, period, ...dashes.flatMap((dash) => [49, dash, 74, 0])],
    ];
  }

  private tables(bounds: Box): Tags {
    const lineTypes = [
      ...['ByBlock', 'ByLayer', 'Continuous'].map((name) => this.lineType(name)),
      ...[...this.pens.lineTypes.values()].map(({ name, pattern }) => this.lineType(name, pattern)),
    ];
    const layers = [{ name: '0', look: [62, 7, 6, 'Continuous', 370, -3] }, ...this.pens.layers.values()];
    return [
      this.table('VPORT', 'Viewport', [['*Active', viewportOn(bounds)]]),
      this.table('LTYPE', 'Linetype', lineTypes),
      this.table(
        'LAYER',
        'Layer',
        layers.map(({ name, look }) => [name, [...look, 390, this.plotStyle]]),
      ),
      this.table('STYLE', 'TextStyle', [
        ['Standard', [40, 0, 41, 1, 50, 0, 71, 0, 42, 2.5, 3, 'txt', 4, '']],
      ]),
      this.table('VIEW', 'View', []),
      this.table('UCS', 'UCS', []),
      this.table('APPID', 'RegApp', [['ACAD', []]]),
      this.table('DIMSTYLE', 'DimStyle', [['Standard', []]]),
      this.table(
        'BLOCK_RECORD',
        'Block',
        [...this.blocks].map(([name, { handle }]) => [name, [], handle]),
      ),
    ].flat();
  }

  private definition(name: string, { handle, entities }: Block): Tags {
    const start = (type: string): Tags => [
      0,
      type,
      5,
      this.handles.next(),
      330,
      handle,
      100,
      'AcDbEntity',
      8,
      '0',
    ];
    return [
      [...start('BLOCK'), 100, 'AcDbBlockBegin', 2, name, 70, 0, ...point(10, ORIGIN), 3, name, 1, ''],
      name === MODEL_SPACE ? [] : entities.flat(),
      [...start('ENDBLK'), 100, 'AcDbBlockEnd'],
    ].flat();
  }

  private objects(): Tags {
    const [root, groups, plotStyles] = [this.handles.next(), this.handles.next(), this.handles.next()];
    const dictionary = [100, 'AcDbDictionary', 281, 1];
    return [
      [0, 'DICTIONARY', 5, root, 330, '0', ...dictionary],
      [3, 'ACAD_GROUP', 350, groups, 3, 'ACAD_PLOTSTYLENAME', 350, plotStyles],
      [0, 'DICTIONARY', 5, groups, 330, root, ...dictionary],
      [0, 'ACDBDICTIONARYWDFLT', 5, plotStyles, 330, root, ...dictionary],
      [3, 'Normal', 350, this.plotStyle, 100, 'AcDbDictionaryWithDefault', 340, this.plotStyle],
      [0, 'ACDBPLACEHOLDER', 5, this.plotStyle, 330, plotStyles],
    ].flat();
  }
}

/** Opens the file with the whole drawing in view. */
function viewportOn({ min, max }: Box): Tags {
  const aspect = 1.5;
  const height = 1.2 * Math.max(max[1] - min[1], (max[0] - min[0]) / aspect) || 1;
  const corners = [10, 0, 20, 0, 11, 1, 21, 1];
  const fromAbove = [16, 0, 26, 0, 36, 1, ...point(17, ORIGIN)];
  return [...corners, ...point2(12, between(min, max, 0.5)), ...fromAbove, 40, height, 41, aspect, 42, 50];
}
