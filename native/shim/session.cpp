// One solver, with calls that take whole arrays, since each call from Java is costly. The Java side
// has already checked states, literals and features.
#include <atomic>
#include <cmath>
#include <memory>

#include "shim/library.h"

namespace {

using JavaTerminate = int (*)();
using JavaLearn = void (*)(const int32_t* clause, int32_t length);

// Solvers throw when memory runs out, and an exception that reached the JVM would abort it.
constexpr int32_t kThrew = INT32_MIN;

template <typename Action>
int32_t guarded(Action action) {
  try {
    return action();
  } catch (...) {
    return kThrew;
  }
}

template <typename Function>
int32_t each(Function function, void* solver, const int32_t* literals, int32_t count) {
  return guarded([=] {
    for (int32_t i = 0; i < count; i++) function(solver, literals[i]);
    return 0;
  });
}

}  // namespace

struct Session {
  const Library* library = nullptr;
  void* solver = nullptr;
  std::atomic<bool> interrupted{false};
  std::atomic<bool> stopped{false};  // Whether this solve has been told to stop.
  std::atomic<int64_t> counts[3] = {-1, -1, -1};
  uint32_t polls = 0;
  JavaTerminate terminate = nullptr;
  JavaLearn learn = nullptr;
};

// Copies the solver's counts to where any thread may read them.
static void publish_counts(Session* session) {
  if (session->library->statistics == nullptr) return;
  int64_t counts[3] = {-1, -1, -1};
  session->library->statistics(session->solver, counts);
  for (int i = 0; i < 3; i++) session->counts[i].store(counts[i], std::memory_order_relaxed);
}

// The terminate callback of every solver. Reading CaDiCaL's counts takes string comparisons, so
// they are published at every 16th call only; the figure is a guess.
static int poll(void* data) {
  auto* session = static_cast<Session*>(data);
  if (session->polls++ % 16 == 0) publish_counts(session);
  const bool stop = session->interrupted.load(std::memory_order_relaxed) ||
                    (session->terminate != nullptr && session->terminate() != 0);
  if (stop) session->stopped = true;
  return stop;
}

static void forward_clause(void* data, int32_t* clause) {
  int32_t length = 0;
  while (clause[length] != 0) length++;
  auto* session = static_cast<Session*>(data);
  if (session->learn != nullptr) session->learn(clause, length);
}

OSCD_EXPORT Session* shim_new(const Library* library) {
  try {
    auto session = std::make_unique<Session>();
    session->library = library;
    session->solver = library->init();
    if (session->solver == nullptr) return nullptr;
    if (library->cadical_set_option != nullptr) {
      // A plain CaDiCaL prints to standard output, and from 3.0 on it aborts in incremental use
      // unless it is kept from inventing variables.
      library->cadical_set_option(session->solver, "quiet", 1);
      library->cadical_set_option(session->solver, "factor", 0);
    }
    library->set_terminate(session->solver, session.get(), poll);
    return session.release();
  } catch (...) {
    return nullptr;
  }
}

OSCD_EXPORT void shim_release(Session* session) {
  guarded([=] { return session->library->release(session->solver), 0; });
  delete session;
}

OSCD_EXPORT int32_t shim_add(Session* session, const int32_t* literals, int32_t count) {
  return each(session->library->add, session->solver, literals, count);
}

OSCD_EXPORT int32_t shim_assume(Session* session, const int32_t* literals, int32_t count) {
  return each(session->library->assume, session->solver, literals, count);
}

OSCD_EXPORT int32_t shim_set_phases(Session* session, const int32_t* literals, int32_t count) {
  return each(session->library->set_phase, session->solver, literals, count);
}

OSCD_EXPORT int32_t shim_solve(Session* session, int32_t conflict_budget) {
  return guarded([=] {
    if (conflict_budget >= 0)
      session->library->set_conflict_budget(session->solver, conflict_budget);
    session->stopped = false;
    const int answer = session->library->solve(session->solver);
    publish_counts(session);
    // Some solvers have a code of their own for having been stopped.
    const bool limited = session->stopped || conflict_budget >= 0;
    return limited && answer != 10 && answer != 20 ? 0 : answer;
  });
}

OSCD_EXPORT void shim_statistics(const Session* session, int64_t* counts) {
  for (int i = 0; i < 3; i++) counts[i] = session->counts[i].load(std::memory_order_relaxed);
}

// Writes the sign of each variable's value. Solvers disagree about negative arguments to val, and
// some return a bare sign, so only positive literals are asked and only the sign is kept.
OSCD_EXPORT int32_t shim_model(Session* session, int8_t* signs, int32_t variables) {
  return guarded([=] {
    for (int32_t variable = 1; variable <= variables; variable++) {
      const int32_t value = session->library->val(session->solver, variable);
      signs[variable] = static_cast<int8_t>((value > 0) - (value < 0));
    }
    return 0;
  });
}

OSCD_EXPORT int32_t shim_failed(Session* session, int32_t literal) {
  return guarded([=] { return session->library->failed(session->solver, literal) != 0 ? 1 : 0; });
}

OSCD_EXPORT void shim_set_interrupted(Session* session, int32_t interrupted) {
  session->interrupted = interrupted != 0;
}

OSCD_EXPORT void shim_set_terminate(Session* session, JavaTerminate callback) {
  session->terminate = callback;
}

OSCD_EXPORT int32_t shim_set_learn(Session* session, int32_t max_length, JavaLearn callback) {
  session->learn = callback;
  return guarded([=] {
    session->library->set_learn(session->solver, session, max_length,
                                callback != nullptr ? forward_clause : nullptr);
    return 0;
  });
}

OSCD_EXPORT int32_t shim_set_seed(Session* session, int32_t seed) {
  return guarded([=] { return session->library->set_seed(session->solver, seed), 0; });
}

OSCD_EXPORT int32_t shim_set_option(Session* session, const char* name, double value) {
  return guarded([=] {
    const Library& library = *session->library;
    if (value >= INT32_MIN && value <= INT32_MAX && value == std::trunc(value)) {
      return library.set_option(session->solver, name, static_cast<int32_t>(value));
    }
    return library.set_real_option ? library.set_real_option(session->solver, name, value) : 0;
  });
}

OSCD_EXPORT int32_t shim_trace_proof(Session* session, const char* path) {
  return guarded([=] { return session->library->trace_proof(session->solver, path); });
}

OSCD_EXPORT int32_t shim_flush_proof(Session* session) {
  return guarded([=] { return session->library->flush_proof(session->solver); });
}
