// What the compiler and the run time agree on.

/** Starts the name of every function that a program imports from us, so that none is taken for the C library's. */
export const IMPORT_PREFIX = 'sgi.';

const signature = (result: string, ...parameters: string[]) => ({ result, parameters, variadic: false });

/** The functions of IRIX that the C library lacks, or has with another meaning. */
export const SYSTEM_SIGNATURES = {
  sginap: signature('i32', 'i32'),
  pause: signature('i32'),
  rand: signature('i32'),
  srand: signature('void', 'i32'),
  getpid: signature('i32'),
  getdtablesize: signature('i32'),
};
