// The common cases of src/raster/soft/shade.ts, four pixels at a time. Colours are worked out in
// single precision. Where that could round the other way, the pixel is listed for the caller to do in full.
#include "filter.h"

// On a scale of 255 a rounding costs at most 0.000015, and no channel goes through more than 16 of that weight.
#define DOUBT 0.00025f

// Rounds into the low bits, and notes in `error` how near to a half the value came.
INLINE i32x4 to_byte(f32x4 value, f32x4 *error) {
  f32x4 shifted = value + 0x1.8p23f;
  *error = larger(*error, absolute(value - (shifted - 0x1.8p23f)));
  return (i32x4)shifted;
}

// Up to this many groups of four pixels go through each stage together, which keeps a stage within the registers.
enum { GROUPS = 16 };

typedef struct {
  Plane z, red_green, blue_alpha, place, q_fog;
} Planes;

typedef struct {
  int x, y, count;
  i32x4 shows[GROUPS], doubts[GROUPS], depths[GROUPS];
  Colours texels[GROUPS];
} Run;

INLINE Four columns_from(int x) { return (Four){both(x) + (f64x2){0, 1}, both(x) + (f64x2){2, 3}}; }

static void test_depths(Run *run, const Target *target, const Planes *planes) {
  for (int group = 0, x = run->x; group < run->count; group++, x += 4) {
    Four depth = field_at(&planes->z, 0, columns_from(x), run->y);
    run->depths[group] = low_bits(trunc2(depth.low + DEPTH_BIAS + 0.5), trunc2(depth.high + DEPTH_BIAS + 0.5));
    run->shows[group] &= passing(target->test, run->depths[group], load4(target->depths + run->y * target->width + x));
  }
}

// A smooth filter hardly changes with its coordinates, so these may be stepped rather than worked out exactly.
INLINE void read_bilinear(Run *run, const Texturing *texturing, const Planes *planes, bool has_alpha) {
  const Level level = texturing->levels[0];
  Four columns = columns_from(run->x), q = field_at(&planes->q_fog, 0, columns, run->y);
  Four u = times(field_at(&planes->place, 0, columns, run->y), all_four(level.width)), v = times(field_at(&planes->place, 1, columns, run->y), all_four(level.height));
  double u_step = 4 * planes->place.per_x[0] * level.width, v_step = 4 * planes->place.per_x[1] * level.height, q_step = 4 * planes->q_fog.per_x[0];
  Places places[GROUPS];
  for (int group = 0; group < run->count; group++) {
    Four inverse = {1 / q.low, 1 / q.high};
    places[group] = places_in(texturing, &level, times(u, inverse), times(v, inverse), true);
    u.low += u_step, u.high += u_step, v.low += v_step, v.high += v_step, q.low += q_step, q.high += q_step;
  }
  for (int group = 0; group < run->count; group++) run->texels[group] = filter(&level, places + group, true, has_alpha);
}

static void read_any(Run *run, const Texturing *texturing, const Planes *planes) {
  for (int group = 0; group < run->count; group++) {
    if (!wasm_v128_any_true((v128_t)run->shows[group])) continue;
    Four columns = columns_from(run->x + 4 * group), q = field_at(&planes->q_fog, 0, columns, run->y), inverse = {1 / q.low, 1 / q.high};
    Four s = times(field_at(&planes->place, 0, columns, run->y), inverse), t = times(field_at(&planes->place, 1, columns, run->y), inverse);
    if (!texturing->needs_scale) {
      run->texels[group] = sample(texturing, texturing->levels, s, t, texturing->magnifies_smoothly);
      continue;
    }
#define SCALE(half) squared_scale(texturing->levels, &planes->place, &planes->q_fog, s.half, t.half, inverse.half)
    run->texels[group] = sample_scaled(texturing, s, t, (Four){SCALE(low), SCALE(high)}, run->shows[group], run->doubts + group);
  }
}

INLINE int32_t *write_pixels(Run *run, const Target *target, const Texturing *texturing, const Planes *planes, int32_t *doubtful, bool is_plain, bool has_alpha) {
  int x = run->x, y = run->y;
  int32_t *colours = target->colours + y * target->width, *depths = target->depths ? target->depths + y * target->width : 0;
  f32x4 first = single((Four){plane_at(&planes->red_green, x, y), plane_at(&planes->blue_alpha, x, y)});
  f32x4 slope = single((Four){planes->red_green.per_x, planes->blue_alpha.per_x}), steps = {0, 1, 2, 3};
  for (int group = 0, count = run->count; group < count; group++, x += 4, steps += 4) {
    Colours colour = {first[0] + slope[0] * steps, first[1] + slope[1] * steps, first[2] + slope[2] * steps, first[3] + slope[3] * steps};
    Colours share = scale_down(run->texels[group], 1.0f / 255, has_alpha);
    f32x4 alpha = colour.alpha, error = {};
    if (!is_plain && texturing->is_decal) colour = mix(colour, scale_down(run->texels[group], 1, has_alpha), share.alpha);
    else colour.red *= share.red, colour.green *= share.green, colour.blue *= share.blue, alpha *= share.alpha;
    if (!is_plain && texturing->has_fog) {
      Colours fog = {all(texturing->fog[0]), all(texturing->fog[1]), all(texturing->fog[2]), alpha};
      colour = mix(colour, fog, single(field_at(&planes->q_fog, 1, columns_from(x), y)));
    }
    i32x4 low = to_byte(colour.red, &error) | to_byte(colour.green, &error) << 8, high = to_byte(colour.blue, &error) << 16 | to_byte(alpha, &error) << 24;
    i32x4 doubts = (run->doubts[group] | (error > 0.5f - DOUBT)) & run->shows[group], shows = run->shows[group] ^ doubts;
    store4(colours + x, choose(shows, (low & 0xffff) | high, load4(colours + x)));
    if (depths) store4(depths + x, choose(shows, run->depths[group], load4(depths + x)));
    for (int left = wasm_i32x4_bitmask((v128_t)doubts); left; left &= left - 1) *doubtful++ = y << 16 | (x + __builtin_ctz(left));
  }
  return doubtful;
}

// Whether the coordinates fit `split`. If q keeps its sign, none lies beyond those of the corners.
static bool is_near(const Triangle *triangle, const Level *base) {
  const float *corners[] = {triangle->low, triangle->middle, triangle->high};
  bool fits = true;
  for (int index = 0; index < 3; index++) {
    const float *corner = corners[index];
    float reach = __builtin_fabsf(corner[TEX_S]) * base->width + __builtin_fabsf(corner[TEX_T]) * base->height;
    fits &= reach < 0x1p18f * corner[TEX_Q] && corner[TEX_Q] < 0x1p12f * corners[(index + 1) % 3][TEX_Q];
  }
  return fits;
}

static int32_t *paint_span(const Span *span, const Target *target, const Texturing *texturing, const Planes *planes, bool is_doubtful, int32_t *doubtful) {
  static Run run;
  bool is_bilinear = texturing->magnifies_smoothly && !texturing->needs_scale, is_plain = !(texturing->is_decal | texturing->has_fog);
  for (run.y = span->y, run.x = span->start; run.x < span->end; run.x += 4 * GROUPS) {
    run.count = least((span->end - run.x + 3) / 4, GROUPS);
    for (int group = 0; group < run.count; group++) {
      run.shows[group] = LANES < span->end - run.x - 4 * group;
      run.doubts[group] = (i32x4){} - is_doubtful;
    }
    if (target->depths) test_depths(&run, target, planes);
    if (!is_bilinear) read_any(&run, texturing, planes);
    else if (texturing->has_alpha) read_bilinear(&run, texturing, planes, true);
    else read_bilinear(&run, texturing, planes, false);
    if (is_plain && texturing->has_alpha) doubtful = write_pixels(&run, target, texturing, planes, doubtful, true, true);
    else doubtful = write_pixels(&run, target, texturing, planes, doubtful, false, texturing->has_alpha);
  }
  return doubtful;
}

// Where the work has got to, and the pixels of that triangle that are left for the caller.
typedef struct {
  int32_t vertex, span, count, pixels[];
} Progress;

// Stops after a triangle that leaves pixels, or once it has left `enough`. Returns false when all is done.
__attribute__((export_name("paintTextured"))) bool paint_textured(const Target *target, const Texturing *texturing, const float *vertices, int count, Progress *progress, int enough) {
  for (; progress->vertex < count; progress->vertex += 3, progress->span = 0) {
    Triangle t;
    if (!load_triangle(&t, target, vertices + progress->vertex * FULL_STRIDE, FULL_STRIDE)) continue;
    int spans = find_spans(&t, target) - target->spans;
    Planes planes = {fit_plane(&t, Z), fit_plane(&t, RED), fit_plane(&t, BLUE), fit_plane(&t, TEX_S), fit_plane(&t, TEX_Q)};
    bool is_doubtful = !is_near(&t, texturing->levels);
    int32_t *doubtful = progress->pixels;
    while (progress->span < spans && doubtful < progress->pixels + enough)
      doubtful = paint_span(target->spans + progress->span++, target, texturing, &planes, is_doubtful, doubtful);
    progress->count = doubtful - progress->pixels;
    if (progress->count > 0) return true;
  }
  return false;
}
