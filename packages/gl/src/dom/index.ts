// IRIS GL in a page: `attach` for one canvas, and the parts from which a desktop builds its windows.
export { type Attachment, type AttachOptions, attach } from './attach.ts';
export { ringBell } from './bell.ts';
export { cursorStyle, drawFrame } from './canvas.ts';
export { Buttons } from './input.ts';
export { openMenu } from './menu.ts';
