import { describe, expect, test } from 'vitest';
import { writeDxf } from '../../../engine/export/dxf/write.ts';
import { plotOf } from '../../../engine/export/drawing.ts';
import { writeSvg } from '../../../engine/export/svg.ts';
import { lengthOf } from '../../../engine/geometry/curve.ts';
import { placement } from '../../../engine/view/placement.ts';
import { DEFAULT_STYLES, PRESETS } from '../../../engine/view/presets.ts';
import {
  arc,
  area,
  at,
  CHAIN,
  CURVES,
  drawing,
  drawn,
  EVERYTHING,
  hatching,
  HOSTILE,
  line,
  mirroredAt,
  options,
  PLATE,
  rectangle,
  region,
  restyled,
  scene,
  THICK,
} from '../../support/drawings.ts';
import { readWithEzdxf } from '../../support/judges.ts';

const dxf = (model, more, frame) => writeDxf(scene(model, {}, frame), options(more));
const legs = (points) => points.slice(1).map((point, i) => [points[i], point]);
const lengthAlong = (points) =>
  legs(points).reduce((sum, [a, b]) => sum + Math.hypot(a[0] - b[0], a[1] - b[1]), 0);
const areaWithin = (points) =>
  Math.abs(legs(points).reduce((sum, [a, b]) => sum + a[0] * b[1] - a[1] * b[0], 0) / 2);
const rounded = (points) =>
  points.map((point) => point.map((value) => Math.round(value * 1e4) + 0).join()).sort();

describe('DXF, as ezdxf reads it', () => {
  test('has each curve as its own true entity, in either unit', (context) => {
    const model = drawing(...CURVES.map(({ curve }) => drawn(curve)));
    const files = readWithEzdxf(context, dxf(model), dxf(model, { unit: 'inch' }));
    expect(files.map(({ units }) => units)).toEqual([4, 1]);
    for (const [{ entities }, factor] of [
      [files[0], 1],
      [files[1], 25.4],
    ]) {
      expect(entities.map(({ type }) => type).join(' ')).toBe(
        'LINE LWPOLYLINE CIRCLE ARC ARC ELLIPSE SPLINE SPLINE',
      );
      entities.forEach((entity, i) => {
        const points = entity.points.map((point) => point.map((value) => value * factor));
        expect(lengthAlong(points)).toBeCloseTo(CURVES[i].length, 3);
        expect(rounded([points[0], points.at(-1)])).toEqual(rounded(CURVES[i].ends));
      });
    }
  });

  test("is clean under the audit, with the user's pens on a layer for each set and style", (context) => {
    const styles = restyled(({ curves }) =>
      Object.assign(curves[CHAIN], { colour: '#e01020', width: 0.34, pattern: [9, 1, 2, 1] }),
    );
    const [file, ...others] = readWithEzdxf(
      context,
      dxf(EVERYTHING, { styles }),
      ...PRESETS.map((preset) => dxf(EVERYTHING, { styles: preset, unit: 'inch' })),
    );
    expect([file, ...others].flatMap(({ findings }) => findings)).toEqual([]);
    expect(file.layers['axes-CENTER']).toEqual({
      colour: 1,
      rgb: [224, 16, 32],
      linetype: 'PLIB_CENTER',
      lineweight: 35,
    });
    expect(file.linetypes.PLIB_CENTER).toEqual([9, -1, 2, -1]);
    expect(file.layers[`body.O'Neil _b_&__X2_ Größe Болт 𝛑-THICK`]).toMatchObject({
      colour: 7,
      rgb: null,
      lineweight: 50,
    });
    expect(file.entities.filter(({ type }) => type === 'POINT')).toHaveLength(2);
    expect(Object.keys(file.layers)).not.toContain('CONSTRUCTION');
  });

  test('has hatches with exact boundaries and patterns, also when turned over', (context) => {
    const model = drawing(area(PLATE.region, { hatchings: [hatching({ font: 'dashed', stagger: 1 })] }));
    const files = readWithEzdxf(context, dxf(model), dxf(model, {}, placement([0, 0, 0], [0, 180, 0])));
    for (const { entities } of files) {
      const [outer, ...holes] = entities[0].loops.map(areaWithin);
      expect(outer - holes[0] - holes[1]).toBeCloseTo(PLATE.area, 1);
    }
    expect(files.map(({ entities }) => entities[0].pattern)).toEqual([
      [{ angle: 0, base: [0, 1], offset: [1, 4], dashes: [4, -1.5] }],
      [{ angle: 0, base: [0, -1], offset: [-1, 4], dashes: [4, -1.5] }],
    ]);
  });

  test('has only the lines in sight of a hatch that is partly covered', (context) => {
    const hatchings = [hatching({ lines: [{ ...line(0, 1, 3, 1), phase: 0 }] })];
    const [{ entities }] = readWithEzdxf(
      context,
      dxf(drawing(area(region([rectangle(0, 0, 9, 4)]), { hatchings, covered: true }))),
    );
    expect(entities).toMatchObject([{ type: 'LINE', layer: 'HATCH' }]);
  });
});

describe('DXF, in what AutoCAD asks beyond ezdxf', () => {
  const textOf = (model) => new TextDecoder().decode(dxf(model));

  /** Each object as its pairs of group code and value. */
  const objectsOf = (model) =>
    textOf(model)
      .split(/^(?= {2}0\r$)/m)
      .map((text) => [...text.matchAll(/(.*)\r\n(.*)\r\n/g)].map(([, code, value]) => [Number(code), value]));
  const valuesOf = (objects, ...codes) =>
    objects.flat().flatMap(([code, value]) => (codes.includes(code) ? [value] : []));
  const ofType = (objects, type) => objects.filter(([[, name]]) => name === type);

  test('has handles that differ and lie below the seed, no loose pointer, and a class for each added object', () => {
    const [header, ...objects] = objectsOf(EVERYTHING);
    const handles = valuesOf(objects, 5, 105);
    expect(new Set(handles).size).toBe(handles.length);
    const [seed] = valuesOf([header], 5);
    expect(Math.max(...handles.map((handle) => parseInt(handle, 16)))).toBeLessThan(parseInt(seed, 16));
    expect(valuesOf(objects, 330, 340, 350, 390).filter((to) => to !== '0' && !handles.includes(to))).toEqual(
      [],
    );
    expect(valuesOf(ofType(objects, 'CLASS'), 1)).toEqual(['ACDBDICTIONARYWDFLT', 'ACDBPLACEHOLDER']);
  });

  test('has no layer name longer than 255 units of UTF-16', () => {
    const model = drawing(drawn(line(0, 0, 1, 0), THICK, { set: [`a${'𝛑'.repeat(300)}`] }));
    const [, name] = valuesOf(ofType(objectsOf(model), 'LAYER'), 2);
    expect(name.length).toBeLessThanOrEqual(255);
    expect(name).toMatch(/^a𝛑+_-THICK$/u);
  });

  test('ends a whole ellipse at 2π, and has none thinner than a millionth', (context) => {
    const ellipse = (b) => ({ kind: 'ellipse', frame: at(0, 0), a: 50, b, from: 0, to: 2 * Math.PI });
    expect(valuesOf(ofType(objectsOf(drawing(drawn(ellipse(1e-4)))), 'ELLIPSE'), 42).map(Number)).toEqual([
      2 * Math.PI,
    ]);
    const thin = ellipse(2e-5);
    const model = drawing(drawn(thin), area(region([thin]), { hatchings: [hatching()] }));
    const [{ entities, findings }] = readWithEzdxf(context, dxf(model));
    expect(findings).toEqual([]);
    expect(entities.map(({ type }) => type)).toEqual(['HATCH', 'LWPOLYLINE']);
    for (const points of [entities[0].loops[0], entities[1].points])
      expect(lengthAlong(points)).toBeCloseTo(200, 5);
  });
});

describe('lines that coincide', () => {
  const lengths = (...entities) =>
    plotOf(drawing(...entities), DEFAULT_STYLES).strokes.map(({ curve }) =>
      Number(lengthOf(curve).toFixed(6)),
    );

  test('are drawn once, whichever way they run', () => {
    expect(lengths(drawn(line(0, 0, 3, 4)), drawn(line(3, 4, 0, 0)), drawn(line(6, 8, 1.5, 2)))).toEqual([
      5, 5,
    ]);
    expect(lengths(drawn(rectangle(0, 0, 2, 3)), drawn(rectangle(2, 0, 2, 3)))).toEqual([10, 2, 3, 2]);
    expect(lengths(drawn(line(0, 0, 9, 0)), drawn(line(0, 0.001, 9, 0.001)))).toEqual([9, 9]);
  });

  test('are drawn once on a circle or an ellipse, across its seam', () => {
    const rest = lengths(drawn(arc(at(0, 0), 1, -1, 1)), drawn(arc(mirroredAt(0, 0), 1)));
    expect(rest.reduce((sum, length) => sum + length)).toBeCloseTo(2 * Math.PI, 5);
    const ellipse = (frame, from, to) => drawn({ kind: 'ellipse', frame, a: 1, b: 2, from, to });
    expect(lengths(ellipse(at(0, 0), 0, Math.PI), ellipse(mirroredAt(0, 0), 1, 2))).toHaveLength(1);
    expect(lengths(ellipse(at(0, 0), 0, Math.PI), ellipse(mirroredAt(0, 0), -1, -2))).toHaveLength(2);
  });

  test('give way to an edge in sight', () => {
    const { strokes } = plotOf(
      drawing(drawn(line(0, 0, 10, 0), THICK, { hidden: true }), drawn(line(4, 0, 10, 0))),
      DEFAULT_STYLES,
    );
    expect(strokes).toMatchObject([{ style: THICK }, { style: 'hidden', curve: line(0, 0, 4, 0) }]);
  });
});

describe('SVG', () => {
  const svg = (node, more) => new TextDecoder().decode(writeSvg(node, options(more)));
  const plate = drawing(drawn(rectangle(0, 0, 48.3, 22.9)));

  test('is at true scale with Y upwards, in either unit', () => {
    expect(svg(scene(plate))).toContain('width="50.8mm" height="25.4mm" viewBox="-1.25 -24.15 50.8 25.4"');
    expect(svg(scene(plate), { unit: 'inch' })).toContain(
      'width="2in" height="1in" viewBox="-1.25 -24.15 50.8 25.4"',
    );
  });

  test('has a polyline for an ellipse too thin to be given by the ends of its arcs', () => {
    const thin = { kind: 'ellipse', frame: at(0, 0), a: 50, b: 0.001, from: 0.3, to: 0.3 + 2 * Math.PI };
    const [, path] = / d="M(.*)Z"/.exec(svg(scene(drawing(drawn(thin)))));
    const xs = path.split('L').map((pair) => parseFloat(pair));
    expect(Math.max(...xs)).toBeCloseTo(50, 2);
    expect(Math.min(...xs)).toBeCloseTo(-50, 2);
    expect(svg(scene(drawing(drawn({ ...thin, b: 1 }))))).toContain('A50 1 0 0 1 ');
  });

  test("keeps names as text, and has the set's colours", () => {
    const text = svg(scene(EVERYTHING, { name: `${HOSTILE}\0` }), { styles: PRESETS[2] });
    expect(text).toContain(`<title>O'Neil &#60;b&#62;&#38;&#34;\\X2\\ Größe Болт 𝛑 </title>`);
    expect(text).not.toContain('<b>');
    expect(text).toMatch(/<rect [^>]*fill="#16191d"/);
    expect(text).toMatch(
      /<g data-set="axes">\n<path [^>]*stroke="#f0b45a" [^>]*stroke-dasharray="6 0.75 0.125 0.75"/,
    );
  });

  test('is moved on its sheet by a placement, and refuses to be tilted or empty', () => {
    expect(svg(scene(drawing(drawn(line(0, 0, 5, 0))), {}, placement([1, 2, 0], [90, 0, 0])))).toContain(
      'd="M1 2L1 7"',
    );
    expect(() => svg(scene(plate, {}, placement([0, 0, 0], [0, 30, 0])))).toThrow(/tilts the drawing/);
    expect(() => svg(scene(drawing()))).toThrow(/nothing to draw/);
  });
});
