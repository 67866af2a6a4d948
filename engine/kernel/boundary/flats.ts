// A turned solid with flats, in the usual case: between the flats and their corners the profile is just two
// straight lines, a floor and a roof, as on a chamfered nut or the head of a bolt.
import { boundsOf, unionOf } from '../../geometry/box.ts';
import { TURN } from '../../geometry/conic.ts';
import { endOf, lineOf, startOf } from '../../geometry/curve.ts';
import { compose, frameOf, toWorld, vectorToWorld, type Frame } from '../../geometry/frame.ts';
import { transformCurve } from '../../geometry/transform.ts';
import type { Box, Line } from '../../geometry/types.ts';
import { between, cosSin, scale, type Vec3 } from '../../geometry/vector.ts';
import { boxOfTurn, cornerRadius, lifted, type Flats } from '../plan/plan.ts';
import { CLEAR, isLevel, SAME, type Outline, type Stroke } from '../profile/profile.ts';
import { GAUSS, turnedMass, type Mass } from './moments.ts';
import { backward, forward, invertedFace, planeFace, reversedLoop, straight } from './shell.ts';
import type { Edge, Face, Shell } from './shell.ts';
import { rimOf, turnedFace, turnedSurface, type Rim } from './swept-shells.ts';

export interface Faceted {
  readonly flats: Flats;
  /** The strokes that the flats do not cut, from the roof's end round to the floor's start. */
  readonly core: readonly Stroke[];
  /** The floor runs outwards to the flats and the roof inwards from them, or the other way on a collar. */
  readonly floor: Line;
  readonly roof: Line;
}

export const atRadius = ({ start, end }: Line, radius: number): Vec3 =>
  between(start, end, (radius - start[0]) / (end[0] - start[0]));

export function facetedOf(outline: Outline, flats: Flats): Faceted | null {
  const [inner, outer] = [flats.apothem, cornerRadius(flats)];
  const spans = (from: Vec3, to: Vec3): boolean =>
    (from[0] < inner - CLEAR || Math.abs(from[0] - inner) < SAME) && to[0] > outer - SAME;
  const first = outline.findIndex((stroke) => stroke.kind === 'line' && spans(stroke.start, stroke.end));
  if (first < 0) return null;
  const [floor, ...rest] = [...outline.slice(first), ...outline.slice(0, first)] as [Line, ...Stroke[]];
  const second = rest.findIndex((stroke) => boundsOf(stroke).min[0] < outer - SAME);
  const [roof, ...core] = rest.slice(second);
  if (second < 0 || roof.kind !== 'line' || !spans(roof.end, roof.start) || core.length === 0) return null;
  if (atRadius(roof, outer)[1] - atRadius(floor, outer)[1] < CLEAR) return null;
  // Only a chamfer may start right at the flats, and then it leaves them behind at once.
  const touching = [floor.start, roof.end].map(([radius]) => radius > inner - SAME);
  if ((touching[0] && isLevel(floor)) || (touching[1] && isLevel(roof))) return null;
  const clear = core.every((stroke, i) => {
    const mayTouch = (i === 0 && touching[1]) || (i === core.length - 1 && touching[0]);
    const reach = boundsOf(stroke).max[0];
    return reach < inner - CLEAR || (mayTouch && reach < inner + SAME && isLevel(stroke));
  });
  return clear ? { flats, core, floor, roof } : null;
}

/** The floor or the roof, with its edges all running anticlockwise about the axis. */
interface Cap {
  readonly rim: Rim;
  readonly corners: Vec3[];
  /** What bounds each flat, from its corner to the next. */
  readonly borders: Edge[][];
  readonly faces: Face[];
}

/** `line` runs towards the flats, and its faces are those of a floor. */
function capOf(line: Line, { count, apothem }: Flats, frame: Frame): Cap {
  const outer = cornerRadius({ count, apothem });
  const radial = (turns: number): Vec3 => vectorToWorld(frame, [...cosSin((TURN * turns) / count), 0]);
  const at = (turns: number, [radius, height]: Vec3): Vec3 =>
    toWorld(frameOf(frame.origin, frame.z, radial(turns)), [radius, 0, height]);
  const each = <T>(make: (i: number, next: number) => T): T[] =>
    Array.from({ length: count }, (_, i) => make(i, (i + 1) % count));
  const corners = each((i) => at(i, atRadius(line, outer)));
  const rim = rimOf(line.start, frame);
  const whole = (sides: Edge[]): Cap => {
    const stroke = lineOf(line.start, atRadius(line, outer));
    const faces = turnedFace(stroke, frame, rim, { vertex: corners[0], circle: sides });
    return { rim, corners, borders: sides.map((side) => [side]), faces };
  };
  if (isLevel(line)) {
    return whole(each((i, next) => straight(corners[i], corners[next])));
  }
  // A plane parallel to a cone's axis cuts it in a hyperbola, centred level with the apex.
  const slope = (line.end[1] - line.start[1]) / (line.end[0] - line.start[0]);
  const limit = Math.asinh(Math.tan(Math.PI / count));
  const hyperbola = (i: number, from: number, to: number, start: Vec3, end: Vec3): Edge => {
    const sense = Math.sign(slope);
    const centre = at(i + 0.5, [apothem, atRadius(line, 0)[1], 0]);
    const own = frameOf(centre, scale(radial(i + 0.5), -sense), scale(frame.z, sense));
    return {
      curve: { kind: 'hyperbola', frame: own, a: apothem * Math.abs(slope), b: apothem, from, to },
      start,
      end,
    };
  };
  if (Math.abs(line.start[0] - apothem) > SAME)
    return whole(each((i, next) => hyperbola(i, -limit, limit, corners[i], corners[next])));
  // The chamfer's circle touches each flat, and so the chamfer falls apart into a face at each corner.
  const touches = each((i) => at(i + 0.5, line.start));
  const circle = each((i, next): Edge => {
    const [from, to] = [(TURN * (i + 0.5)) / count, (TURN * (i + 1.5)) / count];
    const curve = { kind: 'arc', frame: lifted(frame, line.start[1]), radius: apothem, from, to } as const;
    return { curve, start: touches[i], end: touches[next] };
  });
  const borders = each((i, next) => [
    hyperbola(i, -limit, 0, corners[i], touches[i]),
    hyperbola(i, 0, limit, touches[i], corners[next]),
  ]);
  const faces = each((i, next) => ({
    ...turnedSurface(line, frameOf(frame.origin, frame.z, radial(i))),
    loops: [[forward(circle[i]), backward(borders[next][0]), backward(borders[i][1])]],
  }));
  return { rim: { vertex: touches[0], circle }, corners, borders, faces };
}

function capsOf({ flats, floor, roof }: Faceted, frame: Frame): [Cap, Cap] {
  return [capOf(floor, flats, frame), capOf(lineOf(roof.end, roof.start), flats, frame)];
}

export function facetedShell(faceted: Faceted, frame: Frame): Shell {
  const { core, flats } = faceted;
  const [floor, roof] = capsOf(faceted, frame);
  const rims = [roof.rim, ...core.slice(1).map((stroke) => rimOf(startOf(stroke), frame)), floor.rim];
  const posts = floor.corners.map((corner, i) => straight(corner, roof.corners[i]));
  const sides = posts.map((post, i) => {
    const normal = vectorToWorld(frame, [...cosSin((TURN * (i + 0.5)) / flats.count), 0]);
    const top = reversedLoop(roof.borders[i].map(forward));
    const loop = [
      ...floor.borders[i].map(forward),
      forward(posts[(i + 1) % flats.count]),
      ...top,
      backward(post),
    ];
    return planeFace(frameOf(post.start, normal, frame.z), [loop]);
  });
  return [
    ...floor.faces,
    ...sides,
    ...roof.faces.map(invertedFace),
    ...core.flatMap((stroke, i) => turnedFace(stroke, frame, rims[i], rims[i + 1])),
  ];
}

/** The floor and the roof are ruled, so that the solid's extremes lie on their edges or in its core. */
export function facetedBounds(faceted: Faceted, frame: Frame, motion: Frame): Box {
  const borders = capsOf(faceted, frame).flatMap((cap) => cap.borders.flat());
  const curves = borders.map(({ curve }) => transformCurve(curve, { motion, factor: 1 }));
  return unionOf([boundsOf(curves), boxOfTurn(faceted.core, compose(motion, frame))]);
}

/** Each thin sector is a turned solid whose profile ends where the sector meets its flat. */
export function facetedMass({ flats, core, floor, roof }: Faceted): Mass {
  let slant = 0;
  const sectors = [0, 0.5].flatMap((half) =>
    GAUSS.map(([t, weight]) => {
      const secant = 1 / Math.cos(((half + t / 2) * Math.PI) / flats.count);
      const [radius, share] = [flats.apothem * secant, weight / 2];
      const [low, high] = [atRadius(floor, radius), atRadius(roof, radius)];
      // The flat is oblique to the sector, and so larger than the sector's own wall.
      slant += share * TURN * radius * (high[1] - low[1]) * (secant - 1);
      return {
        share,
        strokes: [lineOf(floor.start, low), lineOf(low, high), lineOf(high, endOf(roof)), ...core],
      };
    }),
  );
  const mass = turnedMass(sectors);
  return { ...mass, area: mass.area + slant };
}
