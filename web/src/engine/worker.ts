import { initSync } from '#wasm';
import { isProblem } from '../problem';
import { api, type Reply, type Request } from './api';

function answer(call: () => unknown): Reply {
  try {
    return { value: call() };
  } catch (thrown) {
    return isProblem(thrown) ? { problem: thrown } : { crash: String(thrown) };
  }
}

self.onmessage = ({ data }: MessageEvent<Request>): void => {
  if ('module' in data) initSync({ module: data.module });
  else self.postMessage(answer(() => Reflect.apply(api[data.method], api, data.args)));
};
