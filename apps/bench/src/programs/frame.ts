// The twin of frame.c.
import { prepare } from '../draw.ts';
import { triangles } from '../scenes.ts';

const [frames, rounds] = process.argv.slice(-2).map(Number);
const draw = prepare(triangles());
for (let frame = 1; frame <= frames * rounds; frame++) {
  draw(frame);
  if (frame % frames === 0) console.log('');
}
