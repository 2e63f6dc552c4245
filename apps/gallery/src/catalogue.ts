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
];
