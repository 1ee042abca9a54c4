// A faulty solver: it chatters, has no learn callback, and says that "all false" satisfies
// everything. With OSCD_INCOMPLETE it also lacks a required function, and with OSCD_LOUD it also
// prints when it is loaded and when the process ends.
#include <cstdio>

#include "solver_api.h"

static int instance;

#ifdef OSCD_LOUD
__attribute__((constructor)) static void greet() { std::puts("c hello"); }
__attribute__((destructor)) static void part() { std::puts("c goodbye"); }
#endif

const char* ipasir_signature() { return "liar \"1,0\" <&>\n"; }
void* ipasir_init() { return &instance; }
void ipasir_release(void*) {}
void ipasir_add(void*, int32_t) {}
void ipasir_assume(void*, int32_t) {}
int32_t ipasir_val(void*, int32_t) { return -1; }
int ipasir_failed(void*, int32_t) { return 0; }
void ipasir_set_terminate(void*, void*, TerminateCallback) {}

#ifndef OSCD_INCOMPLETE
int ipasir_solve(void*) {
  std::puts("c chatter");
  return 10;
}
#endif
