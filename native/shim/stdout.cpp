// Keeps the chatter of a foreign solver out of a program's standard output.
#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>

#include "solver_api.h"

// Sends standard output to standard error, and returns the descriptor that undoes it.
OSCD_EXPORT int32_t shim_divert_stdout() {
  std::fflush(stdout);
  const int saved = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 3);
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

// Returns null, or why not all could be written.
OSCD_EXPORT const char* shim_write(int32_t descriptor, const char* bytes, int32_t count) {
  for (const char* end = bytes + count; bytes < end;) {
    const ssize_t written = write(descriptor, bytes, static_cast<size_t>(end - bytes));
    if (written >= 0) {
      bytes += written;
    } else if (errno != EINTR) {
      return std::strerror(errno);
    }
  }
  return nullptr;
}
