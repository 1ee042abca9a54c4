// What the shim looks for in a solver library: IPASIR, and extensions that are each optional.
#pragma once

#include <cstdint>

#define OSCD_EXPORT extern "C" __attribute__((visibility("default")))

using TerminateCallback = int (*)(void* data);
using LearnCallback = void (*)(void* data, int32_t* clause);

OSCD_EXPORT const char* ipasir_signature();
OSCD_EXPORT void* ipasir_init();
OSCD_EXPORT void ipasir_release(void* solver);
OSCD_EXPORT void ipasir_add(void* solver, int32_t literal);
OSCD_EXPORT void ipasir_assume(void* solver, int32_t literal);
OSCD_EXPORT int ipasir_solve(void* solver);
OSCD_EXPORT int32_t ipasir_val(void* solver, int32_t literal);
OSCD_EXPORT int ipasir_failed(void* solver, int32_t literal);
OSCD_EXPORT void ipasir_set_terminate(void* solver, void* data, TerminateCallback callback);
OSCD_EXPORT void ipasir_set_learn(void* solver, void* data, int max_length, LearnCallback callback);

// Makes the solver prefer this literal when it decides on the variable.
OSCD_EXPORT void oscd_set_phase(void* solver, int32_t literal);
// Limits the next solve alone.
OSCD_EXPORT void oscd_set_conflict_budget(void* solver, int32_t conflicts);
// Writes the conflicts, decisions and propagations so far, leaving alone any that it cannot tell.
// Called after a solve, and from within the terminate callback.
OSCD_EXPORT void oscd_statistics(void* solver, int64_t counts[3]);
// These four are called before the first clause only. A result of 0 is a refusal.
OSCD_EXPORT void oscd_set_seed(void* solver, int32_t seed);
OSCD_EXPORT int oscd_set_option(void* solver, const char* name, int32_t value);
OSCD_EXPORT int oscd_set_real_option(void* solver, const char* name, double value);
OSCD_EXPORT int oscd_trace_proof(void* solver, const char* path);
// Returns 0 if part of the proof could not be written.
OSCD_EXPORT int oscd_flush_proof(void* solver);
