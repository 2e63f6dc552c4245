import { AUDIO_HEADER } from '../audio/header.ts';
import { GUTIL_HEADERS } from '../gutil/headers.ts';
import { DEVICE_HEADER, GET_HEADER, GL_HEADER } from './gl.ts';
import { omissible } from './parts.ts';

const FLOAT_FUNCTIONS = [
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
  'sqrt',
  'exp',
  'log',
  'log10',
  'ceil',
  'floor',
  'trunc',
];

/** IRIX's single-precision maths, such as `fsin`, by the standard function that each stands for. */
export const FLOAT_MATHS: ReadonlyMap<string, string> = new Map(
  FLOAT_FUNCTIONS.map((name) => [`f${name}`, `${name}f`]),
);

const GL_HEADERS = {
  'gl.h': GL_HEADER,
  'device.h': DEVICE_HEADER,
  'get.h': GET_HEADER,
  'feed.h': GL_HEADER,
  ...GUTIL_HEADERS,
};

/** The headers that programs see before those of the C library, by path. */
export const HEADERS: Readonly<Record<string, string>> = {
  ...GL_HEADERS,
  ...Object.fromEntries(Object.entries(GL_HEADERS).map(([name, text]) => [`gl/${name}`, text])),
  'audio.h': AUDIO_HEADER,
  'dmedia/audio.h': AUDIO_HEADER,
  // Programs divide rand() by 32767 without asking.
  'stdlib.h': '#include_next <stdlib.h>\n#undef RAND_MAX\n#define RAND_MAX 32767\n',
  'math.h': [
    '#include_next <math.h>',
    ...[...FLOAT_MATHS.keys()].map((name) => omissible(name, `extern float ${name}(float)`)),
    // IRIX declared these here too. Undeclared, they would be taken to return int.
    omissible('drand48', 'extern double drand48(void)'),
    omissible('atof', 'extern double atof(const char *)'),
    '',
  ].join('\n'),
};
