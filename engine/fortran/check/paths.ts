// A chain of components and subscripts, such as `P%AT(I)%X`, stays within the cells of one variable. Adding up
// its distances finds the cell without making a Ref for each link.
import type { Frame } from '../runtime/machine.ts';
import { Ref, type Layout } from '../runtime/storage.ts';
import type { Evaluate, Place } from './operand.ts';

/** A number of cells that is known only in the run. */
export type Distance = (frame: Frame, root: Ref) => number;

/** A part whose cells start `fixed` and `varying` after those of `root`. */
export interface Path {
  root: Evaluate<Ref>;
  fixed: number;
  varying: Distance | null;
  layout: Layout;
  /** Of its strings, or null if it is that of `root`'s. */
  length: number | null;
}

export type Start = Pick<Path, 'root' | 'fixed' | 'varying'>;

export const startOf = ({ path, ref }: Place): Start => path ?? { root: ref, fixed: 0, varying: null };

export function further({ root, fixed, varying }: Start, distance: Distance): Start {
  return {
    root,
    fixed,
    varying: varying ? (frame, storage) => varying(frame, storage) + distance(frame, storage) : distance,
  };
}

/** The index of the part's first cell. */
export function addressOn({ fixed, varying }: Start): Distance {
  return varying
    ? (frame, storage) => storage.offset + fixed + varying(frame, storage)
    : (_, storage) => storage.offset + fixed;
}

export function refOn(path: Path): Evaluate<Ref> {
  const { root, layout, length } = path;
  const address = addressOn(path);
  return (frame) => {
    const storage = root(frame);
    const offset = address(frame, storage);
    return length === null ? storage.view(offset, layout) : new Ref(storage.data, offset, layout, length);
  };
}
