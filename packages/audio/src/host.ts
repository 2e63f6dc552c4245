// For code that runs programs: which engine plays their sound, and how they wait for it.
export { readinessOf } from './api/select.ts';
export { drainAll } from './engine/channel.ts';
export { ClockedEngine, type ClockedOptions } from './engine/clocked.ts';
export { type AudioHost, type Engine, setAudioHost, sharedEngine } from './engine/host.ts';
