// What the name of a variable or a constructor is made of, and what it suggests.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/symbols.h"
#include "usage/sorts.h"

namespace pltypes {

// In lower case. Digits, punctuation and a capital after a small letter part them.
std::vector<std::string> words_in(std::string_view name);
// Whether two variables seem to hold things of one kind, as Left and Right, or XMin and XMax do.
bool are_of_a_kind(std::string_view a, std::string_view b);

struct VariableName {
  Digest exact = 0;      // Without regard to case and underscores.
  Digest stem = 0;       // Nor to digits: Rest0 and _rest have the same.
  Digest last_word = 0;  // NewOptions and Options have the same, and so has Opts.
  Digest singular = 0;   // The stem without a last s, if it has one.
  size_t letters = 0;
  std::optional<uint32_t> number;  // At its end.
  Sorts sorts = kAllSorts;
  bool is_void = false;      // It starts with an underscore.
  bool is_tail = false;      // It is a word for the rest of a list.
  bool is_template = false;  // Or for the text that format/2 takes.
};

class VariableNames {
 public:
  explicit VariableNames(const Symbols& symbols) : symbols_(symbols) {}
  const VariableName& operator[](ConstId name);

 private:
  const Symbols& symbols_;
  DenseMemo<ConstId, uint32_t> places_;
  StableVector<VariableName> names_;
};

}  // namespace pltypes
