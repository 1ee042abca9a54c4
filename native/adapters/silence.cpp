// Glucose calls printf at any verbosity. A solver that is linked statically into an adapter finds
// these functions before the C library's, and they are hidden from everything else.
#define OSCD_HIDDEN extern "C" __attribute__((visibility("hidden")))

OSCD_HIDDEN int printf(const char*, ...) { return 0; }
OSCD_HIDDEN int __printf_chk(int, const char*, ...) { return 0; }
OSCD_HIDDEN int puts(const char*) { return 0; }
OSCD_HIDDEN int putchar(int letter) { return letter; }
