// IPASIR for MiniSat and, with OSCD_GLUCOSE, for Glucose, which derives from it.
//
// This uses the core solver. SimpSolver would eliminate variables that later clauses may need.
#include <unistd.h>

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <type_traits>
#include <vector>

#include "solver_api.h"

#ifdef OSCD_GLUCOSE
#include <core/Solver.h>
using namespace Glucose;
#else
#include <minisat/core/Solver.h>

#include "adapters/watchdog.h"
using namespace Minisat;
#endif

namespace {

struct Adapter final : Solver {
  vec<Lit> clause;
  vec<Lit> assumed;
  std::vector<bool> failed;
  void* terminate_data = nullptr;
  TerminateCallback terminate_callback = nullptr;

  Lit import(int32_t literal) {
    const int variable = std::abs(literal) - 1;
    while (nVars() <= variable) newVar();
    return mkLit(variable, literal < 0);
  }

  void poll() {
    if (terminate_callback != nullptr && terminate_callback(terminate_data) != 0) interrupt();
  }

  int run() {
    clearInterrupt();  // The solver never clears this flag after a solve that it stopped.
    const lbool result = search_with_polling();
    assumed.clear();
    budgetOff();
    failed.assign(2 * static_cast<size_t>(nVars()), false);
    for (int i = 0; i < conflict.size(); i++)
      failed[static_cast<size_t>(toInt(~conflict[i]))] = true;
    return result == l_True ? 10 : result == l_False ? 20 : 0;
  }

#ifdef OSCD_GLUCOSE
  void* learn_data = nullptr;
  LearnCallback learn_callback = nullptr;
  int max_length = 0;
  std::string proof_path;
  bool proof_lost = false;

  Adapter() {
    verbosity = 0;
    adaptStrategies = false;  // Adapting is meant for one solve of a whole formula.
  }

  ~Adapter() override {
    if (certifiedUNSAT) std::fclose(certifiedOutput);
  }

  bool open_proof(const char* mode) {
    certifiedOutput = std::fopen(proof_path.c_str(), mode);
    vbyte = false;
    certifiedUNSAT = certifiedOutput != nullptr;
    return certifiedUNSAT;
  }

  // Glucose ends its proof with the empty clause, the two bytes "0\n", even when it has only
  // refuted the assumptions. A checker would reject that, so the two bytes are cut off.
  void retract_empty_clause() {
    const int file = fileno(certifiedOutput);
    const off_t size = lseek(file, 0, SEEK_END);
    proof_lost |= size >= 2 && ftruncate(file, size - 2) != 0;
  }

  lbool search_with_polling() {
    const bool searches = okay();
    const lbool result = solveLimited(assumed);
    // Glucose closes the proof's file after every search, so it is opened again. If the clauses
    // were already contradictory it does not search, and then the empty clause is left for us to
    // write.
    if (certifiedUNSAT && searches) {
      proof_lost |= !open_proof("a");
      if (certifiedUNSAT && result == l_False && okay()) retract_empty_clause();
    } else if (certifiedUNSAT) {
      std::fputs("0\n", certifiedOutput);
    }
    return result;
  }

  // The hooks named parallel... are meant for Glucose's parallel version; we borrow them. This one
  // is asked at each conflict. A conflict at decision level 0 proves the formula unsatisfiable, and
  // stopping there would lose that proof.
  bool parallelJobIsFinished() override {
    poll();
    return decisionLevel() > 0 && !withinBudget();
  }

  template <typename Literals>
  void report(const Literals& literals, int size) {
    if (learn_callback == nullptr || size > max_length) return;
    std::vector<int32_t> out;
    for (int i = 0; i < size; i++)
      out.push_back((var(literals[i]) + 1) * (sign(literals[i]) ? -1 : 1));
    out.push_back(0);
    learn_callback(learn_data, out.data());
  }

  void parallelExportUnaryClause(Lit literal) override { report(&literal, 1); }
  void parallelExportClauseDuringSearch(Clause& learned) override {
    report(learned, learned.size());
  }
#else
  lbool search_with_polling() {
    Watchdog watchdog([this] { poll(); });
    return solveLimited(assumed);
  }
#endif

  // The names are those of the solver's own command line.
  bool set_option(const std::string& name, double value) {
    const auto set = [&](const char* option, auto& field, double lowest, double highest) {
      using Field = std::remove_reference_t<decltype(field)>;
      const bool fits = name == option && value >= lowest && value <= highest &&
                        (std::is_floating_point_v<Field> || value == std::trunc(value));
      if (fits) field = static_cast<Field>(value);
      return fits;
    };
    return set("phase-saving", phase_saving, 0, 2) || set("ccmin-mode", ccmin_mode, 0, 2) ||
           set("var-decay", var_decay, 0.01, 0.9999) ||
           set("cla-decay", clause_decay, 0.01, 0.9999) || set("rnd-freq", random_var_freq, 0, 1) ||
           set("rnd-init", rnd_init_act, 0, 1) || set("rnd-seed", random_seed, 1, 2147483646) ||
           set("gc-frac", garbage_frac, 0.01, 1) || set("luby", luby_restart, 0, 1) ||
#ifdef OSCD_GLUCOSE
           set("K", K, 0.01, 0.9999) || set("R", R, 1, 5) ||
           set("max-var-decay", max_var_decay, 0.01, 0.9999) ||
           set("incReduceDB", incReduceDB, 0, 1e9) || set("adapt", adaptStrategies, 0, 1);
#else
           set("rfirst", restart_first, 1, 1e9) || set("rinc", restart_inc, 1.01, 100);
#endif
  }

  void prefer(Lit literal) { polarity[var(literal)] = sign(literal); }
};

Adapter& adapter(void* solver) { return *static_cast<Adapter*>(solver); }

}  // namespace

void* ipasir_init() { return new Adapter; }
void ipasir_release(void* solver) { delete &adapter(solver); }
int ipasir_solve(void* solver) { return adapter(solver).run(); }

void ipasir_add(void* solver, int32_t literal) {
  Adapter& self = adapter(solver);
  if (literal != 0) {
    self.clause.push(self.import(literal));
  } else {
    self.addClause_(self.clause);
    self.clause.clear();
  }
}

void ipasir_assume(void* solver, int32_t literal) {
  adapter(solver).assumed.push(adapter(solver).import(literal));
}

int32_t ipasir_val(void* solver, int32_t literal) {
  const int variable = std::abs(literal);
  const vec<lbool>& model = adapter(solver).model;
  if (variable > model.size()) return 0;
  return model[variable - 1] == l_True ? variable : -variable;
}

int ipasir_failed(void* solver, int32_t literal) {
  const auto index = static_cast<size_t>(toInt(mkLit(std::abs(literal) - 1, literal < 0)));
  return index < adapter(solver).failed.size() && adapter(solver).failed[index];
}

void ipasir_set_terminate(void* solver, void* data, TerminateCallback callback) {
  adapter(solver).terminate_data = data;
  adapter(solver).terminate_callback = callback;
}

void oscd_set_phase(void* solver, int32_t literal) {
  adapter(solver).prefer(adapter(solver).import(literal));
}

void oscd_set_conflict_budget(void* solver, int32_t conflicts) {
  adapter(solver).setConfBudget(conflicts);
}

void oscd_set_seed(void* solver, int32_t seed) {
  // The random generator needs a state in 1..2^31-2. By default the solver never draws from it, so
  // random initial activities are switched on to give the seed an effect.
  adapter(solver).random_seed = 1.0 + seed % 2147483646;
  adapter(solver).rnd_init_act = true;
}

int oscd_set_option(void* solver, const char* name, int32_t value) {
  return adapter(solver).set_option(name, value);
}

int oscd_set_real_option(void* solver, const char* name, double value) {
  return adapter(solver).set_option(name, value);
}

// MiniSat's watchdog thread calls this while the search writes the counts, hence the atomic loads.
void oscd_statistics(void* solver, int64_t counts[3]) {
  Adapter& self = adapter(solver);
  for (uint64_t* count : {&self.conflicts, &self.decisions, &self.propagations}) {
    *counts++ = static_cast<int64_t>(__atomic_load_n(count, __ATOMIC_RELAXED));
  }
}

#ifdef OSCD_GLUCOSE
const char* ipasir_signature() { return "glucose"; }

void ipasir_set_learn(void* solver, void* data, int max_length, LearnCallback callback) {
  adapter(solver).learn_data = data;
  adapter(solver).learn_callback = callback;
  adapter(solver).max_length = max_length;
}

int oscd_trace_proof(void* solver, const char* path) {
  adapter(solver).proof_path = path;
  return adapter(solver).open_proof("w");
}

int oscd_flush_proof(void* solver) {
  Adapter& self = adapter(solver);
  return !self.proof_lost && std::fflush(self.certifiedOutput) == 0 &&
         std::ferror(self.certifiedOutput) == 0;
}
#else
const char* ipasir_signature() { return "minisat"; }
#endif
