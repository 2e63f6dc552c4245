export interface Demo {
  /** The name of its file in `demos/`, and of its link. */
  readonly id: string;
  readonly title: string;
  readonly description: string;
}

export const DEMOS: readonly Demo[] = [
  {
    id: 'crisscross',
    title: 'CrissCross',
    description: "The example of Python's gl manual: a red X, for five seconds.",
  },
  {
    id: 'solid',
    title: 'Solid',
    description: 'Two tetrahedra through each other, z-buffered. Drag to turn them; Esc quits.',
  },
  { id: 'trackball', title: 'Trackball', description: "A knot on libgutil's trackball. Drag to turn it." },
  {
    id: 'arm',
    title: 'Robot arm',
    description: 'A TkSM cell. Click a part to stop or start its joint, and drag to turn the view.',
  },
  { id: 'colours', title: 'Colours', description: 'One colour in five models. Drag any slider.' },
  { id: 'turtle', title: 'Turtle', description: 'Snowflakes in turtle graphics. Click for more detail.' },
  {
    id: 'viewer',
    title: 'Image viewer',
    description: 'An SGI image and its histogram. Drop an .rgb file on the page.',
  },
  {
    id: 'sound',
    title: 'Sound',
    description: 'A synthesiser, a recorder and an oscilloscope. Play the keys from A to K.',
  },
];
