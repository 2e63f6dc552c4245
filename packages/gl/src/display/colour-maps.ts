import { fail } from '../core/errors.ts';
import { MAX_BLINKS } from '../core/machine.ts';
import { packColour } from '../core/math.ts';
import { MAP_ROWS, MAP_START } from '../raster/types.ts';

const rgb = (red: number, green: number, blue: number): number => packColour(red, green, blue, 0);

const PRIMARIES = Array.from({ length: 8 }, (_, bits) =>
  rgb(bits & 1 ? 255 : 0, bits & 2 ? 255 : 0, bits & 4 ? 255 : 0),
);
const MUTED = [
  rgb(85, 85, 85),
  rgb(198, 113, 113),
  rgb(113, 198, 113),
  rgb(142, 142, 56),
  rgb(113, 113, 198),
  rgb(142, 56, 142),
  rgb(56, 142, 142),
  rgb(170, 170, 170),
];
const GREYS_START = 32;
const CUBE_START = 56;

/** The map of an IRIS desktop: 8 primaries, 8 muted colours, 24 greys and a cube of 5 reds, 8 greens and 5 blues. */
function defaultMaps(): Uint32Array {
  const maps = new Uint32Array(MAP_ROWS * 256);
  const level = (step: number, steps: number): number => Math.floor((step * 255) / steps);
  maps.set([...PRIMARIES, ...MUTED]);
  for (let step = 0; step < 24; step++) maps[GREYS_START + step] = level(step + 1, 25) * rgb(1, 1, 1);
  for (let cell = 0; cell < 200; cell++) {
    maps[CUBE_START + cell] = rgb(level((cell >> 3) % 5, 4), level(cell & 7, 7), level(Math.floor(cell / 40), 4));
  }
  const [black, red, , , , , , white] = PRIMARIES;
  for (const start of [MAP_START.overlay, MAP_START.underlay, MAP_START.popup])
    maps.set([black, red, black, white], start);
  maps.set([black, red, white, red], MAP_START.cursor);
  for (let value = 0; value < 256; value++) maps[MAP_START.gamma + value] = value * rgb(1, 1, 1);
  return maps;
}

interface Blink {
  readonly rate: number;
  readonly colour: number;
  readonly since: number;
  isOn: boolean;
}

/** Every colour map, and the gamma ramp. An entry is a place in one table, as MAP_START lays it out. */
export class ColourMaps {
  /** As the program set them. */
  readonly entries = defaultMaps();
  /** As the screen has them now, blinks included. */
  readonly shown = this.entries.slice();
  version = 0;
  correctsGamma = false;
  private readonly blinks = new Map<number, Blink>();

  set(entry: number, colour: number): void {
    this.entries[entry] = colour;
    if (!this.blinks.get(entry)?.isOn) this.show(entry, colour);
  }

  private show(entry: number, colour: number): void {
    if (this.shown[entry] === colour) return;
    this.shown[entry] = colour;
    this.version++;
  }

  resetPrimaries(): void {
    this.stopBlinking();
    for (const [index, colour] of PRIMARIES.entries()) this.set(index, colour);
  }

  get isBlinking(): boolean {
    return this.blinks.size > 0;
  }

  blink(entry: number, colour: number, rate: number, retrace: number): void {
    this.stopBlinking([entry]);
    if (this.blinks.size >= MAX_BLINKS) fail(`can blink at most ${MAX_BLINKS} colours; stop one with a rate of 0.`);
    this.blinks.set(entry, { rate, colour, since: retrace, isOn: false });
  }

  stopBlinking(entries: Iterable<number> = this.blinks.keys()): void {
    for (const entry of entries) {
      this.blinks.delete(entry);
      this.show(entry, this.entries[entry]);
    }
  }

  tick(retrace: number): void {
    for (const [entry, blink] of this.blinks) {
      blink.isOn = Math.floor((retrace - blink.since) / blink.rate) % 2 === 1;
      this.show(entry, blink.isOn ? blink.colour : this.entries[entry]);
    }
  }
}
