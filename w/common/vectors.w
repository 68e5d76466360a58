@* Vector code.
\label{vectors}A processor can add 4, 8 or 16 numbers in one instruction, but which instructions it has is known only
when the program runs. So the Highway library compiles a file of vector code several times, once for each family of
processors, by making it include itself. Each copy lands in a namespace of its own, where |hn| has that family's
operations. Such a file defines \.{HWY\_TARGET\_INCLUDE} as its own name, includes this header, and puts its code
between the two macros; after them, \.{HWY\_DYNAMIC\_DISPATCH} calls the best copy.
@^Highway@>
@^vector instructions@>

We leave out the families that are rare, or whose vectors have no fixed size, since every copy takes time to compile. The
order within the macros matters: from version~14 on, g++ loses whatever follows Highway's switch of instructions in the
same macro.

@(vectors.h@>=
#ifndef BEGIN_VECTOR_CODE
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#define BEGIN_VECTOR_CODE @= namespace HWY_NAMESPACE { USE_HN HWY_BEFORE_NAMESPACE();@>
#define USE_HN @= namespace hn = hwy::HWY_NAMESPACE;@>
#define END_VECTOR_CODE @= } HWY_AFTER_NAMESPACE();@>
#include <hwy/foreach_target.h>
#endif
#include <hwy/highway.h>
#if HWY_MAJOR * 10000 + HWY_MINOR * 100 + HWY_PATCH < 10001
#error "Enumerata needs Highway 1.0.1 or later"
#endif
