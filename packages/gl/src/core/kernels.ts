// The inner loops are in WebAssembly too, built from kernel/. They give the very pixels that the TypeScript gives.

export const PAGE_BYTES = 2 ** 16;

export const memoryOf = (bytes: number): WebAssembly.Memory =>
  new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });

export function compileKernel(hex: string): WebAssembly.Module {
  const bytes = new Uint8Array(hex.length / 2).map((_, at) => Number.parseInt(hex.slice(2 * at, 2 * at + 2), 16));
  return new WebAssembly.Module(bytes);
}
