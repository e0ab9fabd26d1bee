#include "domain/rulc/membership.h"

#include <stdexcept>

namespace pltypes {

std::optional<std::vector<TypeId>> variable_demands(Types& types, const Terms& terms,
                                                    const TermGraph& term, TypeId type) {
  std::vector<TypeId> demands(term.variables, TypeId::any);
  FlatMap<bool> seen;  // By part and state.
  for (std::vector<std::pair<TermId, TypeId>> pending{{term.root, type}}; !pending.empty();) {
    types.symbols().heartbeat.beat();
    const auto [next, state] = pending.back();
    pending.pop_back();
    if (state == TypeId::any) continue;
    if (terms.kind(next) == TermKind::constant) {
      if (!types.contains(state, terms.constant(next))) return std::nullopt;
    } else if (terms.kind(next) == TermKind::compound) {
      const auto children = types.arguments(state, terms.functor(next));
      if (!children) return std::nullopt;
      for (size_t i = children->size(); i-- > 0;) {
        pending.emplace_back(terms.args(next)[i], (*children)[i]);
      }
    } else if (const uint32_t number = terms.variable(next); number < term.variables) {
      demands[number] = types.meet(demands[number], state);
      if (demands[number] == TypeId::none) return std::nullopt;
    } else if (number - term.variables >= term.parts.size()) {
      throw std::invalid_argument("malformed term graph");
    } else if (seen.insert(pair_key(term.parts[number - term.variables], state)).second) {
      pending.emplace_back(term.parts[number - term.variables], state);
    }
  }
  return demands;
}

}  // namespace pltypes
