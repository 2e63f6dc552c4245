import type { Mode, Parameter } from '@retro-sgi/shell';
import type { Calibration } from '../storage.ts';

export type Line = readonly [name: Parameter, meaning: string, ...Calibration];

interface Group {
  readonly title: string;
  readonly lines: readonly Line[];
  readonly unusedIn?: readonly Mode[];
  readonly isOpen?: boolean;
}

function nodules(title: string, group: '' | '2' | '3'): Group {
  const offset: Line[] = group === '' ? [] : [[`Off${group}`, 'Offset from the first nodules', -180, 180, 1]];
  const lines: Line[] = [
    [`P${group}`, 'Place round the aperture', -180, 180, 1],
    [`L${group}`, 'Height', -0.5, 2, 0.01],
    [`W1${group}`, 'Width round the aperture', 1, 450, 1],
    [`W2${group}`, 'Width along the spiral', 1, 90, 0.5],
    [`N${group}`, 'Nodules in a turn', 0, 60, 0.1],
    ...offset,
    [`Nstart${group}`, 'Where on the spiral they start', -3600, 3600, 10],
  ];
  return { title, lines, unusedIn: ['GCURVE'], isOpen: group === '' };
}

export const GROUPS: readonly Group[] = [
  {
    title: 'Angles',
    isOpen: true,
    lines: [
      ['alpha', 'Tightness of the spiral; 90 does not grow', 5, 90, 0.1],
      ['alpha2', 'Growth of the aperture alone; 90 is neutral', 80, 100, 0.1],
      ['beta', 'Slope of the spiral; 90 is flat', -90, 90, 0.5],
      ['phi', 'Turn of the aperture in its own plane', -90, 90, 1],
      ['my', 'Tilt of the aperture about the horizontal', -90, 90, 1],
      ['omega', 'Turn of the aperture about the vertical', -90, 90, 1],
    ],
  },
  {
    title: 'Lengths',
    isOpen: true,
    lines: [
      ['A', "Distance from the apex to the aperture's centre", 0, 6, 0.01],
      ['a', 'Half the width of the aperture', 0.02, 4, 0.01],
      ['b', 'Half the height of the aperture', 0.02, 4, 0.01],
      ['Scale', 'Size of the whole', 0.01, 3, 0.01],
    ],
  },
  {
    title: 'Along the spiral',
    isOpen: true,
    lines: [
      ['omin', 'Start', -6000, 1800, 10],
      ['omax', 'End', -1800, 6000, 10],
      ['od', 'Step', 1, 45, 0.5],
    ],
  },
  {
    title: 'Round the aperture',
    isOpen: true,
    unusedIn: ['GCURVE'],
    lines: [
      ['smin', 'Start', -360, 180, 1],
      ['smax', 'End', -180, 360, 1],
      ['sd', 'Step', 1, 45, 0.5],
    ],
  },
  nodules('Nodules', ''),
  nodules('Second nodules', '2'),
  nodules('Third nodules', '3'),
  {
    title: 'Nodule mode',
    unusedIn: ['NORMAL', 'GCURVE'],
    lines: [
      ['Scano', 'Finest step along the spiral', 0.1, 5, 0.1],
      ['Scans', 'Finest step round the aperture', 0.1, 5, 0.1],
      ['Hdo', 'Change of height, as a share of L, that adds a line', 0.01, 1, 0.01],
      ['Hds', 'Change of height, as a share of L, that adds a point', 0.01, 1, 0.01],
    ],
  },
  {
    title: 'Wall',
    lines: [
      ['wall', 'Thickness; above 0, the shell is a closed solid', 0, 0.5, 0.005],
      ['wlen', 'How far back it is hollow; 0 is all the way', 0, 1800, 10],
    ],
  },
  { title: 'Hand and pigment', isOpen: true, lines: [['PigSeed', 'Seed of the pattern', 1, 100, 1]] },
];
