// Abstract evaluation of arithmetic expressions.
#pragma once

#include <optional>

#include "walk/walk.h"

namespace pltypes {

// The numbers that an expression may evaluate to.
struct Value {
  IntSet ints;
  bool floats = false;
  bool fractions = false;

  [[nodiscard]] bool is_integer() const { return !floats && !fractions; }
  [[nodiscard]] TypeId type(Types& types) const;
};

// Narrows the terms in the expression to what can be evaluated. Gives nothing if it raises.
std::optional<Value> evaluate(Walk& walk, CellId expression);

}  // namespace pltypes
