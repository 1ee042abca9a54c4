// Keeps the chatter of a foreign solver out of a program's standard output.
#include <unistd.h>

#include <cstdio>

#include "solver_api.h"

// Sends standard output to standard error, and returns the descriptor that undoes it.
OSCD_EXPORT int32_t shim_divert_stdout() {
  std::fflush(stdout);
  const int saved = dup(STDOUT_FILENO);
  if (saved >= 0) {
    // Unbuffered, so that nothing a solver printed is still waiting when the descriptor returns.
    std::setvbuf(stdout, nullptr, _IONBF, 0);
    dup2(STDERR_FILENO, STDOUT_FILENO);
  }
  return saved;
}

OSCD_EXPORT void shim_restore_stdout(int32_t saved) {
  if (saved < 0) return;
  std::fflush(stdout);
  dup2(saved, STDOUT_FILENO);
  close(saved);
}
