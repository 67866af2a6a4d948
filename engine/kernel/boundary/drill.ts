// The shortcut for holes and pockets that enter a blank along its axis through flat faces.
import { boundsOf } from '../../geometry/box.ts';
import { endOf, startOf } from '../../geometry/curve.ts';
import { invert, toLocal, toWorld, type Frame } from '../../geometry/frame.ts';
import { distanceTo } from '../../geometry/nearest.ts';
import { between, distance, type Vec3 } from '../../geometry/vector.ts';
import { once } from '../../once.ts';
import type { Properties } from '../../view/body.ts';
import { combineProperties, tensorOf } from '../../view/properties.ts';
import { areParallel } from '../plan/leaves.ts';
import { boxOfBlank, cornerRadius, isBlank, prism, turned, type Blank, type Plan } from '../plan/plan.ts';
import { clip } from '../profile/clip.ts';
import { CLEAR, encloses, extentOf, isRectangle, rectangle, SAME, strokesOf } from '../profile/profile.ts';
import { castBlank } from './blanks.ts';
import { inlay, type Seat } from './join.ts';
import { flipped, invertedFace, type Casting, type Shell } from './shell.ts';

/** Millimetres of material that must stand round a tool. */
const WALL = 20 * CLEAR;

/** The cylinder round a tool, in the coordinates of a frame whose Z is parallel to it. */
export interface Envelope {
  readonly centre: Vec3;
  readonly radius: number;
  readonly low: number;
  readonly high: number;
}

/** A casting that more holes can be drilled in. */
export interface Drilled extends Casting {
  readonly stock: Blank;
  readonly bores: readonly Envelope[];
}

export function envelopeOf(tool: Blank, frame: Frame): Envelope {
  const extent = extentOf(tool.profile);
  const middle: Vec3 = tool.kind === 'turned' ? [0, 0, 0] : between(extent.min, extent.max, 0.5);
  const reach = strokesOf(tool.profile).map((stroke) =>
    stroke.kind === 'arc'
      ? distance(stroke.frame.origin, middle) + stroke.radius
      : Math.max(distance(startOf(stroke), middle), distance(endOf(stroke), middle)),
  );
  const radius =
    tool.kind === 'prism'
      ? Math.max(...reach)
      : Math.min(extent.max[0], tool.flats ? cornerRadius(tool.flats) : Infinity);
  const [x, y] = toLocal(frame, toWorld(tool.frame, middle));
  const { min, max } = boxOfBlank(tool, invert(frame));
  return { centre: [x, y, 0], radius, low: min[2], high: max[2] };
}

const areApart = (a: Envelope, b: Envelope): boolean =>
  distance(a.centre, b.centre) > a.radius + b.radius + WALL || a.low > b.high + WALL || b.low > a.high + WALL;

/** The heights between which the stock fills the envelope, if it is bounded there by flat faces alone. */
function layersOf(stock: Blank, { centre, radius, low, high }: Envelope): [number, number][] | null {
  if (stock.kind === 'prism') {
    const strokes = strokesOf(stock.profile);
    const inside =
      strokes.every((stroke) => distanceTo(stroke, centre) > radius + WALL) && encloses(strokes, centre);
    return inside ? [[0, stock.height]] : null;
  }
  const offset = Math.hypot(centre[0], centre[1]);
  const [inner, outer] = [offset - radius < 2 * WALL ? 0 : offset - radius - WALL, offset + radius + WALL];
  if (stock.flats && outer > stock.flats.apothem) return null;
  const patches = clip('intersection', stock.profile, rectangle(inner, low - WALL, outer, high + WALL));
  if (!patches?.every(isRectangle)) return null;
  const boxes = patches.map(([outline]) => boundsOf(outline));
  const fullWidth = boxes.every(({ min, max }) => min[0] < inner + SAME && max[0] > outer - SAME);
  return fullWidth ? boxes.map(({ min, max }) => [min[1], max[1]]) : null;
}

/** The part of a tool between two heights in a parallel frame. */
export function sliceOf(tool: Blank, frame: Frame, heights: [number, number]): Blank | null {
  const [low, high] = heights
    .map((z) => toLocal(tool.frame, toWorld(frame, [0, 0, z]))[2])
    .sort((a, b) => a - b);
  if (tool.kind === 'prism')
    return prism(tool.frame, tool.profile, Math.max(0, low), Math.min(tool.height, high));
  const profile = clip(
    'intersection',
    tool.profile,
    rectangle(-1, low, extentOf(tool.profile).max[0] + 1, high),
  );
  if (profile?.length !== 1) return null;
  const cutByFlats = tool.flats && extentOf(profile).max[0] > tool.flats.apothem + SAME;
  return turned(tool.frame, profile, cutByFlats ? tool.flats : undefined);
}

export function seatOf({ centre, radius }: Envelope, frame: Frame, height: number, facing: 1 | -1): Seat {
  const level = { ...frame, origin: toWorld(frame, [centre[0], centre[1], height]) };
  return { frame: facing > 0 ? level : flipped(level), radius };
}

/** Where the tool opens a layer. Null if it stops doubtfully near a face, or opens none and leaves a void. */
function mouthsOf(tool: Envelope, frame: Frame, [bottom, top]: [number, number]): Seat[] | null {
  const covers = [tool.low - bottom, top - tool.high];
  if (covers.some((cover) => cover > SAME && cover < WALL / 2) || covers.every((cover) => cover > SAME))
    return null;
  if (Math.min(top, tool.high) - Math.max(bottom, tool.low) < WALL) return null;
  return [seatOf(tool, frame, bottom, -1), seatOf(tool, frame, top, 1)].filter((_, i) => covers[i] <= SAME);
}

function removed({ volume, inertia, ...rest }: Properties, contact: number): Properties {
  const area = rest.area - 2 * contact;
  return { ...rest, solids: 0, area, volume: -volume, inertia: tensorOf((i, j) => -inertia[i][j]) };
}

/** Parallel tools of one length have been merged into one prism, with a patch for each. */
const piecesOf = (tool: Plan): Plan[] =>
  tool.kind === 'prism' ? tool.profile.map((patch) => prism(tool.frame, [patch], 0, tool.height)) : [tool];

/** The host less the tools, or null unless each is plainly a hole that meets no other. */
export function drill(host: Drilled, tools: readonly Plan[]): Drilled | null {
  const { stock } = host;
  const bores = [...host.bores];
  const plugs: (() => Properties)[] = [];
  const shells = host.shells();
  if (shells?.length !== 1) return null;
  let shell: Shell = shells[0];
  for (const tool of tools.flatMap(piecesOf)) {
    if (!isBlank(tool) || !areParallel(tool.frame.z, stock.frame.z)) return null;
    const bore = envelopeOf(tool, stock.frame);
    const layers = bores.every((other) => areApart(bore, other)) && layersOf(stock, bore);
    if (!layers) return null;
    bores.push(bore);
    for (const layer of layers) {
      const [seats, slice] = [mouthsOf(bore, stock.frame, layer), sliceOf(tool, stock.frame, layer)];
      const plug = seats && slice && castBlank(slice);
      const walls = plug?.shells();
      const joint = seats && walls?.length === 1 && inlay(shell, walls[0].map(invertedFace), seats);
      if (!plug || !joint) return null;
      shell = joint.shell;
      const { contact } = joint;
      plugs.push(() => removed(plug.properties(), contact));
    }
  }
  const properties = once(() => combineProperties([host.properties(), ...plugs.map((plug) => plug())])!);
  return { stock, bores, direct: true, shells: () => [shell], properties, bounds: host.bounds };
}
