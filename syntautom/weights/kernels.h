/* The context network's inner loops, chosen for the processor at run time.
 *
 * Activations are 64ths, offset by 128, and weights have seven bits, so that no variant can saturate:
 * all of them give the same integers. The float loops never reorder or fuse a sum, so they too agree everywhere.
 */
#ifndef SYNTAUTOM_KERNELS_H
#define SYNTAUTOM_KERNELS_H

#include "kernels_plain.h"

#if defined(__x86_64__) || (defined(_M_X64) && !defined(_M_ARM64EC))
#include "kernels_x86.h"
#elif defined(__aarch64__) || defined(_M_ARM64)
#include "kernels_arm.h"
#else
static inline Kernels fastest_kernels(int level) { return kernels_plain; }
#endif

/* The fastest variant up to `level`: 0 is plain C, 1 is AVX2 or NEON, 2 adds the dot product, 3 AVX-512. */
static inline Kernels choose_kernels(int level) { return level > 0 ? fastest_kernels(level) : kernels_plain; }

#endif
