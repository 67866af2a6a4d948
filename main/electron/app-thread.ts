import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import type { Handler } from '../api/handler.ts';
import { workerFile } from '../locations.ts';

/** A request on its way to the thread. Closing the port cancels it. */
export interface Forwarded {
  url: string;
  method: string;
  headers: [string, string][];
  body: ArrayBuffer | null;
  port: MessagePort;
}

/** What comes back on the port: the head, the body's chunks, then null. */
export type Returned = { status: number; headers: [string, string][] } | Uint8Array | null;

/** Why the thread cannot serve, and whether restoring a backup would help. */
export interface Breakdown {
  reason: string;
  restorable: boolean;
}

export interface AppThread {
  handler: Handler;
  close(): Promise<void>;
}

const CLOSING_MILLISECONDS = 3000;

/** Electron does not abort a request that the page gives up; it cancels the response's body. */
function responseFrom(port: MessagePort): Promise<Response> {
  return new Promise((resolve) => {
    let open = true;
    const body = new ReadableStream<Uint8Array>({
      start(controller) {
        port.on('message', (message: Returned) => {
          if (!open) return;
          if (message instanceof Uint8Array) controller.enqueue(message);
          else if (message) resolve(new Response(body, message));
          else port.close();
        });
        port.on('close', () => {
          if (open) controller.close();
          open = false;
          resolve(new Response('PLIB Studio has stopped.', { status: 503 }));
        });
      },
      cancel() {
        open = false;
        port.close();
      },
    });
  });
}

/** Runs the services and the API in a worker, so that no query or import holds up the window. */
export function startAppThread(onBreakdown: (breakdown: Breakdown) => void): AppThread {
  const worker = new Worker(workerFile('main/electron/app-worker.ts'));
  const ended = new Promise((resolve) => worker.once('exit', resolve));
  worker.on('error', (error: Error) => onBreakdown({ reason: error.message, restorable: false }));
  worker.on('message', onBreakdown);
  return {
    async handler(request) {
      const { port1, port2: port } = new MessageChannel();
      const body = request.body && (await request.arrayBuffer());
      const { url, method, headers } = request;
      const forwarded: Forwarded = { url, method, headers: [...headers], body, port };
      worker.postMessage(forwarded, body ? [port, body] : [port]);
      return responseFrom(port1);
    },
    async close() {
      worker.postMessage(null);
      const impatience = setTimeout(() => void worker.terminate(), CLOSING_MILLISECONDS);
      await ended;
      clearTimeout(impatience);
    },
  };
}
