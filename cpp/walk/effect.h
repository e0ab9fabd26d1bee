// One thing that a goal does beyond its own arguments, in a form that can be kept and done again.
#pragma once

#include <cstdint>
#include <functional>

#include "program/program.h"
#include "walk/pattern.h"

namespace pltypes {

struct Context;

// Each kind is named after the function of Effects or Assignments that does it.
struct Effect {
  enum class Kind : uint8_t {
    assert_clause,             // Of a module and a functor, with the types of the head.
    assert_unknown,            // Of a module.
    call_unknown,              // Of a module.
    guess,                     // Of a module, with the type of the positions.
    assert_in_unknown_module,  // Of the name of a functor.
    expose_name,               // Likewise.
    assign,                    // Of a functor and a position.
    assign_all,                // Of a functor.
    made,                      // Likewise.
    expose,                    // With one type.
    read_clauses,              // Of a module.
    read_clauses_of,           // Of a module and a functor.
    unground_value,
    lasting
  };
  Kind kind = Kind::read_clauses;
  ModuleId module{};
  FunctorId functor{};
  uint32_t position = 0;
  Pattern types{};
  bool operator==(const Effect& other) const = default;
};

using EffectWitness = std::function<void(const Effect&)>;

void repeat(Context& context, const Effect& effect);

}  // namespace pltypes
