// The twin of src/raster/soft/opaque.ts, four pixels at a time.
#include "scan.h"

enum { FRACTION_BITS = 19, ONE = 1 << FRACTION_BITS };

#define LANE(vector, lane) __builtin_shufflevector(vector, vector, lane, lane, lane, lane)

INLINE void paint(const Target *target, const Triangle *t, bool has_depth, int test) {
  const Span *last = find_spans(t, target);
  Plane z = fit_plane(t, Z), red_green = fit_plane(t, RED), blue_alpha = fit_plane(t, BLUE);
  i32x4 step = low_bits(floor2(red_green.per_x * ONE + 0.5), floor2(blue_alpha.per_x * ONE + 0.5));
  i32x4 red_ramp = LANE(step, 0) * LANES, green_ramp = LANE(step, 1) * LANES, blue_ramp = LANE(step, 2) * LANES, alpha_ramp = LANE(step, 3) * LANES;
  i32x4 stride = step << 2;
  double depth_step = z.per_x[0];

  for (const Span *span = target->spans; span < last; span++) {
    int y = span->y, x = span->start, end = span->end;
    i32x4 first = low_bits(trunc2((plane_at(&red_green, x, y) + 0.5) * ONE), trunc2((plane_at(&blue_alpha, x, y) + 0.5) * ONE));
    i32x4 red = LANE(first, 0) + red_ramp, green = LANE(first, 1) + green_ramp, blue = LANE(first, 2) + blue_ramp, alpha = LANE(first, 3) + alpha_ramp;
    double depth = plane_at(&z, x, y)[0] + DEPTH_BIAS + 0.5;
    int32_t *colours = target->colours + y * target->width, *depths = target->depths + y * target->width;

    do {
      i32x4 shows = LANES < end - x;
      if (has_depth) {
        double second = depth + depth_step, third = second + depth_step, fourth = third + depth_step;
        i32x4 incoming = low_bits(trunc2((f64x2){depth, second}), trunc2((f64x2){third, fourth})), stored = load4(depths + x);
        depth = fourth + depth_step;
        shows &= passing(test, incoming, stored);
        store4(depths + x, choose(shows, incoming, stored));
      }
      i32x4 pixels = red >> FRACTION_BITS | green >> FRACTION_BITS << 8 | blue >> FRACTION_BITS << 16 | alpha >> FRACTION_BITS << 24;
      store4(colours + x, choose(shows, pixels, load4(colours + x)));
      red += LANE(stride, 0), green += LANE(stride, 1), blue += LANE(stride, 2), alpha += LANE(stride, 3);
    } while ((x += 4) < end);
  }
}

// Stops at a triangle whose indices are dithered, and returns the vertex that it reached.
__attribute__((export_name("paintOpaque"))) int paint_opaque(const Target *given, const float *vertices, int from, int count, bool indexed) {
  const Target target = *given;
  for (; from < count; from += 3) {
    const float *vertex = vertices + from * PLAIN_STRIDE;
    Triangle t;
    if (indexed && vertex[ALPHA] > 0) break;
    if (!load_triangle(&t, &target, vertex, PLAIN_STRIDE)) continue;
    if (!target.depths) paint(&target, &t, false, 0);
    else if (target.test == (LESS | EQUAL)) paint(&target, &t, true, LESS | EQUAL);
    else paint(&target, &t, true, target.test);
  }
  return from;
}
