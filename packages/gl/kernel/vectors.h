// What all the kernels share.
#include <stdbool.h>
#include <stdint.h>
#include <wasm_simd128.h>

#define INLINE static inline __attribute__((always_inline))

typedef double f64x2 __attribute__((vector_size(16)));
typedef float f32x4 __attribute__((vector_size(16)));
typedef int32_t i32x4 __attribute__((vector_size(16)));

// The fields of a vertex, as in src/raster/types.ts.
enum { X, Y, Z, RED, GREEN, BLUE, ALPHA, TEX_S, TEX_T, TEX_R, TEX_Q, FOG, INVERSE_W, PLAIN_STRIDE = 7, FULL_STRIDE = 13 };

static const i32x4 LANES = {0, 1, 2, 3};

INLINE int least(int a, int b) { return a < b ? a : b; }
INLINE int most(int a, int b) { return a > b ? a : b; }
INLINE f64x2 both(double value) { return (f64x2){value, value}; }
INLINE f64x2 pair_at(const float *field) { return (f64x2)wasm_f64x2_promote_low_f32x4(wasm_v128_load64_zero(field)); }

// The low 32 bits of whole numbers, in lanes 0 and 1. Adding 1.5 * 2^52 is much quicker than converting.
INLINE i32x4 low_bits(f64x2 first, f64x2 second) {
  return __builtin_shufflevector((i32x4)(first + 0x1.8p52), (i32x4)(second + 0x1.8p52), 0, 2, 4, 6);
}
INLINE f64x2 floor2(f64x2 value) { return (f64x2)wasm_f64x2_floor((v128_t)value); }
INLINE f64x2 ceil2(f64x2 value) { return (f64x2)wasm_f64x2_ceil((v128_t)value); }
INLINE f64x2 trunc2(f64x2 value) { return (f64x2)wasm_f64x2_trunc((v128_t)value); }

INLINE i32x4 choose(i32x4 mask, i32x4 yes, i32x4 no) { return (i32x4)wasm_v128_bitselect((v128_t)yes, (v128_t)no, (v128_t)mask); }
INLINE i32x4 load4(const int32_t *at) { return (i32x4)wasm_v128_load(at); }
INLINE void store4(int32_t *at, i32x4 value) { wasm_v128_store(at, (v128_t)value); }

// Four channels or coordinates, or one value at four pixels.
typedef struct {
  f64x2 low, high;
} Four;

INLINE f32x4 single(Four value) {
  return __builtin_shufflevector((f32x4)wasm_f32x4_demote_f64x2_zero((v128_t)value.low), (f32x4)wasm_f32x4_demote_f64x2_zero((v128_t)value.high), 0, 1, 4, 5);
}

INLINE f64x2 clamp2(f64x2 value, double low, double high) {
  return (f64x2)wasm_f64x2_pmin(wasm_f64x2_pmax((v128_t)value, (v128_t)both(low)), (v128_t)both(high));
}
