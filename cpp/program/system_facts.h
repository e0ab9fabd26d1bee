// What the tables say of the running SWI-Prolog, apart from its predicates.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "base/terms.h"

namespace pltypes {

struct FormatDirective {
  uint32_t arguments = 1;
  // Type expressions for the last argument: outside one it raises, within the other it is safe.
  std::optional<TermId> accepted;
  std::optional<TermId> safe;
};

// A term that has a meaning in one argument of a predicate or a constructor.
struct KnownTerm {
  FunctorId functor{};  // An atom has arity 0.
  FunctorId around{};
  uint32_t position = 0;
};

struct SystemFacts {
  std::vector<KnownTerm> known_terms;
  std::vector<std::pair<ConstId, FunctorId>> hooks;   // With the names of their modules.
  std::map<char, FormatDirective> format_directives;  // `*` is a column that is an argument.
  bool signed_format_columns = false;                 // As in `~-1h`.
  bool proper_format_arguments = false;               // A partial list of them is a type error.
  bool single_sided_grammar = false;                  // `==>` makes a rule.
};

}  // namespace pltypes
