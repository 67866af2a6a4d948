import { z } from 'zod';
import { counted } from '../library/limits.ts';
import type { Assembly, Item } from './types.ts';

export const ASSEMBLY_LIMITS = { depth: 64, items: 200_000, megabytes: 400, coordinate: 1e9 };

const number = z.number().min(-ASSEMBLY_LIMITS.coordinate).max(ASSEMBLY_LIMITS.coordinate);
const triple = z.tuple([number, number, number], 'expected three numbers').readonly();
const name = z.string().max(1000);
const placed = { at: triple.optional(), rotate: triple.optional() };

// Strict, because a misspelt `at` or `rotate` would otherwise leave a part silently in the wrong place.
const KINDS = {
  part: z.strictObject({
    part: name,
    name: name.optional(),
    ...placed,
    set: z.record(z.string(), z.union([z.number(), z.string(), z.boolean()])).optional(),
    pin: z.strictObject({ library: name, version: name, family: name, digest: name.optional() }).optional(),
  }),
  step: z.strictObject({ step: name, name: name.default('STEP file'), ...placed }),
  items: z.strictObject({ name: name.default('Sub-assembly'), ...placed, items: z.array(z.unknown()) }),
};

const head = z.object({
  format: z.literal(1),
  name: name.default('Assembly'),
  items: z.array(z.unknown()),
});

export interface Flaw {
  path: PropertyKey[];
  text: string;
}

function check<T>(schema: z.ZodType<T>, value: unknown, path: PropertyKey[], flaws: Flaw[]): T | null {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  flaws.push(
    ...result.error.issues.map((issue) => ({ path: [...path, ...issue.path], text: issue.message })),
  );
  return null;
}

/** The assembly that `value` is, or else what is wrong with it. */
export function checkAssembly(value: unknown): Assembly | Flaw[] {
  const flaws: Flaw[] = [];
  let count = 0;

  function items(values: unknown[], parent: PropertyKey[]): Item[] {
    count += values.length;
    const deep = parent.length >= 2 * ASSEMBLY_LIMITS.depth;
    if (deep || count > ASSEMBLY_LIMITS.items) {
      const limit = deep ? `${ASSEMBLY_LIMITS.depth} levels` : `${counted(ASSEMBLY_LIMITS.items)} items`;
      flaws.push({ path: [], text: `an assembly may have at most ${limit}` });
      return [];
    }
    return values.flatMap((given, index): Item[] => {
      if (flaws.length >= 50) return [];
      const path = [...parent, 'items', index];
      const kind = (['part', 'step', 'items'] as const).find((key) => Object.hasOwn(Object(given), key));
      if (!kind) flaws.push({ path, text: 'an item needs "part", "items" or "step"' });
      const item = kind && check<z.output<(typeof KINDS)[typeof kind]>>(KINDS[kind], given, path, flaws);
      if (!item) return [];
      return ['items' in item ? { ...item, items: items(item.items, path) } : item];
    });
  }

  const top = check(head, value, [], flaws);
  const assembly = top && { ...top, items: items(top.items, []) };
  return assembly && flaws.length === 0 ? assembly : flaws;
}

/** `items[2].at`, as a message shows it. */
export function pathText(path: readonly PropertyKey[]): string {
  return path
    .map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i > 0 ? '.' : ''}${String(key)}`))
    .join('');
}
