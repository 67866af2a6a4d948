// The limits in docs/fortran.md and docs/interface.md: what, the body of a subroutine that exceeds it, the refusal,
// and the power level where it is not 3.

export const ORIGIN = 'pnt_cartesian_absolute(0d0, 0d0, 0d0, TDB)';
const CIRCLE = 'circle_rad_a2p(1000d0, a2p_ref_sys(TDB), API_TRUE, TDB)';
const DISC = `ctr_gen(1, [${CIRCLE}], TDB)`;
const POLYLINE = (points) =>
  `double precision x(${points})\nx = [(i / 2d0, i = 1, ${points})]\nn = pln_cartesian_coordinate(${points}, x, x, x, TDB)`;
const repeated = (count, statements) => `do i = 1, ${count}\n${statements}\nend do`;

export const PROGRAM_LIMITS = [
  ['steps', '10 go to 10', /limit of 100000000 steps/],
  ['calls', 'call t\ncontains\nrecursive subroutine t\ncall t\nend subroutine', /depth limit of 1000/],
  ['one array', 'real a(100000, 100000)', /memory limit of 256 MB/],
  ['many arrays', 'real, pointer :: p(:)\ndo\nallocate (p(1000))\np = 1.5\nend do', /memory limit of 256 MB/],
  ['a temporary', 'n = 2000000000\nx = sum([(1.5 * i, i = 1, n)])', /memory limit of 256 MB/],
  ['a string', 'n = 2000000000\nm = len_trim(repeat("x", n))', /limit of 1000000 for one string/],
  ['an output', 'real :: result(1000001)', /limit of 1000000 values/],
  ['a source file', '!'.repeat(2_000_000), /longer than 2000000/],
  ['a statement', `x = ${' '.repeat(500_000)}1`, /longer than 500000/],
  ['nesting', `x = ${'('.repeat(50_000)}1${')'.repeat(50_000)}`, /nested more than 100/],
  ['operators', `x = 1${' + 1'.repeat(50_000)}`, /1000 operators/],
  ['constants', 'integer, parameter :: n = sum([((1, i = 1, 100000), j = 1, 100000)])', /limit/],
  ['entities in the TDB', repeated(200_001, `n = ${ORIGIN}`), /error 201 /],
  ['entities in a view', repeated(100_001, `n = ${ORIGIN.replace('TDB', 'CAD')}`), /error 202 /],
  ['points of a polyline', POLYLINE(10_001), /error 205 /],
  ['curves of a contour', `n = ctr_gen(3001, [(${CIRCLE}, i = 1, 3001)], TDB)`, /error 206 /],
  ['holes of a surface', `n = aps_gen(${DISC}, 1001, [(${DISC}, i = 1, 1001)], TDB)`, /error 207 /],
  ['holes of a fill area', `n = afa_gen(${DISC}, 1001, [(${DISC}, i = 1, 1001)], TDB)`, /error 207 /, 1],
  ['groups', repeated(10_001, 'n = create_grp()\ncall close_grp()'), /error 208 /],
  ['a name', 'call open_set(repeat("x", 257))', /error 209 /],
  ['open groups', repeated(1001, 'n = create_grp()'), /error 210 /],
  ['open sets', repeated(101, 'call open_set(repeat("x", i))'), /error 211 /],
  [
    'what a run makes',
    `${POLYLINE(5000)}\n${repeated(500, 'm = dup_shift_displacement_ent(n, 1d0, 0d0, 0d0, TDB)')}`,
    /2000000/,
  ],
  [
    'hatch lines',
    `n = afa_gen(${DISC}, 0, [0], TDB)\ncall hatch_afa(fsh_gen(${ORIGIN}, 2d-3, 0d0, 45d0), n, ${ORIGIN})\ncall fix_ent(1, [n])`,
    /limit is 100000/,
    1,
  ],
];

export const subroutine = (body) =>
  `subroutine s(result)\nuse iso13584_31\nintent(out) result\n${body}\nend subroutine\n`;
