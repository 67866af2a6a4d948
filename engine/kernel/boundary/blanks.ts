import { startOf } from '../../geometry/curve.ts';
import { WORLD, type Frame } from '../../geometry/frame.ts';
import type { Box } from '../../geometry/types.ts';
import { once } from '../../once.ts';
import { moveProperties } from '../../view/properties.ts';
import { boxOfBlank, type Blank } from '../plan/plan.ts';
import { SAME, strokesOf, type Patch } from '../profile/profile.ts';
import { facetedBounds, facetedMass, facetedOf, facetedShell, type Faceted } from './flats.ts';
import { NO_BOX, prismMass, turnedMass, type Mass } from './moments.ts';
import { isAnalytic, type Casting, type Shell } from './shell.ts';
import { prismShell, turnedShell } from './swept-shells.ts';

/** A hole in a turned profile sweeps a closed void, and so does a bay between two stretches on the axis. */
export const sweepsVoid = ([outer, ...holes]: Patch): boolean =>
  holes.length > 0 || outer.filter((stroke) => startOf(stroke)[0] < SAME).length > 2;

function casting(
  frame: Frame,
  solids: number,
  shells: () => Shell[] | null,
  mass: () => Mass,
  bounds: (motion: Frame) => Box,
): Casting {
  return {
    direct: true,
    shells: once(() => {
      const made = shells();
      return made?.every((shell) => shell.every(({ surface }) => isAnalytic(surface))) ? made : null;
    }),
    properties: once(() => ({
      ...moveProperties({ ...mass(), solids, bbox: NO_BOX }, frame),
      bbox: bounds(WORLD),
    })),
    bounds,
  };
}

export const castFaceted = (faceted: Faceted, frame: Frame): Casting =>
  casting(
    frame,
    1,
    () => [facetedShell(faceted, frame)],
    () => facetedMass(faceted),
    (motion) => facetedBounds(faceted, frame, motion),
  );

/** A blank's boundary and mass in closed form. Null for flats that cut more than a floor and a roof. */
export function castBlank(blank: Blank): Casting | null {
  const { frame, profile } = blank;
  const strokes = strokesOf(profile);
  const bounds = (motion: Frame): Box => boxOfBlank(blank, motion);
  if (blank.kind === 'prism') {
    const shells = (): Shell[] => profile.map((patch) => prismShell(patch, frame, blank.height));
    return casting(
      frame,
      profile.length,
      shells,
      () => prismMass(strokes, blank.height, startOf(strokes[0])),
      bounds,
    );
  }
  const hollow = profile.some(sweepsVoid);
  if (!blank.flats) {
    const shells = (): Shell[] | null =>
      hollow ? null : profile.map(([outer]) => turnedShell(outer, frame));
    return casting(frame, profile.length, shells, () => turnedMass([{ strokes, share: 1 }]), bounds);
  }
  const faceted = profile.length === 1 && !hollow && facetedOf(profile[0][0], blank.flats);
  return faceted ? castFaceted(faceted, frame) : null;
}
