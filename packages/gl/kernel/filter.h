// Reads a texture at four pixels: the twin of the common cases of src/raster/soft/{texture,filter}.ts.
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

// Where four pixels fall in a level: the address of the texel at or before each, and how far past it.
typedef struct {
  i32x4 addresses;
  f32x4 across, up;
} Places;

// Adding 1.5 * 2^20 leaves the texel in the high word, and the fraction in the low. `place` is in texels.
INLINE i32x4 split(Four place, int size, bool clamps, bool smoothly, f32x4 *fraction) {
  double inset = smoothly ? 0.5 : 0;
  if (clamps) place = (Four){clamp2(place.low, inset, size - 0.5), clamp2(place.high, inset, size - 0.5)};
  if (!smoothly) return low_bits(floor2(place.low), floor2(place.high)) & (size - 1);
  i32x4 first = (i32x4)(place.low + (0x1.8p20 - 0.5)), second = (i32x4)(place.high + (0x1.8p20 - 0.5));
  *fraction = __builtin_convertvector((i32x4)wasm_u32x4_shr(__builtin_shufflevector(first, second, 0, 2, 4, 6), 1), f32x4) * 0x1p-31f;
  return __builtin_shufflevector(first, second, 1, 3, 5, 7) & (size - 1);
}

INLINE Four times(Four value, Four factor) { return (Four){value.low * factor.low, value.high * factor.high}; }
INLINE Four all_four(double value) { return (Four){both(value), both(value)}; }

INLINE Places places_in(const Texturing *texturing, const Level *level, Four u, Four v, bool smoothly) {
  Places places = {};
  i32x4 column = split(u, level->width, texturing->clamps_s, smoothly, &places.across), row = split(v, level->height, texturing->clamps_t, smoothly, &places.up);
  places.addresses = (int32_t)level->texels + ((row * (level->width + 1) + column) << 2);
  return places;
}

INLINE Colours filter_row(const int32_t *const at[4], int offset, f32x4 across, bool has_alpha) {
  i32x4 first = wasm_v128_load64_lane(at[1] + offset, wasm_v128_load64_zero(at[0] + offset), 1);
  i32x4 second = wasm_v128_load64_lane(at[3] + offset, wasm_v128_load64_zero(at[2] + offset), 1);
  return mix(unpack(__builtin_shufflevector(first, second, 0, 2, 4, 6), has_alpha), unpack(__builtin_shufflevector(first, second, 1, 3, 5, 7), has_alpha), across);
}

INLINE Colours filter(const Level *level, const Places *places, bool smoothly, bool has_alpha) {
  const int32_t *const *at = (const int32_t *const *)&places->addresses;
  if (!smoothly) return unpack((i32x4){*at[0], *at[1], *at[2], *at[3]}, has_alpha);
  return mix(filter_row(at, 0, places->across, has_alpha), filter_row(at, level->width + 1, places->across, has_alpha), places->up);
}

INLINE Colours sample(const Texturing *texturing, const Level *level, Four s, Four t, bool smoothly) {
  Places places = places_in(texturing, level, times(s, all_four(level->width)), times(t, all_four(level->height)), smoothly);
  return filter(level, &places, smoothly, true);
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
INLINE Colours sample_scaled(const Texturing *texturing, Four s, Four t, Four scale, i32x4 wanted, i32x4 *doubts) {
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
    Colours found = sample(texturing, &texturing->levels[most(chosen, 0)], s, t, smoothly);
    if (texturing->mixes_levels && chosen >= 0 && chosen < texturing->last_level)
      found = mix(found, sample(texturing, &texturing->levels[chosen + 1], s, t, smoothly), share);
    i32x4 has_it = level == chosen;
#define KEEP(channel) (f32x4) choose(has_it, (i32x4)found.channel, (i32x4)result.channel)
    result = (Colours){KEEP(red), KEEP(green), KEEP(blue), KEEP(alpha)};
    left &= ~wasm_i32x4_bitmask((v128_t)has_it);
  }
  return result;
}
