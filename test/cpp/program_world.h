// A World with a program in module `user`, which has the computed built-ins but no tables.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "program/loader.h"
#include "world.h"

namespace pltypes {

class ProgramWorld : public World {
 protected:
  using Texts = std::initializer_list<std::string_view>;

  ProgramWorld();

  // Each term is written without operators, as in `;(=(X, a), p(X))`.
  void clause(std::string_view head, Texts goals = {});
  // Ends the program. Each argument is a type, or `var`.
  Call call(std::string_view name, Texts arguments);
  Pattern pattern(Texts slots);
  testing::AssertionResult is_pattern(const std::optional<Pattern>& actual, Texts expected);

 private:
  CompiledClauses compiled_;
  Loader loader_{context.program, context.resolver, context.mentions, definitions, compiled_};
};

}  // namespace pltypes
