// Writes types as the terms of a report, with a name wherever one denotes the same set.
#pragma once

#include <vector>

#include "types/definitions.h"

namespace pltypes {

class Namer {
 public:
  Namer(Terms& terms, Types& types, Definitions& definitions);

  TermId describe(TypeId type);

  // typedef(Head, Type) for each name that describe() has used and that is not built in, and
  // made_up(Name) for those that it invented, in order of first use.
  std::vector<TermId> typedefs();

  // For messages: a short description that needs no typedef, with '...' for what it leaves out.
  TermId sketch(TypeId type);
};

}  // namespace pltypes
