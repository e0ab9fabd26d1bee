#include "domain/rulc/bounds.h"

#include "domain/rulc/rewriting.h"

namespace pltypes {

Bounds::Bounds(Automaton& automaton)
    : automaton_(automaton),
      inclusion_(automaton),
      meets_(automaton, Product::Operation::meet),
      joins_(automaton, Product::Operation::join) {
  automaton.leaves().use(*this);
}

TypeId Bounds::apply(Product& product, TypeId a, TypeId b) {
  const std::optional<TypeId> known = product.known(a, b);
  return known ? *known : product.compute(a, b);
}

// A variable within an instance is constrained to the state at its place (section 3.2).
TypeId Bounds::closure(TypeId bound) {
  if (bound == TypeId::none) return bound;
  if (const TypeId* known = closures_.find(raw(bound))) return *known;
  const TypeId result = rewrite(automaton_, bound, [&](TypeId state) -> Rewrite {
    if (state == automaton_.ground()) return TypeId::any;
    if (const TypeId* known = closures_.find(raw(state))) return *known;
    Leaves leaves;
    leaves.bound = state;
    return automaton_.leaves().intern(std::move(leaves));
  });
  return closures_[raw(bound)] = result;
}

}  // namespace pltypes
