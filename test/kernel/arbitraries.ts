// Random CSG trees whose sizes and places come from a coarse grid, so that operands often touch, coincide or
// are tangent. A recipe is plain data that names the makers of support.ts, and so reads well when it fails.
import fc from 'fast-check';
import { compose, frameOf, WORLD } from '../../engine/geometry/frame.ts';
import { arc, bar, block, box2, cone, cylinder, extrusion, halfSpace, line, PI } from './support.ts';
import { polygon, region, sphere, torus } from './support.ts';

const AXES = {
  up: [
    [0, 0, 1],
    [1, 0, 0],
  ],
  down: [
    [0, 0, -1],
    [1, 0, 0],
  ],
  quarter: [
    [0, 0, 1],
    [0, 1, 0],
  ],
  twelfth: [
    [0, 0, 1],
    [Math.sqrt(3), 1, 0],
  ],
  east: [
    [1, 0, 0],
    [0, 1, 0],
  ],
  north: [
    [0, 1, 0],
    [0, 0, 1],
  ],
};

const meridianOf = ({ origin, x, y }) =>
  frameOf(
    origin,
    y.map((value) => -value),
    x,
  );
const turn = (frame, outline) => ({
  kind: 'revolution',
  region: region(outline(meridianOf(frame)), [], meridianOf(frame)),
  frame,
  angle: 2 * PI,
});
export const turnedPolygon = (frame, corners) => turn(frame, (plane) => polygon(corners, plane));
const raise = (frame, height, outer, holes = []) =>
  extrusion(
    region(outer, holes, frame),
    frame.z.map((value) => value * height),
  );
const on = (plane, u, v) => plane.origin.map((value, i) => value + u * plane.x[i] + v * plane.y[i]);

/** Each takes a frame and three sizes. */
export const MAKERS = {
  cylinder: (frame, a, b) => cylinder(a, b, frame),
  cone: (frame, a, b, c) => cone(a, c === a ? 0 : c, b, frame),
  sphere: (frame, a) => sphere(a, frame),
  torus: (frame, a, b) => torus(a + b / 2, b / 2, frame),
  block: (frame, a, b, c) => block(a, c, b, frame),
  plate: (frame, a, b, c) => raise(frame, b, box2(-a, -c, a, c, frame)),
  disc: (frame, a, b) => raise(frame, b, [arc([0, 0], a, 0, 2 * PI, frame)]),
  tube: (frame, a, b, c) =>
    raise(frame, b, [arc([0, 0], a + c / 2, 0, 2 * PI, frame)], [[arc([0, 0], a, 0, 2 * PI, frame)]]),
  hexagon: (frame, a, b) => bar(6, 2 * a, b, frame),
  square: (frame, a, b) => bar(4, a * Math.SQRT2, b, frame),
  key: (frame, a, b, c) =>
    raise(frame, b, [
      arc([c, 0], a, -PI / 2, PI / 2, frame),
      line(on(frame, c, a), on(frame, 0, a)),
      arc([0, 0], a, PI / 2, 1.5 * PI, frame),
      line(on(frame, 0, -a), on(frame, c, -a)),
    ]),
  chamfered: (frame, a, b, c) =>
    turn(frame, (plane) =>
      polygon(
        [
          [0, 0],
          [a, 0],
          [a + c, b / 4],
          [a + c, b / 2],
          [a, b],
          [0, b],
        ],
        plane,
      ),
    ),
  stepped: (frame, a, b, c) =>
    turn(frame, (plane) =>
      polygon(
        [
          [0, -b],
          [a, -b],
          [a, 0],
          [a + c, 0],
          [a + c, b],
          [0, b],
        ],
        plane,
      ),
    ),
  halfSpace: (frame) => halfSpace(frame.origin, frame.z),
};

/** `motion` moves the whole solid. */
export function solidOf(recipe, motion = WORLD) {
  if (recipe.operation) {
    const { operation, a, b } = recipe;
    return { kind: 'boolean', operation, a: solidOf(a, motion), b: solidOf(b, motion) };
  }
  const { maker, at, axes, sizes } = recipe;
  return MAKERS[maker](compose(motion, frameOf(at, ...AXES[axes])), ...sizes);
}

const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** `nudges` are added to some figures, to bring operands almost together. */
export function recipes(nudges = [0]) {
  const nudged = (grid) =>
    fc
      .tuple(grid, weighted([5, fc.constant(0)], [1, fc.constantFrom(...nudges)]))
      .map(([value, nudge]) => value + nudge);
  const whole = (min, max) => nudged(fc.integer({ min, max }));
  const leaf = (makers, offset, axes, sizes) =>
    fc.record(
      {
        maker: fc.constantFrom(...makers),
        at: fc.tuple(offset, offset, whole(-2, 3)),
        axes: fc.constantFrom(...axes),
        sizes: fc.tuple(...sizes),
      },
      { noNullPrototype: true },
    );
  const bounded = Object.keys(MAKERS).filter((maker) => maker !== 'halfSpace');
  const upright = ['up', 'up', 'down', 'quarter', 'twelfth'];
  const usual = [whole(1, 4), whole(1, 4), whole(1, 4)];
  const coaxial = leaf(bounded, whole(0, 0), upright, usual);
  const parallel = leaf(bounded, whole(-2, 2), upright, usual);
  const anyhow = leaf(bounded, whole(-2, 2), Object.keys(AXES), usual);
  const stock = leaf(bounded, fc.constant(0), upright, [whole(4, 7), whole(1, 4), whole(4, 7)]);
  const peg = leaf(bounded, whole(-3, 3), upright, [whole(1, 2), whole(1, 6), whole(1, 2)]);
  const cutter = leaf(['halfSpace'], whole(-1, 1), Object.keys(AXES), usual);
  const OPERATIONS = ['difference', 'union', 'intersection'];
  const boolean = (a, b, operations = OPERATIONS) =>
    fc.record({ operation: fc.constantFrom(...operations), a, b }, { noNullPrototype: true });
  const tree = (operand) => {
    const pair = boolean(operand, operand);
    const three = fc.oneof(boolean(pair, operand), boolean(operand, pair));
    return fc.oneof(pair, three, boolean(three, operand));
  };
  const worked = (host) => boolean(host, peg, ['difference', 'difference', 'union']);
  const milled = boolean(
    leaf(['chamfered', 'stepped', 'cone', 'sphere'], whole(0, 0), upright, usual),
    leaf(['hexagon', 'square'], whole(0, 0), upright, [whole(1, 5), whole(3, 9), whole(1, 1)]),
    ['intersection'],
  );
  return fc.noBias(
    fc.oneof(
      tree(coaxial),
      tree(fc.oneof(coaxial, parallel)),
      tree(anyhow),
      fc.oneof(worked(stock), worked(worked(stock)), worked(worked(worked(stock)))),
      fc.oneof(milled, boolean(milled, coaxial), boolean(boolean(coaxial, milled), fc.oneof(coaxial, peg))),
      boolean(fc.oneof(coaxial, tree(coaxial)), fc.oneof(cutter, anyhow), ['difference', 'intersection']),
    ),
  );
}

export const motions = fc.constantFrom(WORLD, WORLD, frameOf([30, -40, 50], [1, 2, 3]));
