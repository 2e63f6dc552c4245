// The flags that make Clang take what the IRIX compiler took.

export const HEADER_ROOT = '/irix';
/** Holds the headers that stand in front of the system's, to hide names or to make up for ones that are missing. */
export const SHIM_ROOT = '/shims';

const DIALECT = [
  '-std=gnu89',
  '-fgnuc-version=4.2.1',
  '-fwritable-strings',
  '-fcommon',
  // What was undefined but worked must go on working.
  '-relaxed-aliasing',
  '-fwrapv',
  '-fwrapv-pointer',
  '-fno-delete-null-pointer-checks',
  '-fno-finite-loops',
  '-ftrivial-auto-var-init=zero',
  '-no-enable-noundef-analysis',
  // A crash should name every caller. The engine inlines for itself, and keeps the names.
  '-fno-inline',
  // exit() was often called without its status, and the others are ours.
  ...[
    'exit',
    'abort',
    'rand',
    'srand',
    'vfork',
    'setjmp',
    '_setjmp',
    'sigsetjmp',
    'longjmp',
    '_longjmp',
    'siglongjmp',
  ].map((name) => `-fno-builtin-${name}`),
  // These returned an int, as programs that centre text with `-strlen(s) / 2` need.
  ...['strlen', 'strspn', 'strcspn', 'fread', 'fwrite'].map((name) => `-fno-builtin-${name}`),
  '-w',
  ...[
    'return-mismatch',
    'return-type',
    'int-conversion',
    'incompatible-pointer-types',
    'incompatible-function-pointer-types',
  ].map((warning) => `-Wno-${warning}`),
  ...['-ferror-limit', '200'],
  '-fdiagnostics-print-source-range-info',
  ...['sgi', '__sgi', 'unix', '__unix', 'mips', '__mips', 'LANGUAGE_C', '_LANGUAGE_C', '_WASI_EMULATED_MMAN'].map(
    (name) => `-D${name}`,
  ),
];

const WASM = ['-triple', 'wasm32-unknown-wasip1'];

/** A front end for MIPS lays out bit-fields and folds constants as IRIX's did. The linker does the rest. */
const BIG_ENDIAN = [
  ...['-triple', 'mips-unknown-elf'],
  ...Object.entries({ __wasi__: 1, __wasm32__: 1, __SIZE_TYPE__: 'unsigned long', __PTRDIFF_TYPE__: 'long' }).flatMap(
    ([name, value]) => [`-U${name}`, `-D${name}=${value}`],
  ),
  // These would become instructions that write little-endian numbers.
  ...['frexp', 'frexpf', 'modf', 'modff'].map((name) => `-fno-builtin-${name}`),
];

const SYSTEM_INCLUDES = [SHIM_ROOT, HEADER_ROOT, '/usr/include', '/usr/include/wasm32-wasip1'].flatMap((folder) => [
  '-isystem',
  folder,
]);

/** The optimiser must not see the calls until they have been made to fit. */
export const UNOPTIMISED_IR = ['-O2', '-disable-llvm-passes', '-emit-llvm', '-disable-free'];

export function dialectFlags(bigEndian: boolean): string[] {
  return [...(bigEndian ? BIG_ENDIAN : WASM), ...DIALECT, ...SYSTEM_INCLUDES];
}
