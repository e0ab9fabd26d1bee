#include "domain/rulc/rewriting.h"

#include <utility>
#include <vector>

#include "domain/rulc/draft.h"
#include "domain/rulc/interning.h"

namespace pltypes {

TypeId rewrite(Automaton& automaton, TypeId type, const std::function<Rewrite(TypeId)>& change,
               const ArgumentTest& freed) {
  FlatMap<Ref> images;
  std::vector<std::pair<TypeId, LeavesId>> copies;  // By node.
  bool changed = false;
  const auto image = [&](TypeId state) {
    if (state == TypeId::any) return type_ref(state);
    if (const Ref* known = images.find(raw(state))) return *known;
    const Rewrite outcome = change(state);
    if (const TypeId* replacement = std::get_if<TypeId>(&outcome)) {
      changed = changed || *replacement != state;
      return images[raw(state)] = type_ref(*replacement);
    }
    copies.emplace_back(state, std::get<LeavesId>(outcome));
    changed = changed || copies.back().second != automaton[state].leaves;
    return images[raw(state)] = node_ref(copies.size() - 1);
  };

  if (const Ref root = image(type); !is_node(root)) return type_of(root);
  Draft draft;
  while (draft.size() < copies.size()) {
    const auto [state, leaves] = copies[draft.size()];
    draft.add_node(leaves);
    for (const auto& [functor, children] : automaton[state].alternatives) {
      draft.add_edge(functor);
      for (size_t i = 0; i < children.size(); ++i) {
        const bool is_freed = freed && freed(functor, i);
        changed = changed || is_freed;
        draft.add_child(image(is_freed ? TypeId::any : children[i]));
      }
    }
  }
  return changed ? intern(automaton, draft)[0] : type;
}

}  // namespace pltypes
