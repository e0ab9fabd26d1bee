// The items that the reader has handed over, in sections that it can replace.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/terms.h"

namespace pltypes {

struct Item {
  std::optional<TermId> term;  // Nothing marks the end of a round of reading.
  uint32_t variables = 0;
};

using Sections = std::map<uint64_t, std::vector<Item>>;

std::string encode_items(const Terms& terms, const Sections& sections);
// Throws Damaged.
Sections decode_items(Terms& terms, std::string_view bytes);

}  // namespace pltypes
