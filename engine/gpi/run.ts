import { InputError, type Fault, type Problem, type Site } from '../fault.ts';
import { compile } from '../fortran/compile.ts';
import type { HostCall, Program, SourceFile, Value } from '../fortran/types.ts';
import type { BooleanJudge } from '../view/solid.ts';
import { DECLARATIONS, hostLibrary } from './binding.ts';
import { LateFailure } from './booleans.ts';
import { call } from './call.ts';
import { closeView } from './close.ts';
import type { ErrorState, LoggedError } from './error-state.ts';
import { Gpi } from './gpi.ts';
import { Trace } from './trace.ts';
import type { ProgramRun, RunResult } from './types.ts';

/** A family's parts share one program, so a few are enough. The most recently used is first. */
const KEPT_PROGRAMS = 16;
let programs: { sources: readonly SourceFile[]; includes: readonly SourceFile[]; program: Program }[] = [];

const areEqual = (some: readonly SourceFile[], others: readonly SourceFile[]): boolean =>
  some.length === others.length &&
  some.every(({ name, text }, i) => name === others[i].name && text === others[i].text);

const copiesOf = (files: readonly SourceFile[]): SourceFile[] => files.map((file) => ({ ...file }));

function programOf({ sources, includes = [] }: ProgramRun): Program {
  const found = programs.find(
    (kept) => areEqual(kept.sources, sources) && areEqual(kept.includes, includes),
  ) ?? {
    sources: copiesOf(sources),
    includes: copiesOf(includes),
    program: compile(sources, { host: hostLibrary, includes }),
  };
  programs = [found, ...programs.filter((kept) => kept !== found)].slice(0, KEPT_PROGRAMS);
  return found.program;
}

function entryOf({ entry, sources }: ProgramRun, { entries }: Program): string {
  const name = entry ?? entries.at(0)?.name;
  if (name === undefined)
    throw new InputError('there is no subroutine to run', { file: sources.at(0)?.name ?? null });
  return name;
}

function hostOf(gpi: Gpi, trace: Trace | null): HostCall {
  return ({ name }, slots, site, room) => {
    const declaration = DECLARATIONS.get(name);
    if (!declaration) throw new Error(`${name} is not a function of the interface`);
    const result = call(gpi, declaration, slots, site, room);
    trace?.record(name, slots, site, result, gpi.errors.current);
    return result;
  };
}

/** The place with the text of its line. */
function quoted({ sources, includes = [] }: ProgramRun, site: Site): Site & { source?: string } {
  const file = [...sources, ...includes].find(({ name }) => name === site.file);
  const source = file?.text.split(/\r\n|\r|\n/, site.line)[site.line - 1];
  return source === undefined ? site : { ...site, source };
}

const faultOf = (run: ProgramRun, { site, ...error }: LoggedError): Fault => ({
  ...error,
  ...quoted(run, site),
});

/** The error log of ISO 13584-31, 5.7: errors that the program reset, then the one that it did not. */
function errorLog(run: ProgramRun, { log, resets, current }: ErrorState): Problem[] {
  const entry = (severity: Problem['severity'], { number, origin, text, site }: LoggedError): Problem => ({
    severity,
    ...quoted(run, site),
    text: `error ${number} in ${origin}${severity === 'warning' ? ', which the program reset' : ''}: ${text}`,
  });
  const problems = log.map((error) => entry('warning', error));
  if (resets > log.length) {
    const text = `the program reset ${resets - log.length} more errors`;
    problems.push({ severity: 'note', file: null, line: null, text });
  }
  return current ? [...problems, entry('error', current)] : problems;
}

/** Compiling and every attempt share one time limit, which counts from `started`. */
interface Clock {
  started: number;
}

const FEW_BOOLEANS = 100;

/** The Booleans that a program leaves pending are timed by the caller, and not held against its next attempt. */
function settleOffClock({ booleans }: Gpi, clock: Clock): void {
  const returned = performance.now();
  try {
    booleans.settle();
  } finally {
    clock.started += performance.now() - returned;
  }
}

function attempt(run: ProgramRun, judge: BooleanJudge | undefined, suspect: number, clock: Clock): RunResult {
  const trace = run.trace ? new Trace() : null;
  let gpi: Gpi | undefined;
  let warnings: readonly Problem[] = [];
  let outputs: Record<string, Value> = {};
  const report = (error: Fault | null, problems: readonly Problem[] = []): RunResult => ({
    error,
    problems: [...warnings, ...(gpi ? errorLog(run, gpi.errors) : []), ...problems],
    outputs,
    view: null,
    ...(trace && { calls: trace.calls }),
  });
  try {
    gpi = new Gpi(run.initialisation, { judge, suspect });
    const program = programOf(run);
    warnings = program.warnings;
    try {
      outputs = program.run(entryOf(run, program), run.arguments, hostOf(gpi, trace), {}, clock.started);
    } catch (error) {
      // A Boolean that failed earlier is the first fault. An endless loop may have left too many to look through.
      if (error instanceof InputError && gpi.booleans.pending <= FEW_BOOLEANS) settleOffClock(gpi, clock);
      throw error;
    }
    settleOffClock(gpi, clock);
    if (!gpi.errors.current) return { ...report(null), view: closeView(gpi) };
    return report(faultOf(run, gpi.errors.current));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { file, line } = error.fault;
    const place = file !== null && line !== null && quoted(run, { file, line });
    const fault = { ...place, ...error.fault };
    if (!gpi?.errors.current) return report(fault, error.problems);
    // What a program does with the results of failed calls is likely to fail too. The cause comes first.
    const { number: _number, origin: _origin, ...consequence } = fault;
    return report(faultOf(run, gpi.errors.current), [{ severity: 'error', ...consequence }]);
  }
}

/**
 * Compiles and runs a supplier program in a view of its own. A fault of the program, its arguments or its
 * initialisation is reported in the result and never thrown. Without `judge`, Booleans are taken on trust.
 */
export function runProgram(run: ProgramRun, judge?: BooleanJudge): RunResult {
  const clock = { started: performance.now() };
  // A program is deterministic and reaches nothing but its view, so it can be run again unnoticed.
  for (let suspect = Infinity; ;) {
    try {
      return attempt(run, judge, suspect, clock);
    } catch (error) {
      if (!(error instanceof LateFailure)) throw error;
      suspect = error.suspect;
    }
  }
}
