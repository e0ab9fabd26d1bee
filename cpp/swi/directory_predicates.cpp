// Listing a directory. It is documented in library(pltypes/session/native).
#include <cwchar>
#include <filesystem>

#include "swi/job.h"

namespace pltypes {
namespace {

bool suits_locale(const std::string& name) {
  std::mbstate_t state{};
  const char* bytes = name.c_str();
  return std::mbsrtowcs(nullptr, &bytes, 0, &state) != static_cast<size_t>(-1);
}

void add_name(term_t tail, const std::string& name) {
  const term_t head = new_term();
  check(PL_unify_list(tail, head, tail));
  check(PL_unify_chars(head, PL_ATOM | REP_MB, name.size(), name.data()));
  PL_reset_term_refs(head);
}

}  // namespace

// directory_files/2 raises for the whole directory if a single name cannot be decoded.
PREDICATE(directory_names, 3) {
  return guarded([&] {
    const term_t names = PL_copy_term_ref(PL_A2.C_);
    const term_t undecodable = PL_copy_term_ref(PL_A3.C_);
    std::error_code error;
    std::filesystem::directory_iterator entry(path_of(PL_A1.C_), error);
    for (; !error && entry != std::filesystem::directory_iterator(); entry.increment(error)) {
      std::string name = entry->path().filename().string();
      if (suits_locale(name)) {
        add_name(names, name);
        continue;
      }
      for (char& byte : name) byte = (byte & 0x80) == 0 ? byte : '?';
      std::error_code ignored;
      add_name(undecodable, entry->is_directory(ignored) ? name + "/" : name);
    }
    if (error) throw PlFail();
    check(PL_unify_nil(names));
    check(PL_unify_nil(undecodable));
  });
}

}  // namespace pltypes
