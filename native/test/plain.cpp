// CaDiCaL's own IPASIR functions as a shared library, with none of our extensions. By calling one,
// the function here makes the linker take them all from CaDiCaL's static library. It is also the
// C++ side of the loading benchmark.
#include "solver_api.h"

OSCD_EXPORT void plain_load(void* solver, const int32_t* literals, int32_t count) {
  for (int32_t i = 0; i < count; i++) ipasir_add(solver, literals[i]);
}
