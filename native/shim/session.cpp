// One solver behind bulk calls. The Java side has already checked states, literals and features.
#include <atomic>
#include <memory>

#include "shim/library.h"

namespace {

using JavaTerminate = int (*)();
using JavaLearn = void (*)(const int32_t* clause, int32_t length);

// Solvers throw when memory runs out, and an exception that reached the JVM would abort it.
constexpr int32_t kThrew = -1;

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
  JavaTerminate terminate = nullptr;
  JavaLearn learn = nullptr;
};

static int poll(void* data) {
  auto* session = static_cast<Session*>(data);
  return session->interrupted.load(std::memory_order_relaxed) ||
         (session->terminate != nullptr && session->terminate() != 0);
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
    return session->library->solve(session->solver);
  });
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

OSCD_EXPORT int32_t shim_set_option(Session* session, const char* name, int32_t value) {
  return guarded([=] { return session->library->set_option(session->solver, name, value); });
}

OSCD_EXPORT int32_t shim_trace_proof(Session* session, const char* path) {
  return guarded([=] { return session->library->trace_proof(session->solver, path); });
}

OSCD_EXPORT int32_t shim_flush_proof(Session* session) {
  return guarded([=] { return session->library->flush_proof(session->solver); });
}
