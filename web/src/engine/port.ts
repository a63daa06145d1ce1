// A line to one instance of an engine: in a worker, or on this thread where the host forbids workers.
import type { Bytes, Host, Reply, Request } from './host';

/** Where one build of the engine comes from. */
export interface Edition {
  bytes: () => Promise<Bytes>;
  worker: () => Worker;
  host: () => Promise<Host>;
}

export interface Port {
  ask: (request: Request) => Promise<Reply>;
  close: () => void;
}

const EMPTY_MODULE = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

/** Rejects with an error that says why the engine cannot run. */
export async function openPort(edition: Edition): Promise<Port> {
  if (typeof WebAssembly !== 'object') throw new Error('this browser has WebAssembly turned off');
  await WebAssembly.compile(EMPTY_MODULE).catch(() => {
    throw new Error(
      "this page’s Content Security Policy forbids WebAssembly. Its owner can add 'wasm-unsafe-eval' to script-src",
    );
  });
  let port = workerPort(edition);
  const bytes = await edition.bytes().catch((error: unknown) => {
    port?.close();
    throw error;
  });
  if (port && 'value' in (await port.ask({ bytes }))) return port;
  port?.close();
  port = localPort(await edition.host());
  const reply = await port.ask({ bytes });
  if ('crash' in reply) throw new Error(reply.crash);
  return port;
}

function workerPort(edition: Edition): Port | undefined {
  let worker: Worker;
  try {
    worker = edition.worker();
  } catch {
    return undefined;
  }
  let settle: ((reply: Reply) => void) | undefined;
  let end: Reply | undefined;
  const close = (): void => {
    worker.terminate();
    end = { crash: 'its worker ended' };
    settle?.(end);
  };
  worker.onmessage = ({ data }: MessageEvent<Reply>): void => settle?.(data);
  worker.onerror = worker.onmessageerror = close;
  return {
    close,
    ask: (request) =>
      new Promise((resolve) => {
        settle = resolve;
        if (end) resolve(end);
        else worker.postMessage(request);
      }),
  };
}

function localPort(host: Host): Port {
  return {
    close: () => {},
    async ask(request) {
      // Lets the page draw and take input between calls.
      await new Promise((resolve) => setTimeout(resolve));
      return host.answer(request);
    },
  };
}
