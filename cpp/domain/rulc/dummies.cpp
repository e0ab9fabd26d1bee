#include "domain/rulc/dummies.h"

#include <utility>
#include <vector>

namespace pltypes {
namespace {

// Without the dummies at the top, and with `any` for those below.
TypeId real_part(Automaton& automaton, TypeId type) {
  if (type == TypeId::any) return type;
  Leaves leaves = automaton.leaves_of(type);
  leaves.dummies = 0;
  const TypeId real =
      automaton.make(automaton.leaves().intern(std::move(leaves)), automaton[type].alternatives);
  return rewrite(automaton, real, [&](TypeId state) -> Rewrite {
    if (automaton.leaves_of(state).dummies != 0) return TypeId::any;
    return automaton[state].leaves;
  });
}

}  // namespace

TypeId dummy(Types& types, size_t number) {
  Leaves leaves;
  for (uint64_t combination = 0; combination < uint64_t{1} << kDummies; ++combination) {
    leaves.dummies |= (combination >> number & 1U) << combination;
  }
  return types.leaves_only(std::move(leaves));
}

std::optional<TypeId> stray_terms(Types& types, TypeId declared, TypeId actual) {
  Automaton& automaton = types.automaton();
  std::vector<std::pair<TypeId, TypeId>> pending{{declared, actual}};
  FlatMap<bool> seen;
  while (!pending.empty()) {
    const auto [outer, inner] = pending.back();
    pending.pop_back();
    if (!types.has_dummy(outer) || !seen.insert(pair_key(outer, inner)).second) continue;
    if (automaton.leaves_of(outer).dummies != 0) {
      if (types.includes(outer, inner)) continue;
      return real_part(automaton, types.subtract(inner, outer));
    }
    for (const auto& [functor, children] : automaton[outer].alternatives) {
      const auto arguments = types.arguments(inner, functor);
      for (size_t i = 0; arguments && i < children.size(); ++i) {
        pending.emplace_back(children[i], (*arguments)[i]);
      }
    }
  }
  return std::nullopt;
}

}  // namespace pltypes
