// A worker that compiles C. It lives on, so that the compiler is loaded once.
import { compileFiles } from '@retro-sgi/cc/memory';

export type Answer =
  { readonly loaded: number } | { readonly wasm: Uint8Array<ArrayBuffer> } | { readonly error: string };

addEventListener('message', async ({ data, ports: [port] }: MessageEvent<Record<string, Uint8Array>>) => {
  const answer = (message: Answer): void => port.postMessage(message);
  try {
    answer({ wasm: await compileFiles(data, { onProgress: (loaded) => answer({ loaded }) }) });
  } catch (error) {
    const { name, message } = error as Error;
    answer({ error: name === 'CompileError' ? message : `The compiler could not be loaded: ${message}` });
  }
});
