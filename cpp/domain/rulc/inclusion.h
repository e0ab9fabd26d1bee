// Whether one type includes another, and if not, a term that shows it.
#pragma once

#include <optional>
#include <vector>

#include "base/tables.h"
#include "base/terms.h"
#include "domain/rulc/automaton.h"
#include "domain/rulc/examples.h"

namespace pltypes {

// Since no state is empty and the automaton is deterministic, inclusion fails just if some pair
// of states that one path leads to differs in its leaves or functors.
class Inclusion {
 public:
  explicit Inclusion(Automaton& automaton) : automaton_(&automaton) {}

  bool holds(TypeId outer, TypeId inner);
  std::optional<TermId> counterexample(TypeId outer, TypeId inner, Terms& terms,
                                       StandIns* stand_ins);

 private:
  struct Step {
    TypeId outer;
    TypeId inner;
    uint32_t parent;    // An earlier step.
    FunctorId functor;  // How it leads here.
    uint32_t argument;
  };

  enum class Verdict : uint8_t { no, yes, unknown };

  [[nodiscard]] Verdict known(TypeId outer, TypeId inner) const;
  std::optional<uint32_t> find_clash(TypeId outer, TypeId inner);
  bool expand(uint32_t step);

  Automaton* automaton_;
  FlatMap<bool> memo_;
  std::vector<Step> steps_;
  FlatMap<bool> seen_;
};

}  // namespace pltypes
