// Seeded random types, and a naive test of membership that is the oracle for the set operations.
#pragma once

#include <random>
#include <vector>

#include "domain/rulc/draft.h"
#include "world.h"

namespace pltypes {

class RandomTypes : public World {
 protected:
  RandomTypes();

  size_t below(size_t bound) { return random_() % bound; }
  // A deterministic draft of a few nodes, often with cycles, empty nodes and duplicates.
  Draft random_draft();
  TypeId random_type();

  bool is_member(TermId term, TypeId type);
  bool is_member(TermId term, const Draft& draft, Ref ref);

  // Small terms over the symbols of the random types and a few more. Variable 0 is plain. The
  // others are CLP(FD) variables, or are constrained to a type.
  std::vector<TermId> samples;

 private:
  bool is_leaf_member(TermId term, const Leaves& leaves);

  std::mt19937 random_{1};
  std::vector<FunctorId> functors_;
  std::vector<TypeId> simple_types_;
  // Unless it has a domain, it is constrained to just these instances.
  struct Variable {
    IntSet domain;  // Of CLP(FD).
    std::vector<TermId> instances;
  };
  std::vector<Variable> variables_;
};

}  // namespace pltypes
