import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lengthOf } from '../../engine/geometry/curve.ts';
import { FUNCTIONS } from '../../engine/gpi/functions/index.ts';
import { runProgram } from '../../engine/gpi/run.ts';
import { needShared } from '../support/system.ts';
import { near } from './harness.ts';
import { programRun, run, subroutine } from './programs.ts';

test('the functions are those of Annex A, with its levels and its order of arguments', (context) => {
  const table = readFileSync(needShared(context, 'spec/functions.tsv'), 'utf8');
  const spelled = (mark, declared) =>
    Object.entries(declared).map(([name, { type, list }]) => `${mark}${name}:${type}${list ? '[]' : ''}`);
  const rows = FUNCTIONS.map(({ clause, name, result, powers, takes, gives }) =>
    [
      clause,
      name,
      result?.type ?? '-',
      powers,
      [...spelled('', takes), ...spelled('>', gives)].join(' '),
    ].join('\t'),
  );
  expect(rows).toEqual(table.split('\n').slice(1, -1));
});

test('there are 154 functions', () => expect(new Set(FUNCTIONS.map(({ name }) => name)).size).toBe(154));

describe('the error state', () => {
  const failing = (rest) =>
    subroutine(
      'name, later, number, origin',
      `integer, intent(out) :: name, later, number
      character(31), intent(out) :: origin
      character(10) :: text
      name = sph_gen(-1d0, p(0, 0, 0), CAD)
      later = sph_gen(1d0, 0, CAD)
      call inq_error_state(number, origin, text, i)
      ${rest}`,
    );

  test('keeps the first error, and a program that returns in it has no view', () => {
    const { error, outputs, view, problems } = run(failing(''));
    expect(outputs).toEqual({ NAME: 0, LATER: 0, NUMBER: 3, ORIGIN: expect.stringMatching(/^SPH_GEN *$/) });
    expect(error).toMatchObject({ number: 3, origin: 'SPH_GEN', file: 'part.f90', line: 5 });
    expect(error.text).toContain('RAD is -1');
    expect([view, problems]).toMatchObject([null, [{ severity: 'error', line: 5 }]]);
  });

  test('ends with a reset, and stays in the log', () => {
    const { error, view, problems } = run(
      failing('call reset_error_state(); name = sph_gen(2d0, p(0, 0, 0), CAD)'),
    );
    expect([error, view.entities, problems]).toMatchObject([
      null,
      [{ type: 'sph' }],
      [{ severity: 'warning', line: 5 }],
    ]);
  });

  test('is the cause that is reported when the program then breaks down', () => {
    const { error, problems } = run(failing('i = 1 / name'));
    expect(error).toMatchObject({ number: 3, origin: 'SPH_GEN', line: 5 });
    expect(problems).toMatchObject([{ line: 5 }, { line: 8, text: expect.stringMatching(/zero/) }]);
  });

  test('names a function as the program did', () => {
    const { error } = run(
      subroutine('', 'double precision :: x, y, z; call pnt_retrieve_component(0, x, y, z)'),
    );
    expect(error).toMatchObject({ number: 1, origin: 'PNT_RETRIEVE_COMPONENT' });
  });
});

describe('a Boolean that fails', () => {
  const BALL = 'k = sph_gen(1d0, p(0, 0, 0), TDB)';

  /** Differences fail, and the last one to be shown is the one reported. */
  function runJudged(dummies, body) {
    const batches = [];
    const failures = (solid) =>
      solid.kind !== 'boolean'
        ? []
        : [...failures(solid.a), ...failures(solid.b), ...(solid.operation === 'difference' ? [solid] : [])];
    const judge = (roots) => (batches.push(roots), roots.flatMap(failures).at(-1) ?? null);
    const text = subroutine(dummies, body);
    return { ...runProgram({ ...programRun(text, { scale: 1 }), trace: true }, judge), batches };
  }

  test('is error 130 of its own call, which returns 0 and is the last to act', () => {
    const { error, outputs, calls } = runJudged(
      'names',
      `integer, intent(out) :: names(4); ${BALL}
      names(1) = union_sld(k, k, TDB)
      names(2) = difference_sld(k, k, TDB)
      call shift_displacement_ent(names(2), 1d0, 0d0, 0d0)
      names(3) = difference_sld(k, k, CAD)
      names(4) = sph_gen(-1d0, p(0, 0, 0), TDB)`,
    );
    expect(error).toMatchObject({ number: 130, origin: 'DIFFERENCE_SLD', line: 4 });
    expect(outputs.NAMES).toEqual([3, 0, 0, 0]);
    expect(calls.filter((call) => call.error)).toMatchObject([{ line: 4, error: 130, result: 0 }]);
  });

  test('is the cause, if the program breaks down after it', () => {
    const { error, problems } = runJudged(
      '',
      `${BALL}
      name = difference_sld(k, k, TDB)
      k = k / (k - k)`,
    );
    expect(error).toMatchObject({ number: 130, origin: 'DIFFERENCE_SLD', line: 3 });
    expect(problems.at(-1)).toMatchObject({ line: 4, text: expect.stringMatching(/Division by zero/) });
  });

  test('can be found, reset and tried again', () => {
    const { view, outputs, problems } = runJudged(
      'numbers',
      `integer, intent(out) :: numbers(3); character(40) :: s, t; ${BALL}
      do i = 1, 3
        if (i == 2) name = union_sld(k, k, CAD)
        if (i /= 2) name = difference_sld(k, k, CAD)
        name = pnt_cartesian_absolute(dble(i), 0d0, 0d0, CAD)
        call inq_error_state(numbers(i), s, t, j)
        call reset_error_state()
      end do`,
    );
    expect(outputs.NUMBERS).toEqual([130, 0, 130]);
    expect(view.entities).toMatchObject([{ type: 'brs' }, { at: [2000, 0, 0] }]);
    expect(problems).toMatchObject([{ line: 5 }, { line: 5 }]);
  });

  test('costs nothing while there is none: the kernel gets one batch', () => {
    const { batches, view } = runJudged(
      '',
      `${BALL}
      do i = 1, 8
        k = union_sld(k, k, TDB)
      end do
      call fix_ent(1, (/ k /))`,
    );
    expect(batches).toHaveLength(1);
    expect(batches[0][0]).toBe(view.entities[0].solid);
  });
});

test.each([
  [0, []],
  [1, ['pnt', 'afa']],
  [2, ['pnt', 'aps']],
  [3, ['pnt', 'aps', 'sph']],
])('at level %i a program makes what the level allows', (power, types) => {
  const text = subroutine(
    '',
    `call inq_geometrical_power(level, i)
    call set_point_style('ISO_13584_31', 'dot_point')
    if (level >= 1) call fix_ent(1, (/ p(1, 2, 3) /))
    if (level == 1) name = afa_gen(disc(0, 0, 1), 0, (/ 0 /), CAD)
    if (level >= 2) call fix_ent(1, (/ face(disc(0, 0, 1)) /))
    if (level == 3) name = sph_gen(1d0, p(0, 0, 0), CAD)`,
  );
  const { view } = run(text, { power });
  expect([view.power, view.entities.map(({ type }) => type)]).toEqual([power, types]);
});

test('an output that is too small is an error, but for an inquiry, which says so in ERR', () => {
  const { outputs, error } = run(
    subroutine(
      'err, style',
      `integer, intent(out) :: err
      character(5), intent(out) :: style
      character(2) :: short
      call inq_hatch_width(style, err)
      call retrieve_type_ent(p(0, 0, 0), short)`,
    ),
  );
  expect([outputs, error.number]).toEqual([{ ERR: 1, STYLE: 'thin_' }, 1003]);
});

test.each([{ scale: 0 }, { power: 4 }, { angleUnit: 'turn' }])('a view cannot be opened with %o', (wrong) => {
  expect(run(subroutine('', ''), wrong).error.text).toContain(`is ${Object.values(wrong)[0]}; it must be`);
});

test('hidden lines go by the levels, aspects and sets that entities had when they were sent', () => {
  const { view } = run(
    subroutine(
      '',
      `call open_set('behind   ')
      name = lin_2_pnt(p(-10, 1, 0), p(20, 1, 0), CAD)
      call set_hidden_line_aspect('hidden_line_dashed')
      name = lin_2_pnt(p(-10, 5, 0), p(5, 5, 0), CAD)
      call close_set()
      name = lin_2_pnt(p(-10, 8, 0), p(20, 8, 0), TDB)
      call chg_relative_view_level(name, 2d0)
      call fix_ent(1, (/ name /))
      call set_relative_view_level(2d0)
      name = afa_gen(box(0, 0, 10, 10), 1, (/ disc(5, 5, 2) /), CAD)
      name = afa_gen(box(-20, -20, 30, 30), 0, (/ 0 /), TDB)
      call clear_tdb()
      call set_relative_view_level(0d0)
      call set_hidden_line_involvement(API_FALSE)
      name = lin_2_pnt(p(1, 9, 0), p(2, 9, 0), CAD)`,
    ),
    { power: 1, lengthUnit: 'inch', scale: 1 },
  );
  const lines = view.entities.filter(({ type }) => type === 'lin');
  near(
    lines.map(({ curves }) => lengthOf(curves[0]) / 25.4),
    [10, 10, 10, 3, 2, 30, 1],
  );
  expect(lines.map(({ set }) => set.join())).toEqual([...Array(5).fill('behind'), '', '']);
  expect(lines.map(({ style }) => style)).toEqual(
    Array(7).fill('plain_solid_line_thick').with(3, 'plain_dashed_line_thin'),
  );
});
