// Matching and instantiating the terms of clauses.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "backward/steps.h"

namespace pltypes {

// A value for each variable that has one.
using Substitution = std::vector<std::optional<TermId>>;

// One element for each occurrence of a variable, from left to right.
std::vector<uint32_t> occurrences(const Terms& terms, std::span<const TermId> within);
Variables variables_of(const Terms& terms, std::span<const TermId> within);
inline Variables variables_of(const Terms& terms, TermId term) {
  return variables_of(terms, {&term, 1});
}

// Extends the substitution to make the pattern equal to the term. It is left as it was if that
// fails, as it does if a variable of the pattern has a value already.
bool match_term(const Terms& terms, TermId pattern, TermId term, Substitution& values);

// A copy with the values in place of their variables. Nothing if it is too deep.
std::optional<TermId> substitute(Terms& terms, TermId term, const Substitution& values,
                                 bool keep_extents);

// Equations whose solutions are those of a = b, and whose left sides are variables. Nothing if the
// two have no common instance.
std::optional<std::vector<Equation>> equations_of(const Terms& terms, TermId a, TermId b);

}  // namespace pltypes
