// Where a call or a success lies outside a declaration.
#pragma once

#include "check/checkers.h"

namespace pltypes {

// An argument that is, or may be, outside its declared type.
struct Excess {
  size_t argument;
  Slot actual;
  Slot declared;
};

// Of a call that is known not to lie within the use.
Excess call_excess(Context& context, const Use& use, const Pattern& call);
// With `only_certain`, only an argument that cannot lie within its type counts.
std::optional<Excess> success_excess(Types& types, const std::vector<TypeId>& declared,
                                     const Pattern& success, bool only_certain);

// The step of a finding that shows it, with an example. `what` is call, success or documented.
TermId explain_excess(const Evidence& evidence, std::string_view what, PredId id, Span place,
                      const Excess& excess);

}  // namespace pltypes
