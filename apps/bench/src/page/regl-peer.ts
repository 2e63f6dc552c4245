// The scenes in regl, with every buffer ready on the GPU, and transform and lighting in the vertex shader.
import createRegl from 'regl';
import type { Draw } from '../draw.ts';
import { AMBIENT, angleAt, CUBE, LIGHT, MATERIAL, type Scene } from '../scenes.ts';

const HEAD = 'precision highp float; attribute vec3 position, second; varying vec3 shade;';
const PLAIN = `${HEAD} void main() { shade = second; gl_Position = vec4(position.xy, -position.z, 1); }`;
const LIT = `${HEAD}
uniform vec3 offset, diffuse;
uniform vec2 turn;
void main() {
  const vec3 light = vec3(${LIGHT});
  mat3 rotation = mat3(1, 0, 0, 0, turn.x, turn.y, 0, -turn.y, turn.x);
  vec3 normal = rotation * second, place = rotation * position + offset;
  float facing = max(dot(normal, light), 0.0);
  float shine = facing > 0.0 ? pow(max(dot(normal, normalize(light + vec3(0, 0, 1))), 0.0), ${MATERIAL.shininess}.0) : 0.0;
  shade = min(${AMBIENT} + facing * diffuse + shine * vec3(${MATERIAL.specular}), 1.0);
  gl_Position = vec4(place.xy, -place.z, 1);
}`;

interface Placing {
  offset: ArrayLike<number>;
  diffuse: ArrayLike<number>;
  turn: number[];
}

/** Each vertex is listed once for each strip or face that has it, and triangles refer to it. */
function cornersOf({ kind, data, stripLength }: Scene): Uint32Array {
  if (kind === 'cubes')
    return Uint32Array.from({ length: 36 }, (_, at) => 4 * Math.floor(at / 6) + [0, 1, 2, 0, 2, 3][at % 6]);
  const starts = Array.from({ length: data.length / 6 }, (_, at) => at).filter(
    (at) => at % stripLength < stripLength - 2,
  );
  return Uint32Array.from({ length: 3 * starts.length }, (_, at) => starts[Math.floor(at / 3)] + (at % 3));
}

export function prepareRegl(scene: Scene): Draw {
  const { kind, width, height, data } = scene;
  const context = new OffscreenCanvas(1, 1).getContext('webgl', { antialias: false }) as WebGLRenderingContext;
  const regl = createRegl({ gl: context, extensions: ['OES_element_index_uint', 'WEBGL_depth_texture'] });
  const framebuffer = regl.framebuffer({ width, height, depthStencil: true });
  const buffer = regl.buffer(kind === 'cubes' ? CUBE : data);
  const given = (name: keyof Placing) => regl.prop<Placing, keyof Placing>(name);
  const draw = regl({
    framebuffer,
    frag: 'precision highp float; varying vec3 shade; void main() { gl_FragColor = vec4(shade, 1); }',
    attributes: { position: { buffer, size: 3, stride: 24 }, second: { buffer, size: 3, stride: 24, offset: 12 } },
    depth: { func: 'lequal' },
    ...(kind === 'triangles'
      ? { vert: PLAIN, count: data.length / 6 }
      : {
          vert: LIT,
          elements: regl.elements(cornersOf(scene)),
          uniforms: { offset: given('offset'), diffuse: given('diffuse'), turn: given('turn') },
        }),
  });
  const placings: Placing[] =
    kind === 'cubes'
      ? Array.from({ length: data.length / 6 }, (_, at) => ({
          offset: data.subarray(6 * at, 6 * at + 3),
          diffuse: data.subarray(6 * at + 3, 6 * at + 6),
          turn: [1, 0],
        }))
      : [{ offset: [0, 0, 0], diffuse: MATERIAL.diffuse, turn: [1, 0] }];
  const pixels = new Uint32Array(width * height);
  return (frame) => {
    placings.forEach(({ turn }, at) => {
      const radians = ((angleAt(frame) + (at % 90)) * Math.PI) / 180;
      turn[0] = Math.cos(radians);
      turn[1] = Math.sin(radians);
    });
    regl.clear({ framebuffer, color: [0, 0, 0, 0], depth: 1, stencil: 0 });
    draw(placings);
    regl.read({ framebuffer, data: new Uint8Array(pixels.buffer) });
    return pixels;
  };
}
