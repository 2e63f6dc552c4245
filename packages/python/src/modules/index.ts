import type { System } from '@retro-sgi/desktop/worker';
import { DEVICE, GET, GL } from '@retro-sgi/gl';
import type { NativeModules } from '../runtime/importer.ts';
import { audioopModule } from './audioop.ts';
import { glModule } from './gl.ts';
import { posixModule } from './posix.ts';
import { SOUND_MODULES } from './sound.ts';
import { soundFileModule } from './sound-files.ts';
import { structModule } from './struct.ts';
import { timeModule } from './time.ts';

/** The modules that were written in C, or that hold only constants. `flush` writes out what files are holding back. */
export function nativeModules(system: System, flush: () => void): NativeModules {
  return {
    gl: glModule,
    GL: () => GL,
    DEVICE: () => DEVICE,
    GET: () => GET,
    ...SOUND_MODULES,
    aifc: () => soundFileModule('aifc'),
    sunau: () => soundFileModule('sunau'),
    audioop: audioopModule,
    struct: structModule,
    time: () => timeModule(system, flush),
    posix: () => posixModule(system, flush),
    __future__: () => ({
      division: 1,
      print_function: 1,
      nested_scopes: 1,
      generators: 1,
      with_statement: 1,
      absolute_import: 1,
    }),
  };
}
