import type * as REGL from 'regl';
import createRegl from 'regl';
import { Drawer } from './draw.ts';
import { CONSTANT_FRAGMENT, COVER_VERTEX, DEPTH_FRAGMENT, DISPLAY_FRAGMENT } from './shaders.ts';
import { TextureCache } from './textures.ts';

const EXTENSIONS = ['WEBGL_depth_texture', 'EXT_blend_minmax'];
const DISPLAY_UNIFORMS = ['normal', 'overlay', 'underlay', 'popup', 'maps', 'mapStart', 'indexCount', 'upsideDown'];

type Properties = Record<string, unknown>;
type Command = (properties: Properties, body?: () => void) => void;

/** One WebGL context and what all windows share in it. Browsers allow a page only a few contexts. */
export class Device {
  readonly canvas: OffscreenCanvas;
  readonly gl: WebGLRenderingContext;
  readonly regl: REGL.Regl;
  readonly textures: TextureCache;
  readonly drawer: Drawer;
  /** Turns planes into colours. There is a shader for each set of features, since most windows use few. */
  readonly display: (features: readonly string[], properties: Properties) => void;
  readonly packDepth: Command;
  /** Adds `colour` wherever one bit of the stencil is set. */
  readonly addStencilBit: Command;
  /** Sets the scissor and the masks for the clears in its body. */
  readonly masked: Command;

  /** Returns null where there is no WebGL, or it lacks what the back end needs. */
  static open(): Device | null {
    if (typeof OffscreenCanvas === 'undefined') return null;
    const canvas = new OffscreenCanvas(1, 1);
    const gl = canvas.getContext('webgl', { antialias: false, depth: false });
    const precise = gl?.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, gl.HIGH_FLOAT)?.precision ?? 0;
    return gl && precise >= 23 && EXTENSIONS.every((name) => gl.getExtension(name)) ? new Device(canvas, gl) : null;
  }

  private constructor(canvas: OffscreenCanvas, gl: WebGLRenderingContext) {
    this.canvas = canvas;
    this.gl = gl;
    const regl = createRegl({ gl, extensions: EXTENSIONS, pixelRatio: 1 });
    this.regl = regl;
    this.textures = new TextureCache(regl);
    this.drawer = new Drawer(regl, this.textures);

    const property = (name: string) => regl.prop<Properties, string>(name);
    const command = (description: Properties): Command => regl(description as REGL.DrawConfig) as unknown as Command;
    const cover = (frag: string, uniforms: string[], more: Properties = {}): Command =>
      command({
        vert: COVER_VERTEX,
        frag,
        attributes: { corner: [-1, -1, 3, -1, -1, 3] },
        count: 3,
        depth: { enable: false },
        framebuffer: property('framebuffer'),
        uniforms: { upsideDown: false, ...Object.fromEntries(uniforms.map((name) => [name, property(name)])) },
        ...more,
      });

    const displays = new Map<string, Command>();
    this.display = (features, properties) => {
      const defines = features.map((feature) => `#define ${feature}\n`).join('');
      const display =
        displays.get(defines) ??
        cover(defines + DISPLAY_FRAGMENT, DISPLAY_UNIFORMS, { viewport: property('viewport') });
      displays.set(defines, display);
      display(properties);
    };
    this.packDepth = cover(DEPTH_FRAGMENT, ['depths']);
    this.addStencilBit = cover(CONSTANT_FRAGMENT, ['colour'], {
      stencil: { enable: true, func: property('test') },
      blend: { enable: true, func: { src: 'one', dst: 'one' } },
    });
    this.masked = command({
      framebuffer: property('framebuffer'),
      scissor: { enable: true, box: property('box') },
      colorMask: property('colourMask'),
      stencil: { mask: property('stencilMask') },
    });
  }
}
