// The names of the built-in types that take no arguments and need no typedef.
#pragma once

#include <array>
#include <string_view>

#include "domain/rulc/types.h"

namespace pltypes {

struct BasicName {
  std::string_view name;
  Basic type;
};

// Each stands before those that it includes.
inline constexpr auto kBasicNames = std::to_array<BasicName>({
    {"nonvar", Basic::nonvar},
    {"ground", Basic::ground},
    {"atomic", Basic::atomic},
    {"anynum", Basic::anynum},
    {"num", Basic::num},
    {"rational", Basic::rational},
    {"anyfd", Basic::anyfd},
    {"int", Basic::integer},
    {"nat", Basic::nat},
    {"float", Basic::floating},
    {"callable", Basic::callable},
    {"atom", Basic::atom},
    {"string", Basic::string},
    {"blob", Basic::blob},
    {"compound", Basic::compound},
    {"dict", Basic::dict},
});

}  // namespace pltypes
