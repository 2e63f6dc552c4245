// The one machine that every query describes.

export const SCREEN_WIDTH = 1280;
export const SCREEN_HEIGHT = 1024;
export const RETRACE_RATE = 60;
export const RETRACE_MILLISECONDS = 1000 / RETRACE_RATE;

export const INDEX_PLANES = 12;
export const MULTIMAP_PLANES = 8;
export const MULTIMAP_COUNT = 16;
export const OVERLAY_PLANES = 8;
export const POPUP_PLANES = 2;
export const STENCIL_PLANES = 8;
export const ACCUMULATION_PLANES = 16;
export const DEPTH_PLANES = 24;
export const DEPTH_MIN = -0x800000;
export const DEPTH_MAX = 0x7fffff;
export const MULTISAMPLES = 4;

export const CLIP_PLANES = 6;
export const MAX_BLINKS = 20;
export const MAX_NURBS_ORDER = 8;
export const MAX_WINDOW_SIDE = 4096;
export const MAX_WINDOWS = 256;
export const MAX_TEXTURE_SIDE = 4096;
/** The most pixels or texels that one call moves. */
export const MAX_PIXELS = 2 ** 24;
export const MAX_POLYGON_VERTICES = 65536;
