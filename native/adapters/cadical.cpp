// IPASIR and its extensions on CaDiCaL's C++ interface, which alone has phases and proofs.
#include <cadical.hpp>
#include <cstdio>
#include <cstring>
#include <memory>
#include <vector>

#include "solver_api.h"

namespace {

struct CloseFile {
  void operator()(FILE* file) const { std::fclose(file); }
};

struct Adapter final : CaDiCaL::Terminator, CaDiCaL::Learner {
  std::unique_ptr<FILE, CloseFile> proof;  // Declared first, so that it outlives the solver.
  void* terminate_data = nullptr;
  TerminateCallback terminate_callback = nullptr;
  void* learn_data = nullptr;
  LearnCallback learn_callback = nullptr;
  int max_length = 0;
  std::vector<int32_t> learned;
  int64_t learned_clauses = 0;
  CaDiCaL::Solver solver;

  Adapter() {
    solver.set("quiet", 1);
    // Version 3 invents variables of its own, and aborts when a later clause uses their numbers.
    solver.set("factor", 0);
    // Before it searches, CaDiCaL tries "lucky" assignments such as all false, which would override
    // the caller's phases. Options can only be set now, before we know whether phases will come.
    solver.set("lucky", 0);
    solver.connect_learner(this);
  }

  bool terminate() override { return terminate_callback(terminate_data) != 0; }

  bool learning(int size) override {
    learned_clauses++;
    return learn_callback != nullptr && size <= max_length;
  }

  void learn(int literal) override {
    learned.push_back(literal);
    if (literal != 0) return;
    learn_callback(learn_data, learned.data());
    learned.clear();
  }
};

Adapter& adapter(void* solver) { return *static_cast<Adapter*>(solver); }

// Two overloads read the counts. A call with 0 prefers this one, which exists only if this version
// of CaDiCaL has get_statistic_value.
template <typename Self>
auto count(Self& self, int64_t* counts, int)
    -> decltype(self.solver.get_statistic_value(""), void()) {
  counts[0] = self.solver.get_statistic_value("conflicts");
  counts[1] = self.solver.get_statistic_value("decisions");
  counts[2] = self.solver.get_statistic_value("propagations");
}

// For older versions the learned clauses stand for the conflicts, as nearly each conflict gives
// one.
template <typename Self>
void count(Self& self, int64_t* counts, long) {
  counts[0] = self.learned_clauses;
}

}  // namespace

const char* ipasir_signature() { return CaDiCaL::Solver::signature(); }
void* ipasir_init() { return new Adapter; }
void ipasir_release(void* solver) { delete &adapter(solver); }
void ipasir_add(void* solver, int32_t literal) { adapter(solver).solver.add(literal); }
void ipasir_assume(void* solver, int32_t literal) { adapter(solver).solver.assume(literal); }
int ipasir_solve(void* solver) { return adapter(solver).solver.solve(); }
int ipasir_failed(void* solver, int32_t literal) { return adapter(solver).solver.failed(literal); }

int32_t ipasir_val(void* solver, int32_t literal) {
  const int32_t variable = literal < 0 ? -literal : literal;
  return adapter(solver).solver.val(variable) > 0 ? variable : -variable;
}

void ipasir_set_terminate(void* solver, void* data, TerminateCallback callback) {
  Adapter& self = adapter(solver);
  self.terminate_data = data;
  self.terminate_callback = callback;
  if (callback != nullptr) {
    self.solver.connect_terminator(&self);
  } else {
    self.solver.disconnect_terminator();
  }
}

void ipasir_set_learn(void* solver, void* data, int max_length, LearnCallback callback) {
  Adapter& self = adapter(solver);
  self.learn_data = data;
  self.learn_callback = callback;
  self.max_length = max_length;
}

void oscd_set_phase(void* solver, int32_t literal) { adapter(solver).solver.phase(literal); }
void oscd_set_seed(void* solver, int32_t seed) { adapter(solver).solver.set("seed", seed); }

void oscd_set_conflict_budget(void* solver, int32_t conflicts) {
  adapter(solver).solver.limit("conflicts", conflicts);
}

int oscd_set_option(void* solver, const char* name, int32_t value) {
  if (std::strcmp(name, "factor") == 0) return value == 0;
  // CaDiCaL silently clamps a value that is out of range, so read it back to find out.
  CaDiCaL::Solver& inner = adapter(solver).solver;
  const int before = inner.get(name);
  if (!inner.set(name, value)) return 0;
  if (inner.get(name) == value) return 1;
  inner.set(name, before);
  return 0;
}

void oscd_statistics(void* solver, int64_t counts[3]) { count(adapter(solver), counts, 0); }

int oscd_trace_proof(void* solver, const char* path) {
  Adapter& self = adapter(solver);
  self.proof.reset(std::fopen(path, "w"));
  if (!self.proof) return 0;
  self.solver.set("binary", 0);
  return self.solver.trace_proof(self.proof.get(), "proof");
}

int oscd_flush_proof(void* solver) {
  FILE* file = adapter(solver).proof.get();
  return std::fflush(file) == 0 && std::ferror(file) == 0;
}
