// One C file to LLVM's text form, in the dialect of the IRIX compiler.

import { HEADERS } from '../headers/index.ts';
import { OMIT_PREFIX } from '../headers/parts.ts';
import { CompileError } from './error.ts';
import { type Files, runTool } from './toolchain.ts';

const HEADER_ROOT = '/irix';

const DIALECT = [
  '-std=gnu89',
  '-funsigned-char',
  '-fwritable-strings',
  '-fcommon',
  // What was undefined but worked must go on working.
  '-fno-strict-aliasing',
  '-fwrapv',
  '-fno-delete-null-pointer-checks',
  '-fno-finite-loops',
  '-ftrivial-auto-var-init=zero',
  ...['-Xclang', '-no-enable-noundef-analysis'],
  // exit() was often called without its status, and rand is ours.
  ...['exit', 'rand', 'srand'].map((name) => `-fno-builtin-${name}`),
  '-w',
  '-ferror-limit=8',
  ...[
    'return-mismatch',
    'return-type',
    'int-conversion',
    'incompatible-pointer-types',
    'incompatible-function-pointer-types',
  ].map((warning) => `-Wno-${warning}`),
  ...['sgi', '__sgi', 'unix', '__unix', 'mips', '__mips', 'LANGUAGE_C', '_LANGUAGE_C'].map((name) => `-D${name}`),
];

/** The optimiser must not see the calls until they have been made to fit. */
const UNOPTIMISED_IR = ['-O2', '-Xclang', '-disable-llvm-passes', '-fno-discard-value-names', '-S', '-emit-llvm'];

/** Flags that withdraw whichever of our declarations, or of the compiler's built-in ones, its errors blame. */
function withdrawals(messages: string): string[] {
  const ours = new RegExp(`^${HEADER_ROOT}/([\\w/.]+):(\\d+):\\d+: (?:note|error)`, 'gm');
  const lines = Array.from(messages.matchAll(ours), ([, file, line]) => HEADERS[file]?.split('\n')[Number(line) - 1]);
  const omissions = lines.flatMap((line = '') => new RegExp(`/\\* (${OMIT_PREFIX}\\w+)`).exec(line)?.[1] ?? []);
  const redefined = Array.from(
    messages.matchAll(/error: redefinition of '(\w+)' as different kind/g),
    ([, name]) => name,
  );
  return [...omissions.map((name) => `-D${name}`), ...redefined.map((name) => `-fno-builtin-${name}`)];
}

/** Old compilers allowed a `register` array, or its address. The word is only a hint, so it can go. */
function withoutRegister(source: string | Uint8Array): Uint8Array {
  const text = Buffer.from(source).toString('latin1');
  // With no type after it, `register` meant an int.
  const plain = text.replace(/"(?:[^"\\\n]|\\.)*"|\bregister\b(?=(\s+\w+[\s*(]+[\w*])?)/g, (word, type?: string) =>
    word === 'register' ? (type ? '' : 'int').padEnd(word.length) : word,
  );
  return Buffer.from(plain, 'latin1');
}

/** Where the program and the modern compiler disagree about a name or a keyword, the program wins on another try. */
export async function translate(
  source: string,
  files: Files,
  flags: readonly string[],
  lacksRegister = false,
): Promise<string> {
  const headers = Object.entries(HEADERS).map(([name, text]) => [`${HEADER_ROOT}/${name}`, text] as const);
  const command = ['clang', ...DIALECT, ...UNOPTIMISED_IR, ...flags, '-isystem', HEADER_ROOT, '-xc', source] as const;
  const { output, messages } = await runTool(command, new Map([...files, ...headers]));
  if (output) return Buffer.from(output).toString('latin1');

  const moreFlags = withdrawals(messages).filter((flag) => !flags.includes(flag));
  if (moreFlags.length > 0) return translate(source, files, [...flags, ...moreFlags], lacksRegister);
  if (!lacksRegister && messages.includes('address of register variable')) {
    return translate(
      source,
      new Map([...files].map(([path, content]) => [path, withoutRegister(content)])),
      flags,
      true,
    );
  }
  throw new CompileError(messages.replaceAll(`${HEADER_ROOT}/`, '').trimEnd());
}
