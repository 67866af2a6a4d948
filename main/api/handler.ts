import { Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { z } from 'zod';
import { InputError } from '../../engine/fault.ts';
import { pack, unpack } from '../../engine/view/codec.ts';
import { parseJson } from '../assembly/json.ts';
import { failureOf } from '../failure.ts';
import type { Task } from '../library/types.ts';
import type { Services } from '../services.ts';
import type { Message, Operation } from './operation.ts';
import { operations } from './operations/index.ts';
import { pageResponse } from './pages.ts';

export type Handler = (request: Request) => Promise<Response>;

const PACKED = 'application/x-plib';
/** JSON must fit in one string. */
const MAX_MEGABYTES = { json: 500, packed: 1024 };

const isPacked = (request: Request): boolean => request.headers.get('content-type') === PACKED;

const limitSize: MiddlewareHandler = (context, next) => {
  const megabytes = MAX_MEGABYTES[isPacked(context.req.raw) ? 'packed' : 'json'];
  const text = `The request is larger than the limit of ${megabytes} MB.`;
  const onError = (): Response => context.json(failureOf(new InputError(text)), 413);
  return bodyLimit({ maxSize: megabytes * 2 ** 20, onError })(context, next);
};

function unpacked(body: Uint8Array): unknown {
  try {
    return unpack(body);
  } catch {
    throw new InputError(`The request is not valid ${PACKED}.`);
  }
}

async function inputOf(request: Request, operation: Operation): Promise<unknown> {
  const body = new Uint8Array(await request.arrayBuffer());
  const value = isPacked(request) ? unpacked(body) : parseJson(new TextDecoder().decode(body) || '{}', null);
  const checked = operation.input.safeParse(value);
  if (!checked.success) throw new InputError(`The request is wrong: ${z.prettifyError(checked.error)}`);
  return checked.data;
}

type Work = (task: Required<Task>) => Promise<unknown>;

/** Streams progress and then the outcome. A client that hangs up cancels the work. */
function packedResponse(work: Work, hangUp: AbortSignal): Response {
  const cancelled = new AbortController();
  const signal = AbortSignal.any([hangUp, cancelled.signal]);
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      const send = (message: Message): void => {
        if (signal.aborted) return;
        const bytes = pack(message);
        const head = new Uint8Array(4);
        new DataView(head.buffer).setUint32(0, bytes.length, true);
        controller.enqueue(head);
        controller.enqueue(bytes);
      };
      void work({ signal, onProgress: (progress) => send({ progress }) })
        .then((result) => send({ result }))
        .catch((error: unknown) => send(failureOf(error)))
        .finally(() => cancelled.signal.aborted || controller.close());
    },
    cancel: () => cancelled.abort(),
  });
  return new Response(body, { headers: { 'content-type': PACKED, 'cache-control': 'no-store' } });
}

function plain(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key];
  if (original instanceof Uint8Array) return Buffer.from(original).toString('base64');
  return ArrayBuffer.isView(original) ? Array.from(original as Float32Array) : value;
}

async function jsonResponse(work: Work, signal: AbortSignal): Promise<Response> {
  try {
    const result = await work({ signal, onProgress: () => undefined });
    return new Response(JSON.stringify(result ?? null, plain), {
      headers: { 'content-type': 'application/json' },
    });
  } catch (error) {
    return Response.json(failureOf(error), { status: error instanceof InputError ? 400 : 500 });
  }
}

/** The whole app as one function: `POST /api/<operation>`, and the renderer's files from `pages`. */
export function createHandler(services: Services | Promise<Services>, pages: string): Handler {
  const app = new Hono();
  app.post('/api/:name', limitSize, (context) => {
    const name = context.req.param('name');
    if (!Object.hasOwn(operations, name)) {
      return context.json(failureOf(new InputError(`There is no operation "${name}".`)), 404);
    }
    const operation: Operation = operations[name as keyof typeof operations];
    const request = context.req.raw;
    const work: Work = async (task) => operation.run(await inputOf(request, operation), await services, task);
    const respond = isPacked(request) ? packedResponse : jsonResponse;
    return respond(work, request.signal);
  });
  app.get('*', (context) => pageResponse(pages, context.req.path));
  return async (request) => app.fetch(request);
}
