// For a page that plays the sound of programs in its workers.
export { createPageSpeaker } from './page.ts';
export { Speaker, type SpeakerPlatform } from './speaker.ts';
