// A fresh type store for each test, with a notation for types that is close to a report's.
#pragma once

#include <gtest/gtest.h>

#include <string>
#include <string_view>

#include "walk/context.h"

namespace pltypes {

class World : public testing::Test {
 protected:
  World();

  // Reads `(1..3 ; ^f(int) ; [^a, "s"|list(A)])`. A capital letter is a parameter, A the first.
  TermId expression(std::string_view text);
  TypeId type(std::string_view text) { return definitions.instantiate(expression(text)); }
  void define(std::string_view key, int arity, std::string_view body,
              std::string_view origin = "table", std::string_view name = {});

  [[nodiscard]] std::string show(TermId term) const;
  // As a fresh Namer describes it, followed by the typedefs that this needs.
  std::string show(TypeId type);

  // Compares ids, but reports a difference in words.
  testing::AssertionResult is_type(TypeId actual, std::string_view expected);

  // The list of the integers from `first` on, with this many cells.
  TypeId long_list(int first, int length);

  Universe universe;
  Context context{universe};
  Symbols& symbols = context.symbols;
  Terms& terms = context.terms;
  Types& types = context.types;
  Definitions& definitions = context.definitions;
};

}  // namespace pltypes

#define EXPECT_TYPE(actual, text) EXPECT_TRUE(is_type(actual, text))
