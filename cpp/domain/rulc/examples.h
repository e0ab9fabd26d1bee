// Small members of types, from which counterexamples are built.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/tables.h"
#include "base/terms.h"
#include "domain/rulc/automaton.h"

namespace pltypes {

// What a variable in an example stands for, where no plain term can.
struct StandIn {
  enum class Kind : uint8_t { constrained, fd, blob, ground_dict, open_dict };
  Kind kind;
  TermId variable;
  TypeId state;  // Whose leaves have the bound or the domain.
};
using StandIns = std::vector<StandIn>;

// Serves the states that are reachable from one root. Without `stand_ins` to fill, a constrained
// variable is shown as a plain one, and a blob or a dict by its looks.
class Examples {
 public:
  Examples(Automaton& automaton, Terms& terms, TypeId root, StandIns* stand_ins);

  // A member of each type.
  [[nodiscard]] std::vector<TermId> members(std::span<const TypeId> types) const;
  // A member of `inner` that lies outside `outer`, given that they differ in leaves or functors.
  TermId outside(TypeId outer, TypeId inner);

 private:
  bool find_member(TypeId type);
  std::optional<TermId> leaf_outside(TypeId outer, TypeId inner);
  ConstId unlisted_constant(ConstKind kind, LeavesId outer);
  TermId unlisted_compound(TypeId outer, bool dict);
  TermId variable() { return terms_.make_variable(variables_++); }
  TermId stand_in(StandIn::Kind kind, TypeId state);

  Automaton& automaton_;
  Terms& terms_;
  StandIns* stand_ins_;
  FlatMap<TermId> members_;
  uint32_t variables_ = 0;
};

}  // namespace pltypes
