// The common cases of src/raster/soft/{shade,texture,filter}.ts, four pixels at a time. Colours are worked out in
// single precision. Where that could round the other way, the pixel is listed for the caller to do in full.
#include "scan.h"

// src/raster/soft/kernel.ts writes these. A level has one more column and row, which repeat its first, so that the
// four texels round a point are two pairs.
typedef struct {
  const int32_t *texels;
  int32_t width, height;
} Level;

typedef struct {
  int32_t clamps_s, clamps_t, magnifies_smoothly, minifies_smoothly, mixes_levels, needs_scale, last_level, is_decal, has_fog, has_alpha;
  float fog[3];
  Level levels[];
} Texturing;

typedef struct {
  f32x4 red, green, blue, alpha;
} Colours;

// Several times the error of single precision on a scale of 255.
#define DOUBT 0.0004f
static const i32x4 LANES = {0, 1, 2, 3};

INLINE Four field_at(const Plane *plane, int lane, Four x, double y) {
  double origin = plane->origin[lane], per_x = plane->per_x[lane], up = plane->per_y[lane] * y;
  return (Four){origin + per_x * x.low + up, origin + per_x * x.high + up};
}

// Green and blue stay where they are in the word, which spares a shift. `scale_down` undoes that, exactly.
INLINE Colours unpack(i32x4 words, bool has_alpha) {
#define CHANNEL(bits) __builtin_convertvector(bits, f32x4)
  return (Colours){CHANNEL(words & 0xff), CHANNEL(words & 0xff00), CHANNEL(words & 0xff0000), has_alpha ? CHANNEL((i32x4)wasm_u32x4_shr(words, 24)) : (f32x4){}};
}

INLINE Colours scale_down(Colours texel, float scale, bool has_alpha) {
  return (Colours){texel.red * scale, texel.green * (scale / 0x100), texel.blue * (scale / 0x10000), has_alpha ? texel.alpha * scale : (f32x4){} + 255 * scale};
}

INLINE Colours mix(Colours from, Colours to, f32x4 share) {
#define MIX(channel) from.channel + (to.channel - from.channel) * share
  return (Colours){MIX(red), MIX(green), MIX(blue), MIX(alpha)};
}

// The texel at or before a coordinate. Adding 1.5 * 2^20 leaves that in the high word, and the fraction in the low.
INLINE i32x4 split(Four place, int size, bool clamps, bool smoothly, f32x4 *fraction) {
  double inset = smoothly ? 0.5 : 0;
  f64x2 low = place.low * (double)size, high = place.high * (double)size;
  if (clamps) low = clamp2(low, inset, size - 0.5), high = clamp2(high, inset, size - 0.5);
  if (!smoothly) return low_bits(floor2(low), floor2(high)) & (size - 1);
  i32x4 first = (i32x4)(low + (0x1.8p20 - 0.5)), second = (i32x4)(high + (0x1.8p20 - 0.5));
  *fraction = __builtin_convertvector((i32x4)wasm_u32x4_shr(__builtin_shufflevector(first, second, 0, 2, 4, 6), 1), f32x4) * 0x1p-31f;
  return __builtin_shufflevector(first, second, 1, 3, 5, 7) & (size - 1);
}

INLINE Colours sample_row(const int32_t *const at[4], int offset, f32x4 across, bool has_alpha) {
  i32x4 first = wasm_v128_load64_lane(at[1] + offset, wasm_v128_load64_zero(at[0] + offset), 1);
  i32x4 second = wasm_v128_load64_lane(at[3] + offset, wasm_v128_load64_zero(at[2] + offset), 1);
  return mix(unpack(__builtin_shufflevector(first, second, 0, 2, 4, 6), has_alpha), unpack(__builtin_shufflevector(first, second, 1, 3, 5, 7), has_alpha), across);
}

INLINE Colours sample(const Texturing *texturing, const Level *level, Four s, Four t, bool smoothly, bool has_alpha) {
  f32x4 across, up;
  int pitch = level->width + 1;
  i32x4 column = split(s, level->width, texturing->clamps_s, smoothly, &across), row = split(t, level->height, texturing->clamps_t, smoothly, &up);
  i32x4 bytes = (int32_t)level->texels + ((row * pitch + column) << 2);
  const int32_t *const at[4] = {(int32_t *)bytes[0], (int32_t *)bytes[1], (int32_t *)bytes[2], (int32_t *)bytes[3]};
  if (!smoothly) return unpack((i32x4){*at[0], *at[1], *at[2], *at[3]}, has_alpha);
  return mix(sample_row(at, 0, across, has_alpha), sample_row(at, pitch, across, has_alpha), up);
}

// Half the logarithm to base 2, as whole levels and a share, to about 1e-7.
INLINE f32x4 level_share(f32x4 squared, i32x4 *whole) {
  i32x4 exponent = ((i32x4)squared - 0x3f3504f3) >> 23;
  f32x4 mantissa = (f32x4)((i32x4)squared - (exponent << 23)), ratio = (mantissa - 1) / (mantissa + 1), square = ratio * ratio;
  f32x4 share = ratio * (1.44269504f + square * (0.48089835f + square * (0.28853901f + square * (0.20609929f + square * 0.16029945f))));
  share += __builtin_convertvector(exponent & 1, f32x4) * 0.5f;
  i32x4 is_below = share < 0;
  *whole = (exponent >> 1) + is_below;
  return share - __builtin_convertvector(is_below, f32x4);
}

INLINE f32x4 absolute(f32x4 value) { return (f32x4)wasm_f32x4_abs((v128_t)value); }
INLINE f32x4 larger(f32x4 a, f32x4 b) { return (f32x4)wasm_f32x4_pmax((v128_t)a, (v128_t)b); }
INLINE f32x4 smaller(f32x4 a, f32x4 b) { return (f32x4)wasm_f32x4_pmin((v128_t)a, (v128_t)b); }
INLINE f32x4 all(float value) { return (f32x4){value, value, value, value}; }

INLINE f64x2 squared_step(const Level *base, f64x2 slope, double q_slope, f64x2 s, f64x2 t) {
  f64x2 u = (slope[0] - s * q_slope) * (double)base->width, v = (slope[1] - t * q_slope) * (double)base->height;
  return u * u + v * v;
}

INLINE f64x2 squared_scale(const Level *base, const Plane *place, const Plane *q_fog, f64x2 s, f64x2 t, f64x2 inverse_q) {
  f64x2 across = squared_step(base, place->per_x, q_fog->per_x[0], s, t), up = squared_step(base, place->per_y, q_fog->per_y[0], s, t);
  return (f64x2)wasm_f64x2_pmax((v128_t)across, (v128_t)up) * inverse_q * inverse_q;
}

// Neighbours nearly always share a level. Those that do not are done in turn.
INLINE Colours sample_scaled(const Texturing *texturing, Four s, Four t, Four scale, i32x4 wanted, i32x4 *doubts, bool has_alpha) {
  i32x4 level, is_minified = __builtin_shufflevector((i32x4)(scale.low > 1), (i32x4)(scale.high > 1), 0, 2, 4, 6);
  f32x4 share = level_share(smaller(larger(single(scale), all(1)), all(1e30f)), &level);
  if (!texturing->mixes_levels) {
    *doubts |= (absolute(share - 0.5f) < 1e-5f) & (level < texturing->last_level);
    level -= share >= 0.5f;
  }
  share = (f32x4)((i32x4)share & (level < texturing->last_level));
  level = choose(is_minified, choose(level < texturing->last_level, level, LANES * 0 + texturing->last_level), LANES * 0 - 1);
  Colours result = {};
  for (int left = wasm_i32x4_bitmask((v128_t)wanted); left;) {
    int chosen = level[__builtin_ctz(left)];
    bool smoothly = chosen < 0 ? texturing->magnifies_smoothly : texturing->minifies_smoothly;
    Colours found = sample(texturing, &texturing->levels[most(chosen, 0)], s, t, smoothly, has_alpha);
    if (texturing->mixes_levels && chosen >= 0 && chosen < texturing->last_level)
      found = mix(found, sample(texturing, &texturing->levels[chosen + 1], s, t, smoothly, has_alpha), share);
    i32x4 has_it = level == chosen;
#define KEEP(channel) (f32x4) choose(has_it, (i32x4)found.channel, (i32x4)result.channel)
    result = (Colours){KEEP(red), KEEP(green), KEEP(blue), KEEP(alpha)};
    left &= ~wasm_i32x4_bitmask((v128_t)has_it);
  }
  return result;
}

// Rounds into the low bits, and notes in `error` how near to a half the value came.
INLINE i32x4 to_byte(f32x4 value, f32x4 *error) {
  f32x4 shifted = value + 0x1.8p23f;
  *error = larger(*error, absolute(value - (shifted - 0x1.8p23f)));
  return (i32x4)shifted;
}

INLINE int32_t *paint(const Target *target, const Texturing *texturing, const Triangle *triangle, int32_t *doubtful, const int32_t *full, int *row, bool is_plain, bool has_alpha) {
  Edges lower = edges_of(triangle, false), upper = edges_of(triangle, true);
  Plane z = fit_plane(triangle, Z), red_green = fit_plane(triangle, RED), blue_alpha = fit_plane(triangle, BLUE);
  Plane place = fit_plane(triangle, TEX_S), q_fog = fit_plane(triangle, TEX_Q);
  f32x4 slope = single((Four){red_green.per_x, blue_alpha.per_x}), lanes = {0, 1, 2, 3};
  float farthest = 0x1p18f / most(texturing->levels->width, texturing->levels->height);

  for (*row = most(*row, triangle->first_row); *row < triangle->end_row && doubtful < full; ++*row) {
    int y = *row, x, end;
    find_span(&lower, &upper, triangle, target, y, &x, &end);
    int32_t *colours = target->colours + y * target->width, *depths = target->depths + y * target->width;
    for (; x < end; x += 4) {
      Four xs = {both(x) + (f64x2){0, 1}, both(x) + (f64x2){2, 3}};
      i32x4 shows = LANES < end - x, incoming = {};
      if (target->depths) {
        Four depth = field_at(&z, 0, xs, y);
        incoming = low_bits(trunc2(depth.low + DEPTH_BIAS + 0.5), trunc2(depth.high + DEPTH_BIAS + 0.5));
        shows &= passing(target->test, incoming, load4(depths + x));
        if (!wasm_v128_any_true((v128_t)shows)) continue;
      }
      Four q = field_at(&q_fog, 0, xs, y), s = field_at(&place, 0, xs, y), t = field_at(&place, 1, xs, y);
      q = (Four){1 / q.low, 1 / q.high};
      s = (Four){s.low * q.low, s.high * q.high}, t = (Four){t.low * q.low, t.high * q.high};
      // Coordinates must fit `split`. This also catches a q of 0.
      i32x4 doubts = ~(absolute(single(s)) + absolute(single(t)) < farthest);

      Colours texel;
      if (is_plain) texel = sample(texturing, texturing->levels, s, t, true, has_alpha);
      else if (texturing->needs_scale) {
        Four scale = {squared_scale(texturing->levels, &place, &q_fog, s.low, t.low, q.low), squared_scale(texturing->levels, &place, &q_fog, s.high, t.high, q.high)};
        texel = sample_scaled(texturing, s, t, scale, shows, &doubts, has_alpha);
      } else texel = sample(texturing, texturing->levels, s, t, texturing->magnifies_smoothly, has_alpha);

      f32x4 first = single((Four){plane_at(&red_green, x, y), plane_at(&blue_alpha, x, y)});
      Colours colour = {first[0] + slope[0] * lanes, first[1] + slope[1] * lanes, first[2] + slope[2] * lanes, first[3] + slope[3] * lanes};
      f32x4 alpha = colour.alpha;
      Colours share = scale_down(texel, 1.0f / 255, has_alpha);
      if (!is_plain && texturing->is_decal) colour = mix(colour, scale_down(texel, 1, has_alpha), share.alpha);
      else colour.red *= share.red, colour.green *= share.green, colour.blue *= share.blue, alpha *= share.alpha;
      if (!is_plain && texturing->has_fog)
        colour = mix(colour, (Colours){all(texturing->fog[0]), all(texturing->fog[1]), all(texturing->fog[2]), alpha}, single(field_at(&q_fog, 1, xs, y)));

      f32x4 error = {};
      i32x4 pixels = (to_byte(colour.red, &error) & 255) | (to_byte(colour.green, &error) << 8 & 0xff00) | to_byte(colour.blue, &error) << 16 | to_byte(alpha, &error) << 24;
      doubts = (doubts | (error > 0.5f - DOUBT)) & shows;
      shows &= ~doubts;
      store4(colours + x, choose(shows, pixels, load4(colours + x)));
      if (target->depths) store4(depths + x, choose(shows, incoming, load4(depths + x)));
      for (int left = wasm_i32x4_bitmask((v128_t)doubts); left; left &= left - 1) *doubtful++ = y << 16 | (x + __builtin_ctz(left));
    }
  }
  return doubtful;
}

// Where the work has got to, and the pixels of that triangle that are left for the caller.
typedef struct {
  int32_t vertex, row, count, pixels[];
} Progress;

// Stops after a triangle that leaves pixels, or once it has left `enough`. Returns false when all is done.
__attribute__((export_name("paintTextured"))) bool paint_textured(const Target *given, const Texturing *texturing, const float *vertices, int count, Progress *progress, int enough) {
  const Target target = *given;
  bool is_plain = texturing->magnifies_smoothly && !(texturing->needs_scale | texturing->is_decal | texturing->has_fog);
  for (; progress->vertex < count; progress->vertex += 3, progress->row = 0) {
    Triangle triangle;
    if (!load_triangle(&triangle, &target, vertices + progress->vertex * FULL_STRIDE, FULL_STRIDE)) continue;
    int row = progress->row;
#define PAINT(is_plain, has_alpha) paint(&target, texturing, &triangle, progress->pixels, progress->pixels + enough, &row, is_plain, has_alpha)
    progress->count = (!is_plain ? PAINT(false, true) : texturing->has_alpha ? PAINT(true, true) : PAINT(true, false)) - progress->pixels;
    progress->row = row;
    if (progress->count > 0) return true;
  }
  return false;
}
