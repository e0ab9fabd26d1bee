// Constrained variables (paper 1, section 3.1). The bound of one is the regular set of ground terms
// that it may become. A state that admits such a variable also holds all its instances.
#pragma once

#include "domain/rulc/inclusion.h"
#include "domain/rulc/product.h"

namespace pltypes {

// It has operators of its own, since it is asked while those of Types are at work.
class Bounds final : public BoundOperations {
 public:
  explicit Bounds(Automaton& automaton);

  TypeId meet(TypeId a, TypeId b) override { return apply(meets_, a, b); }
  TypeId join(TypeId a, TypeId b) override { return apply(joins_, a, b); }
  bool includes(TypeId outer, TypeId inner) override { return inclusion_.holds(outer, inner); }
  [[nodiscard]] const Leaves& top(TypeId bound) const override {
    return automaton_.leaves_of(bound);
  }

  // A variable with this bound, and its instances.
  TypeId closure(TypeId bound);

 private:
  static TypeId apply(Product& product, TypeId a, TypeId b);

  Automaton& automaton_;
  Inclusion inclusion_;
  Product meets_;
  Product joins_;
  FlatMap<TypeId> closures_;
};

}  // namespace pltypes
