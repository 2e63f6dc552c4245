// The functions that the run time gives a program, with the signatures that WebAssembly sees.

import type { CallType } from '@retro-sgi/gl/table';
import { AUDIO_FUNCTIONS } from '../audio/header.ts';
import { GUTIL_FUNCTIONS } from '../gutil/table.ts';
import { C_CALLS, TYPEDEFS } from '../headers/gl.ts';
import { SYSTEM_SIGNATURES } from '../runtime/names.ts';
import type { Signature } from './ir.ts';

/** The bindings take every integer and pointer as 32 bits, and narrow them by the table. */
function lowered({ base, role, dimensions }: CallType): string {
  return dimensions.length === 0 && role !== 'out' ? loweredName(TYPEDEFS[base] ?? base) : 'i32';
}

const loweredName = (type: string): string => (['float', 'double', 'void'].includes(type) ? type : 'i32');

export const IMPORTS: ReadonlyMap<string, Signature> = new Map<string, Signature>([
  ...C_CALLS.map(({ name, result, parameters }): [string, Signature] => {
    const fixed = parameters.filter(({ base }) => base !== '...');
    return [
      name,
      { result: lowered(result), parameters: fixed.map(lowered), variadic: fixed.length < parameters.length },
    ];
  }),
  ...[...GUTIL_FUNCTIONS.values(), ...AUDIO_FUNCTIONS].map(({ name, result, parameters }): [string, Signature] => [
    name,
    { result: loweredName(result), parameters: parameters.map(loweredName), variadic: false },
  ]),
  ...Object.entries(SYSTEM_SIGNATURES),
]);
