// The example program of Python's gl manual, line for line.
import * as gl from '@retro-sgi/gl';
import { GL } from '@retro-sgi/gl';

function main(): void {
  gl.foreground();
  gl.prefposition(500, 900, 500, 900);
  gl.winopen('CrissCross');
  gl.ortho2(0.0, 400.0, 0.0, 400.0);
  gl.color(GL.WHITE);
  gl.clear();
  gl.color(GL.RED);
  gl.bgnline();
  gl.v2f(0.0, 0.0);
  gl.v2f(400.0, 400.0);
  gl.endline();
  gl.bgnline();
  gl.v2f(400.0, 0.0);
  gl.v2f(0.0, 400.0);
  gl.endline();
  gl.sleep(5);
}

main();
