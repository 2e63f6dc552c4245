// What the compiler and the run time agree on.

/** Starts the name of every function that a program imports from us, so that none is taken for the C library's. */
export const IMPORT_PREFIX = 'sgi.';
/** Starts the name of everything that a program defines, which may therefore have the name of a library's. */
export const OWN_PREFIX = 'own.';
/** A program that was compiled big-endian exports this. */
export const BIG_ENDIAN_MARK = 'sgi.big_endian';
/** The variable that says how many more recursive calls the present stack will take. */
export const CALL_ROOM = 'sgi.call_room';
