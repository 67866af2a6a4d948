// The shortcut for flats that end on a wider turned solid about the same axis, as on a flange nut.
import { boundsOf, boxesMeet, boxOf } from '../../geometry/box.ts';
import { startOf } from '../../geometry/curve.ts';
import { frameOf } from '../../geometry/frame.ts';
import type { Line } from '../../geometry/types.ts';
import { distance, type Vec3 } from '../../geometry/vector.ts';
import { cornerRadius, type Blank, type Flats } from '../plan/plan.ts';
import { axisOf, meridianAbout } from '../plan/sections.ts';
import { clip } from '../profile/clip.ts';
import { CLEAR, extentOf, isLevel, isUpright, rectangle, SAME, strokesOf } from '../profile/profile.ts';
import type { Outline, Profile, Stroke } from '../profile/profile.ts';
import { castFaceted, sweepsVoid } from './blanks.ts';
import { atRadius, type Faceted } from './flats.ts';
import type { Casting } from './shell.ts';

/** The part of a profile between two radii. */
function band(profile: Profile, inner: number, outer: number): Profile | null {
  const { min, max } = extentOf(profile);
  return clip('intersection', profile, rectangle(inner, min[1] - 1, outer, max[1] + 1));
}

/** Parts the outline of a sector at the wall where that meets its flat, which must be its only one at that radius. */
function partedAt(outline: Outline, radius: number, flats: Flats): Faceted | null {
  const walls = outline.filter((stroke) => isUpright(stroke) && Math.abs(startOf(stroke)[0] - radius) < SAME);
  if (walls.length !== 1) return null;
  const at = outline.indexOf(walls[0]);
  const [roof, ...core] = [...outline.slice(at + 1), ...outline.slice(0, at)];
  const floor = core.pop();
  const isSloping = (stroke?: Stroke): stroke is Line => stroke?.kind === 'line' && !isUpright(stroke);
  return core.length > 0 && isSloping(floor) && isSloping(roof) ? { flats, core, floor, roof } : null;
}

/**
 * Whether every sector has that same outline but for where its wall stands. `exposed` is all that the flats can
 * cut: it must be just what lies between the floor and the roof, and the core must keep clear of it.
 */
function holdsAllRound({ flats, core, floor, roof }: Faceted, exposed: Profile): boolean {
  const [inner, outer] = [flats.apothem, cornerRadius(flats)];
  const corners = [inner, outer].flatMap((radius) => [atRadius(floor, radius), atRadius(roof, radius)]);
  if (corners[1][1] - corners[0][1] < CLEAR || corners[3][1] - corners[2][1] < CLEAR) return false;
  const sides = strokesOf(exposed);
  const isCorner = (corner: Vec3): boolean => sides.some((side) => distance(startOf(side), corner) < SAME);
  if (sides.length !== 4 || !sides.every(({ kind }) => kind === 'line') || !corners.every(isCorner))
    return false;
  const ends = [[floor, floor.start[0], core.length - 1] as const, [roof, roof.end[0], 0] as const];
  const touching: number[] = [];
  for (const [line, radius, neighbour] of ends) {
    if (radius < inner - CLEAR || radius > outer + CLEAR) continue;
    // Only a chamfer may start right at the flats, from a flat face within them.
    const face = core[neighbour];
    if (Math.abs(radius - inner) > SAME || isLevel(line) || !isLevel(face)) return false;
    if (boundsOf(face).max[0] > inner + SAME) return false;
    touching.push(neighbour);
  }
  const zone = boxOf(corners);
  return core.every((stroke, i) => touching.includes(i) || !boxesMeet(boundsOf(stroke), zone, CLEAR));
}

/** The union, or null unless the flats are bounded below and above by one cone or plane each. */
export function collar(milled: Blank, other: Blank): Casting | null {
  const axis = axisOf(milled);
  const own = axis && meridianAbout(milled, axis);
  if (!axis || !own?.flats) return null;
  const ring = meridianAbout(other, axis);
  if (!ring || ring.flats) return null;
  const { profile, flats } = own;
  const frame = frameOf(axis.origin, axis.z, flats.corner);
  const middle = (flats.apothem + cornerRadius(flats)) / 2;
  const within = band(profile, -1, middle);
  const sector = within && clip('union', within, ring.profile);
  if (sector?.length !== 1 || sweepsVoid(sector[0])) return null;
  const faceted = partedAt(sector[0][0], middle, flats);
  const bare = faceted && clip('difference', profile, ring.profile);
  const exposed = bare?.length ? band(bare, flats.apothem, cornerRadius(flats)) : null;
  return faceted && exposed && holdsAllRound(faceted, exposed) ? castFaceted(faceted, frame) : null;
}
