// What the spec tables and the `pred` declarations say, as pre-conditions. The variables of each
// result are the positions of the arguments.
#pragma once

#include <functional>

#include "domain/dvt/dvt.h"
#include "walk/context.h"

namespace pltypes {

class Contracts {
 public:
  Contracts(Context& context, Domain& domain) : context_(context), domain_(domain) {}

  [[nodiscard]] bool has_safe_lines(PredId id) const {
    return !context_.program[id].safe.empty() && context_.program.is_specified(id);
  }
  // The calls that a `safe` line or a `trust pred` declaration covers. They may be more than
  // the cap, since a goal as it is written fits only a few of them.
  Dvt safe(PredId id);
  // The calls after whose success, by a `trust pred` line, the argument has the type.
  Dvt yields(PredId id, uint32_t position, TypeId type);

  // The calls that give an argument a type, or in which it has that type already.
  using Ensures = std::function<Dvt(uint32_t position, TypeId type)>;
  // The calls that lie within a checked declaration, and succeed as each that holds them says.
  Dvt obeying(PredId id, const Ensures& ensures);

 private:
  std::optional<Conjunct> calls_within(std::span<const TermId> types,
                                       std::span<const TypeId> parameters = {});
  Dvt succeeding_as(const Use& use, const Ensures& ensures);
  TypeId arbitrary_type(size_t number);
  bool mentions_arbitrary(TypeId type);

  Context& context_;
  Domain& domain_;
};

}  // namespace pltypes
