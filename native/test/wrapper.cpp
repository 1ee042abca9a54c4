// A solver with a handle of its own, which depends on a shared CaDiCaL and borrows its name. The
// functions of that dependency must never be given this handle. It answers -1 when it is stopped.
#include <ccadical.h>

#include "solver_api.h"

namespace {

struct Wrapper {
  void* padding[8] = {};
  CCaDiCaL* solver = ccadical_init();

  // From version 3 on CaDiCaL aborts on a variable that was not declared, unless `factor` is off.
  // The shim cannot turn it off here, as it must not give this handle to CaDiCaL.
  Wrapper() { ccadical_set_option(solver, "factor", 0); }
};

CCaDiCaL* inner(void* wrapper) { return static_cast<Wrapper*>(wrapper)->solver; }

}  // namespace

const char* ipasir_signature() { return ccadical_signature(); }
void* ipasir_init() { return new Wrapper; }
void ipasir_add(void* solver, int32_t literal) { ccadical_add(inner(solver), literal); }
void ipasir_assume(void* solver, int32_t literal) { ccadical_assume(inner(solver), literal); }
int32_t ipasir_val(void* solver, int32_t literal) { return ccadical_val(inner(solver), literal); }
int ipasir_failed(void* solver, int32_t literal) { return ccadical_failed(inner(solver), literal); }

void ipasir_release(void* solver) {
  ccadical_release(inner(solver));
  delete static_cast<Wrapper*>(solver);
}

int ipasir_solve(void* solver) {
  const int result = ccadical_solve(inner(solver));
  return result == 0 ? -1 : result;
}

void ipasir_set_terminate(void* solver, void* data, TerminateCallback callback) {
#ifdef OSCD_DEAF
  (void)solver, (void)data, (void)callback;
#else
  ccadical_set_terminate(inner(solver), data, callback);
#endif
}

#ifdef OSCD_DEAF
void ipasir_set_learn(void*, void*, int, LearnCallback) {}
#endif
