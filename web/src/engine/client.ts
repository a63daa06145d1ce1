// Runs the engine in a worker, one call at a time, so that the page never freezes.
import type { Problem } from '#wasm';
import type { Api, Reply, Request } from './api';

/** Most calls end sooner than this, which is cheaper than starting another worker. */
const GRACE_MS = 200;

interface Call {
  request: Request;
  signal: AbortSignal | undefined;
  resolve: (value: never) => void;
  reject: (reason: unknown) => void;
}

function trouble(cause: string): Problem {
  return { field: null, place: null, cause };
}

/** Not streamed, since some hosts serve wasm with the wrong MIME type. */
async function compile(address: URL): Promise<WebAssembly.Module> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`hashlab.wasm gave status ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

export class Engine {
  #queue: Call[] = [];
  #running: Call | undefined;
  #module: Promise<WebAssembly.Module> | undefined;
  #worker: Worker | undefined;

  /** `home` is the address of a file beside the engine's own. */
  constructor(private readonly home: string) {}

  /** Rejects with a `Problem`, or with the signal's reason. */
  call<M extends keyof Api>(
    method: M,
    args: Parameters<Api[M]>,
    signal?: AbortSignal,
  ): Promise<ReturnType<Api[M]>> {
    return new Promise((resolve, reject) => {
      const call = { request: { method, args }, signal, resolve, reject };
      signal?.addEventListener('abort', () => {
        reject(signal.reason);
        setTimeout(() => this.#running === call && this.#restart(signal.reason), GRACE_MS);
      });
      this.#queue.push(call);
      void this.#next();
    });
  }

  async #next(): Promise<void> {
    while (!this.#running && this.#queue.length > 0) {
      const call = this.#queue.shift();
      if (call?.signal?.aborted) call.reject(call.signal.reason);
      else if (call) await this.#send(call);
    }
  }

  async #send(call: Call): Promise<void> {
    this.#running = call;
    try {
      this.#module ??= compile(new URL('hashlab.wasm', this.home));
      const module = await this.#module;
      if (this.#running !== call) return;
      this.#worker ??= this.#start(module);
      this.#worker.postMessage(call.request);
    } catch (error) {
      this.#module = undefined;
      if (this.#running !== call) return;
      this.#restart(trouble(`the engine could not be loaded: ${(error as Error).message}`));
    }
  }

  #start(module: WebAssembly.Module): Worker {
    const worker = new Worker(new URL('engine.js', this.home), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if ('crash' in data) {
        this.#restart(trouble(`the engine stopped (${data.crash}) and was started again`));
        return;
      }
      if ('value' in data) this.#running?.resolve(data.value as never);
      else this.#running?.reject(data.problem);
      this.#running = undefined;
      void this.#next();
    };
    worker.onerror = (): void => this.#restart(trouble('the engine could not be started'));
    worker.postMessage({ module } satisfies Request);
    return worker;
  }

  #restart(reason: unknown): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#running?.reject(reason);
    this.#running = undefined;
    void this.#next();
  }
}
