// The inner loops are in WebAssembly too, built from kernel/. They give the very pixels that the TypeScript gives.

export const PAGE_BYTES = 2 ** 16;

export const memoryOf = (bytes: number): WebAssembly.Memory => new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });

export const compileKernel = (base64: string): WebAssembly.Module => new WebAssembly.Module(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
