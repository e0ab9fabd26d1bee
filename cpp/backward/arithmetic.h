// The types that the variables of an arithmetic expression need.
#pragma once

#include <optional>

#include "backward/steps.h"

namespace pltypes {

class Arithmetic {
 public:
  // `overflows` says that a flag may let operations on finite floats give infinite ones.
  Arithmetic(Terms& terms, Domain& domain, bool overflows)
      : terms_(terms), domain_(domain), types_(domain.types()), overflows_(overflows) {}

  // States in which evaluating it raises no type or instantiation error.
  Dvt safe(TermId expression, size_t depth = 0);
  // States in which its value, if it has one, lies in the type.
  Dvt yields(TermId expression, TypeId type);

  // A comparison of a variable with an integer, as the integers on which it succeeds.
  struct Threshold {
    uint32_t variable;
    IntSet passing;
  };
  std::optional<Threshold> threshold(const step::Compare& compare);

 private:
  enum class Kind : uint8_t { integer, rational, finite, floating };

  Dvt has_kind(TermId expression, Kind kind, size_t depth);
  Dvt all_have_kind(TermId expression, Kind kind, size_t depth);
  Dvt at_least(TermId expression, const Integer& bound, size_t depth);
  Dvt leaf_in(TermId leaf, TypeId type);
  [[nodiscard]] bool is_leaf(TermId term) const;

  Terms& terms_;
  Domain& domain_;
  Types& types_;
  bool overflows_;
};

// Whether is/2 and #=/2 both take the expression, once its variables are integers.
bool is_integer_formula(const Terms& terms, TermId expression);

}  // namespace pltypes
