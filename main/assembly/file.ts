import { gunzipSync, gzipSync } from 'node:zlib';
import { z } from 'zod';
import { InputError, type Problem } from '../../engine/fault.ts';
import { decodeText, doubtOf } from '../library/tables/text.ts';
import { quoted } from '../library/wording.ts';
import { stepKeys } from './items.ts';
import { linesOf, parseJson } from './json.ts';
import { ASSEMBLY_LIMITS, checkAssembly, pathText } from './schema.ts';
import type { Assembly, AssemblyDocument, StepFile } from './types.ts';

/** A STEP file as JSON holds it: `data` is gzip in base64. */
export const embedded = z.object({ name: z.string(), data: z.string() });
type Embedded = z.output<typeof embedded>;

export function embed({ name, bytes }: StepFile): Embedded {
  return { name, data: gzipSync(bytes).toString('base64') };
}

const MAX_BYTES = ASSEMBLY_LIMITS.megabytes * 2 ** 20;
const TOO_LARGE = `An assembly's file may have at most ${ASSEMBLY_LIMITS.megabytes} MB, and so may its STEP files together, unpacked.`;

/** `room` is the most bytes that it may unpack to. */
export function extract({ name, data }: Embedded, file: string | null, room = MAX_BYTES): StepFile {
  try {
    return { name, bytes: gunzipSync(Buffer.from(data, 'base64'), { maxOutputLength: Math.max(1, room) }) };
  } catch (error) {
    const tooLarge = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw new InputError(tooLarge ? TOO_LARGE : `The embedded file "${name}" is damaged.`, { file });
  }
}

function filesOf(value: unknown, assembly: Assembly, file: string): Map<string, StepFile> {
  const given = z.object({ files: z.record(z.string(), embedded).default({}) }).safeParse(value).data?.files;
  if (!given) throw new InputError('Each entry of "files" needs a "name" and its "data".', { file });
  const files = new Map<string, StepFile>();
  let room = MAX_BYTES;
  for (const key of stepKeys(assembly)) {
    if (!Object.hasOwn(given, key)) continue;
    const step = extract(given[key], file, room);
    files.set(key, step);
    room -= step.bytes.length;
  }
  return files;
}

/** Reads an assembly file. Throws an InputError that lists what is wrong, with lines. */
export function readAssembly(bytes: Uint8Array, file: string): AssemblyDocument {
  if (bytes.length > MAX_BYTES) throw new InputError(TOO_LARGE, { file });
  const { text, guessed } = decodeText(bytes);
  const doubt = guessed ? doubtOf(text) : null;
  if (doubt?.garbled) {
    const cause = `This is not UTF-8, and would be read as ${quoted(doubt.word)}. Save the file as UTF-8.`;
    throw new InputError(cause, { file, line: doubt.line });
  }
  const value = parseJson(text, file);
  const locate = (paths: readonly (readonly PropertyKey[])[]): Pick<Problem, 'file' | 'line'>[] =>
    linesOf(text, paths).map((line) => ({ file, line }));
  const format = (value as { format?: unknown } | null)?.format;
  if (typeof format === 'number' && format > 1) {
    throw new InputError(
      `This assembly has format ${format}, and needs a newer PLIB Studio.`,
      locate([['format']])[0],
    );
  }
  const assembly = checkAssembly(value);
  if (Array.isArray(assembly)) {
    const places = locate(assembly.map(({ path }) => path));
    const problems = assembly.map(({ path, text: cause }, index): Problem => ({
      severity: 'error',
      ...places[index],
      text: `${pathText(path) || 'The assembly'}: ${cause}.`,
    }));
    throw new InputError(problems[0].text, { file, line: problems[0].line }, problems);
  }
  return {
    assembly,
    files: filesOf(value, assembly, file),
    locate,
  };
}

/** Refuses to write what is too large to be read again. */
export function writeAssembly({ assembly, files }: AssemblyDocument): Uint8Array {
  const unpacked = [...files.values()].reduce((sum, { bytes }) => sum + bytes.length, 0);
  if (unpacked > MAX_BYTES) throw new InputError(TOO_LARGE);
  const embeddedFiles = Object.fromEntries([...files].map(([key, file]) => [key, embed(file)]));
  const json = JSON.stringify(files.size > 0 ? { ...assembly, files: embeddedFiles } : assembly, null, 2);
  // A string holds no raw line break, so this matches only the lists of three numbers.
  const compact = json.replace(
    /\[\n\s+([-+.\de]+),\n\s+([-+.\de]+),\n\s+([-+.\de]+)\n\s+\]/g,
    '[$1, $2, $3]',
  );
  const bytes = new TextEncoder().encode(`${compact}\n`);
  if (bytes.length > MAX_BYTES) throw new InputError(TOO_LARGE);
  return bytes;
}
