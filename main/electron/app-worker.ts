import { parentPort } from 'node:worker_threads';
import { describe } from '../../engine/fault.ts';
import { createHandler } from '../api/handler.ts';
import { failureOf } from '../failure.ts';
import { UnusableDatabase } from '../library/open-store.ts';
import { rendererFolder } from '../locations.ts';
import { openServices } from '../services.ts';
import type { Breakdown, Forwarded, Returned } from './app-thread.ts';

// The page is served while the database opens.
const opening = openServices();
const handler = createHandler(opening, rendererFolder);
opening.then(
  (services) => services.views.warm(),
  (error: unknown) => {
    const reason = describe(failureOf(error).error);
    parentPort?.postMessage({ reason, restorable: error instanceof UnusableDatabase } satisfies Breakdown);
  },
);

async function answer({ url, port, ...request }: Forwarded): Promise<void> {
  const hangUp = new AbortController();
  port.on('close', () => hangUp.abort());
  const send = (message: Returned): void => port.postMessage(message);
  const response = await handler(new Request(url, { ...request, signal: hangUp.signal }));
  send({ status: response.status, headers: [...response.headers] });
  // A request stops following its signal once it is garbage collected, so the body is cancelled as well.
  await response.body?.pipeTo(new WritableStream({ write: send }), { signal: hangUp.signal });
  send(null);
}

async function close(): Promise<void> {
  await (await opening.catch(() => null))?.close();
  process.exit();
}

parentPort?.on('message', (message: Forwarded | null) => {
  if (message) answer(message).catch(() => message.port.close());
  else void close();
});
