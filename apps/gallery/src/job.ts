/** What a worker is to run: a module of the gallery, or a program in one of the other languages. */
export type Job =
  | { readonly module: string }
  | { readonly wasm: string | Uint8Array<ArrayBuffer> }
  | { readonly python: string }
  | { readonly tcl: string };

/** A job with the files that it sees. Python and Tcl are read from those. */
export interface Launch {
  readonly job: Job;
  readonly argv: readonly string[];
  readonly files?: Readonly<Record<string, Uint8Array>>;
}
