import { WORLD } from '../../geometry/frame.ts';
import { readExchange } from '../../part21/read.ts';
import type { EntityRecord, Instance, Parameter } from '../../part21/types.ts';
import { formatInstance } from '../../part21/write.ts';
import type { Brep } from '../../view/body.ts';
import { withTrimmedGeneratrices } from './generatrices.ts';
import { KernelFailure, oc, own, scoped, type Shape } from './runtime.ts';
import { compoundOf, movedCopy, partsOf } from './shapes.ts';

const FILE = '/brep.step';

export const isSolid = ({ records }: Instance): boolean =>
  records.some(({ type }) => ['MANIFOLD_SOLID_BREP', 'BREP_WITH_VOIDS', 'FACETED_BREP'].includes(type));

/** The solids of a file and what they refer to, numbered in the order in which they are met. */
function extractSolids(all: ReadonlyMap<number, Instance>): Brep {
  const ids = new Map<number, number>();
  const lines: string[] = [];
  const renumber = (parameter: Parameter): Parameter => {
    if (Array.isArray(parameter)) return parameter.map(renumber);
    if (typeof parameter === 'string') return '';
    const isReference = typeof parameter === 'object' && parameter !== null && 'ref' in parameter;
    return isReference ? { ref: copy(parameter.ref) } : parameter;
  };
  const recordsOf = ({ records }: Instance): EntityRecord[] =>
    records.map(({ type, parameters }) => ({ type, parameters: parameters.map(renumber) }));
  const copy = (old: number): number => {
    if (!ids.has(old)) {
      const records = recordsOf(all.get(old)!);
      ids.set(old, lines.push(formatInstance({ id: lines.length + 1, records })));
    }
    return ids.get(old)!;
  };
  const solids = [...all.values()].filter(isSolid).flatMap(recordsOf);
  return { text: lines.join('\n'), count: lines.length, solids };
}

/** The solids as the kernel's own STEP writer has them. */
export function stepTextOf(shape: Shape): string {
  return scoped(() => {
    const writer = own(new oc.STEPControl_Writer());
    oc.Interface_Static.SetIVal('write.surfacecurve.mode', 0);
    oc.Interface_Static.SetIVal('write.step.assembly', 0);
    // The writer repairs what it is given, and the copy also has its locations worked into its geometry.
    const solids = compoundOf(partsOf(shape, 'SOLID').map((solid) => movedCopy(solid, WORLD)));
    const status = writer.Transfer(solids, 'STEPControl_AsIs', true, own(new oc.Message_ProgressRange()));
    if (status !== 'IFSelect_RetDone' || writer.Write(FILE) !== 'IFSelect_RetDone') {
      throw new KernelFailure('it cannot be written as STEP');
    }
    const text = oc.FS.readFile(FILE, { encoding: 'utf8' }) as string;
    oc.FS.unlink(FILE);
    own(writer.Model(true));
    return text;
  });
}

/** The B-rep of any shape, by way of the kernel's writer. */
export function writtenBrep(shape: Shape): Brep {
  const { instances } = readExchange(stepTextOf(shape), FILE);
  const brep = extractSolids(withTrimmedGeneratrices(instances, shape));
  if (brep.solids.length !== partsOf(shape, 'SOLID').length) throw new KernelFailure('it is not closed');
  return brep;
}
