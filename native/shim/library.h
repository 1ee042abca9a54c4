// A loaded solver library, as a table of its entry points.
#pragma once

#include "solver_api.h"

struct Library {
  decltype(&ipasir_signature) signature;
  decltype(&ipasir_init) init;
  decltype(&ipasir_release) release;
  decltype(&ipasir_add) add;
  decltype(&ipasir_assume) assume;
  decltype(&ipasir_solve) solve;
  decltype(&ipasir_val) val;
  decltype(&ipasir_failed) failed;
  decltype(&ipasir_set_terminate) set_terminate;

  // Each of these may be null.
  decltype(&ipasir_set_learn) set_learn;
  decltype(&oscd_set_phase) set_phase;
  decltype(&oscd_set_seed) set_seed;
  decltype(&oscd_set_option) set_option;
  decltype(&oscd_set_real_option) set_real_option;
  decltype(&oscd_statistics) statistics;
  decltype(&oscd_set_conflict_budget) set_conflict_budget;
  decltype(&oscd_trace_proof) trace_proof;
  decltype(&oscd_flush_proof) flush_proof;
  // Set only for a plain CaDiCaL, whose IPASIR handles are also those of its C interface.
  void (*cadical_set_option)(void* solver, const char* name, int value);
};
