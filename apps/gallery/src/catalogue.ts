/** What to do, and what comes of it. With a key's code, it is also a button that presses the key. */
export type Control = readonly [action: string, effect: string, code?: string];

export interface Demo {
  /** The name of its file in `demos/`, and of its link. */
  readonly id: string;
  readonly language: keyof typeof LANGUAGES;
  readonly title: string;
  readonly description: string;
  readonly controls: readonly Control[];
}

/** By the ending of a file's name. */
export const LANGUAGES = { ts: 'TypeScript', c: 'K&R C', py: 'Python' };

const TURN: Control = ['Drag', 'turn it'];

// biome-ignore format: a table
export const DEMOS: readonly Demo[] = [
  { id: 'shells', language: 'ts', title: 'Seashells', description: "Shells grown by ShellyLib's formula, with their pigment as a texture.",
    controls: [TURN, ['Space', 'the next shell', 'Space'], ['Right button', 'a menu of all']] },
  { id: 'colonnade', language: 'ts', title: 'Colonnade', description: 'A walk without end, with two lights, mipmapped marble and fog.',
    controls: [['Hold', 'look to that side'], ['F', 'fog on or off', 'KeyF']] },
  { id: 'cycle', language: 'c', title: 'Colour cycle', description: 'The picture is drawn once. All that moves is the colour map, as on an IRIS.',
    controls: [['Click', 'another palette'], ['Space', 'more petals', 'Space']] },
  { id: 'nurbs', language: 'ts', title: 'NURBS', description: 'A surface with a round hole trimmed out. Picking finds the control point that you press.',
    controls: [['Drag a point', 'raise or lower it'], ['Drag elsewhere', 'turn it'], ['T', 'the trim on or off', 'KeyT']] },
  { id: 'paint', language: 'c', title: 'Paint', description: 'Rubber bands in the overlay planes, and pop-up menus.',
    controls: [['Drag', 'draw'], ['Click a swatch', 'choose an ink'], ['Right button', 'tools, inks and undo']] },
  { id: 'wire', language: 'c', title: 'Hopf rings', description: 'Circles that are all linked, in depth-cued lines on three ramps of the colour map.',
    controls: [TURN] },
  { id: 'arm', language: 'ts', title: 'Robot arm', description: 'A TkSM cell: each part is a child of the one that carries it.',
    controls: [['Click a part', 'stop or start its joint'], ['Drag', 'turn the view']] },
  { id: 'pendulum', language: 'py', title: 'Harmonograph', description: 'Two dying pendulums move the pen, in the Python of 1994.',
    controls: [['Click', 'another tuning']] },
  { id: 'sound', language: 'ts', title: 'Sound', description: "A synthesiser, a recorder and an oscilloscope, on IRIX's audio library.",
    controls: [['Click, or A to K', 'play a note'], ['R', 'record', 'KeyR'], ['P', 'play that back', 'KeyP']] },
  { id: 'trackball', language: 'ts', title: 'Trackball', description: "A trefoil knot on libgutil's trackball, lit with its shading calls.",
    controls: [TURN] },
  { id: 'solid', language: 'ts', title: 'Solid', description: 'Two tetrahedra through each other, which only a z-buffer can sort out.',
    controls: [TURN] },
  { id: 'viewer', language: 'ts', title: 'Image viewer', description: 'An SGI image and the histogram of its luminance.',
    controls: [['Drop an .rgb file', 'see your own']] },
  { id: 'colours', language: 'ts', title: 'Colours', description: "One colour in five of libgutil's models.",
    controls: [['Drag a slider', 'move the others too']] },
  { id: 'turtle', language: 'ts', title: 'Turtle', description: "Snowflakes in libgutil's turtle graphics.",
    controls: [['Click', 'more detail']] },
  { id: 'crisscross', language: 'ts', title: 'CrissCross', description: "The example of Python's gl manual: a red X, for five seconds.",
    controls: [] },
];
