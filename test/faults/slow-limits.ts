// The limits that take five to ten seconds each to reach, in the form of file-limits.ts.
import { step } from './file-limits.ts';
import { restricted } from './import-limits.ts';
import { file, times } from './inputs.ts';
import { ORIGIN, subroutine } from './program-limits.ts';

/** These rings all cross one another, which is far more than Open CASCADE can unite in the time. */
const TANGLE = `n = sph_gen(8d0, ${ORIGIN}, TDB)
do i = 1, 300
  m = dir_component(sin(dble(i)), cos(dble(i)), 1d0, TDB)
  n = union_sld(n, tor_gen(10d0, 3d0, a1p_gen(pnt_cartesian_absolute(i / 1d2, 0d0, 0d0, TDB), m, TDB), TDB), TDB)
end do
call fix_ent(1, [n])`;

const run = (body) => ['run', file('a.f90', subroutine(body))];

export const SLOW_LIMITS = [
  [
    "a program's time",
    () => run(`do\nn = ${ORIGIN}\ncall clear_tdb()\nend do`),
    /limit of (6 s|100000000 steps)/,
  ],
  ['a worker that hangs in the kernel', () => run(TANGLE), /a.f90:\d+.*limit of 9 s/, 1024],
  [
    'the parts of a bare table',
    () => ['table', file('bare.csv', `size,l\n${'M3,1\n'.repeat(2_000_001)}`)],
    /limit of 2,000,000 parts/,
  ],
  [
    "an import's heap",
    () => ['import', restricted((exchange) => [exchange.instance(`A((${'(1),'.repeat(10_000_000)}()))`)])],
    /limit of 700 MB of memory/,
    1536,
  ],
  [
    'the instances of a STEP file',
    () => ['inspect', step(times(4_000_001, (n) => `#${n + 1}=A();`).join(''))],
    /more than 4000000 instances/,
    1536,
  ],
];
