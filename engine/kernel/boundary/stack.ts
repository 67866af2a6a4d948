// The shortcut for a blank that stands on the flat end of another solid, as a shank does on a screw's head.
import { unionOf } from '../../geometry/box.ts';
import { startOf } from '../../geometry/curve.ts';
import { invert } from '../../geometry/frame.ts';
import { once } from '../../once.ts';
import { combineProperties, moveBox } from '../../view/properties.ts';
import { turned, type Blank, type Plan, type Turned } from '../plan/plan.ts';
import { CLEAR, extentOf, SAME, strokesOf, type Profile } from '../profile/profile.ts';
import { castBlank } from './blanks.ts';
import { envelopeOf, seatOf, sliceOf } from './drill.ts';
import { butt, inlay } from './join.ts';
import type { Casting } from './shell.ts';

/** Millimetres by which the kernel's tight boxes may be too large. */
const SLACK = 1e-6;

/** The radius of a turned solid's end at that height. */
const radiusAt = ({ profile }: Turned, height: number): number =>
  strokesOf(profile)
    .map(startOf)
    .reduce((most, [radius, y]) => (Math.abs(y - height) < SAME ? Math.max(most, radius) : most), 0);

/**
 * The union, or null unless the two lie on either side of a plane and the guest's end is well inside a face
 * of the host. With `flush`, the ends may also be the same disc.
 */
export function stack(host: Casting, blank: Blank, flush = false): Casting | null {
  const guest = castBlank(blank);
  const [below, above] = [guest && host.shells(), guest?.shells()];
  if (!guest || below?.length !== 1 || above?.length !== 1) return null;
  const envelope = envelopeOf(blank, blank.frame);
  const { min, max } = host.bounds(invert(blank.frame));
  const facing = max[2] < envelope.low + SLACK ? 1 : min[2] > envelope.high - SLACK ? -1 : null;
  if (!facing) return null;
  const height = facing > 0 ? envelope.low : envelope.high;
  const radius =
    blank.kind === 'turned' ? Math.min(envelope.radius, radiusAt(blank, height)) : envelope.radius;
  const seat = seatOf({ ...envelope, radius }, blank.frame, height, facing);
  const joint = inlay(below[0], above[0], [seat]) ?? (flush ? butt(below[0], above[0], seat) : null);
  if (!joint) return null;
  return {
    direct: host.direct,
    shells: () => [joint.shell],
    properties: once(() => {
      const both = combineProperties([host.properties(), guest.properties()])!;
      return { ...both, solids: 1, area: both.area - 2 * joint.contact };
    }),
    bounds: (motion) => unionOf([host.bounds(motion), guest.bounds(motion)]),
  };
}

/** The last digits of a cut depend on the length of what was cut, and would make each head a different one. */
function withoutNoise({ frame, profile, flats }: Turned): Turned {
  const round = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Math.round(value * 1e12) / 1e12 : value;
  return turned(frame, JSON.parse(JSON.stringify(profile, round)) as Profile, flats);
}

/**
 * Parts a turned solid at the nearest step beyond the reach of the tools, on its longer side. The head is
 * then the same in every length of a screw, and is cut once for them all.
 */
export function behead(blank: Turned, tools: readonly Plan[]): { head: Blank; tail: Blank } | null {
  const reach = moveBox(unionOf(tools.map(({ box }) => box)), invert(blank.frame));
  const { min, max } = extentOf(blank.profile);
  const downwards = reach.min[2] - min[1] > max[1] - reach.max[2];
  const [from, end] = downwards ? [reach.min[2], min[1]] : [reach.max[2], max[1]];
  const steps = strokesOf(blank.profile)
    .map((stroke) => startOf(stroke)[1])
    .filter((height) => (downwards ? from - height : height - from) > CLEAR && Math.abs(height - end) > CLEAR)
    .sort((a, b) => Math.abs(a - from) - Math.abs(b - from));
  if (steps.length === 0) return null;
  const [under, over] = [
    sliceOf(blank, blank.frame, [min[1] - 1, steps[0]]),
    sliceOf(blank, blank.frame, [steps[0], max[1] + 1]),
  ];
  if (!under || !over) return null;
  const [head, tail] = downwards ? [over, under] : [under, over];
  return { head: withoutNoise(head as Turned), tail };
}
