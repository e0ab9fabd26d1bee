// Reads the template of format/1,2,3.
#pragma once

#include <string>
#include <string_view>

#include "program/system_facts.h"

namespace pltypes {

struct FormatTemplate {
  std::string consumers;  // The directive that takes each argument; `*` takes a width.
  std::string fault;      // A directive that does not exist, or `~` for one that is cut short.
};

FormatTemplate parse_format(std::string_view text, const SystemFacts& system);

}  // namespace pltypes
