// SWI-Prolog's C++ interface, of which we use only what all supported versions share.
#pragma once

#define PROLOG_MODULE "pltypes_native"
#define PL_SAFE_ARG_MACROS
#include <SWI-cpp2.h>

#include <string>

namespace pltypes {

// A call of the C interface that fails has left its exception, if any, with Prolog.
inline void check(int succeeded) {
  if (succeeded == 0) throw PlFail();
}

inline void heed_signals() { check(PL_handle_signals() >= 0 ? 1 : 0); }

inline term_t new_term() {
  const term_t term = PL_new_term_ref();
  check(term != 0 ? 1 : 0);
  return term;
}

inline std::string path_of(term_t file) {
  char* path = nullptr;
  check(PL_get_file_name(file, &path, PL_FILE_OSPATH));
  return path;
}

}  // namespace pltypes
