// <windows.h> includes this for SSE2. The compiler's own goes on to AVX-512, which takes a second
// to parse in each of the hundred files that zig compiles for MinGW's runtime.
#pragma once

#include <emmintrin.h>
