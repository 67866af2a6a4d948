// JSON of up to hundreds of megabytes, where a tree of positions or an unbounded parse would exhaust the heap.
import { printParseErrorCode, visit, type JSONPath, type JSONVisitor } from 'jsonc-parser';
import { InputError } from '../../engine/fault.ts';
import { counted } from '../library/limits.ts';

/** Leaves 25 for each item of the largest assembly. */
const MAX_VALUES = 5_000_000;

const [QUOTE, BACKSLASH, COMMA, LIST, OBJECT] = Array.from('"\\,[{', (c) => c.charCodeAt(0));

/** A value follows each comma and each opening bracket outside a string. */
function hasTooManyValues(text: string): boolean {
  if (text.length <= MAX_VALUES) return false;
  let values = 0;
  let inString = false;
  for (let at = 0; at < text.length && values <= MAX_VALUES; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) inString = !inString;
    else if (code === BACKSLASH) at++;
    else if (!inString && (code === COMMA || code === LIST || code === OBJECT)) values++;
  }
  return values > MAX_VALUES;
}

/** The slow parse that knows lines, made only for a message. It recurses, so deep nesting ends it early. */
function walk(text: string, visitor: JSONVisitor): void {
  try {
    visit(text, visitor, { disallowComments: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

/** Throws an InputError with the line of the first fault. */
export function parseJson(text: string, file: string | null): unknown {
  if (hasTooManyValues(text)) {
    throw new InputError(`This JSON has more than the limit of ${counted(MAX_VALUES)} values.`, { file });
  }
  try {
    return JSON.parse(text);
  } catch {
    walk(text, {
      onError(code, _offset, _length, line) {
        const cause = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        throw new InputError(`This is not valid JSON: ${cause.toLowerCase()}.`, { file, line: line + 1 });
      },
    });
    throw new InputError('This is not valid JSON.', { file, line: 1 });
  }
}

/** For each path, the line of its value, or else of the nearest value that would hold it. */
export function linesOf(text: string, paths: readonly (readonly PropertyKey[])[]): number[] {
  const ways = paths.map((path) => [...path, ''].map((_, length) => JSON.stringify(path.slice(0, length))));
  const wanted = new Set(ways.flat());
  const lines = new Map<string, number>();
  const enter = (
    _offset: number,
    _length: number,
    line: number,
    _: number,
    path: () => JSONPath,
  ): boolean => {
    const key = JSON.stringify(path());
    if (wanted.has(key)) lines.set(key, line + 1);
    return wanted.has(key);
  };
  walk(text, {
    onObjectBegin: enter,
    onArrayBegin: enter,
    // Without these, the parser would never resume after a value that it was told to pass over.
    onObjectEnd: () => undefined,
    onArrayEnd: () => undefined,
    onLiteralValue: (_value, ...place) => void enter(...place),
  });
  return ways.map((way) => way.reduce((line, key) => lines.get(key) ?? line, 1));
}
