// Loads solver libraries. They stay loaded, as a solver may have left threads or handlers behind.
#include "shim/library.h"

#include <dlfcn.h>

#include <cstdio>
#include <cstring>
#include <string>

namespace {

const void* file_of(const void* symbol) {
  Dl_info info{};
  return symbol != nullptr && dladdr(symbol, &info) != 0 ? info.dli_fbase : nullptr;
}

// dlsym also searches a library's dependencies, whose functions expect another kind of handle. So
// a function counts only if it comes from the same file as ipasir_init, which makes the handles.
template <typename Function>
bool bind(void* handle, const char* name, Function& slot) {
  void* symbol = dlsym(handle, name);
  const void* maker = file_of(dlsym(handle, "ipasir_init"));
  slot =
      maker == nullptr || file_of(symbol) == maker ? reinterpret_cast<Function>(symbol) : nullptr;
  return slot != nullptr;
}

}  // namespace

// Returns null, with the reason in `error`, if the file is no IPASIR library.
OSCD_EXPORT Library* shim_open(const char* path, char* error, int32_t error_size) {
  const auto size = static_cast<size_t>(error_size);
  // Local binding keeps a second library from resolving to the first one's symbols.
  void* handle = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  if (handle == nullptr) {
    std::snprintf(error, size, "%s", dlerror());
    return nullptr;
  }
  Library library{};
  std::string missing;
  auto require = [&](const char* name, auto& slot) {
    if (!bind(handle, name, slot)) missing += (missing.empty() ? "" : ", ") + std::string(name);
  };
  library.signature = reinterpret_cast<const char* (*)()>(dlsym(handle, "ipasir_signature"));
  if (library.signature == nullptr) missing = "ipasir_signature";
  require("ipasir_init", library.init);
  require("ipasir_release", library.release);
  require("ipasir_add", library.add);
  require("ipasir_assume", library.assume);
  require("ipasir_solve", library.solve);
  require("ipasir_val", library.val);
  require("ipasir_failed", library.failed);
  require("ipasir_set_terminate", library.set_terminate);
  if (!missing.empty()) {
    std::snprintf(error, size, "it lacks the IPASIR functions %s", missing.c_str());
    dlclose(handle);
    return nullptr;
  }
  bind(handle, "ipasir_set_learn", library.set_learn);
  bind(handle, "oscd_set_phase", library.set_phase);
  bind(handle, "oscd_set_seed", library.set_seed);
  bind(handle, "oscd_set_option", library.set_option);
  bind(handle, "oscd_set_real_option", library.set_real_option);
  bind(handle, "oscd_statistics", library.statistics);
  bind(handle, "oscd_set_conflict_budget", library.set_conflict_budget);
  if (bind(handle, "oscd_flush_proof", library.flush_proof)) {
    bind(handle, "oscd_trace_proof", library.trace_proof);
  }
  // A plain CaDiCaL needs two options set, for which IPASIR has no call; see shim_new. Its own
  // ipasir_init returns a handle that ccadical_set_option accepts, but a wrapper around CaDiCaL
  // returns something else. So that function must be in the same file, under the same signature.
  const char* signature = library.signature();
  const char* (*cadical_signature)() = nullptr;
  if (library.set_option == nullptr && bind(handle, "ccadical_signature", cadical_signature) &&
      signature != nullptr && std::strcmp(signature, cadical_signature()) == 0) {
    bind(handle, "ccadical_set_option", library.cadical_set_option);
  }
  return new Library(library);
}

OSCD_EXPORT const char* shim_signature(const Library* library) {
  const char* signature = library->signature();
  return signature != nullptr ? signature : "";
}

// One bit for each constant of the Java enum Feature, in its order.
OSCD_EXPORT int32_t shim_features(const Library* library) {
  return (library->set_learn ? 1 : 0) | (library->set_phase ? 2 : 0) | (library->set_seed ? 4 : 0) |
         (library->set_option ? 8 : 0) | (library->set_conflict_budget ? 16 : 0) |
         (library->trace_proof ? 32 : 0);
}
