// findall/3,4, bagof/3 and setof/3.
#include <algorithm>

#include "budgets.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

bool is_sure(Walk& walk, CellId goal, ModuleId module) {
  const Aside aside(walk.store);
  return walk.deny(goal, module) == Denial::impossible;
}

bool find_all(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  TypeId solution = TypeId::none;
  {
    const Aside aside(store);
    const Scoped tolerant(walk.around.tolerant, true);
    if (walk.insist(goal.args[1], goal.module)) {
      solution = walk.types.limit(store.type_of(goal.args[0]));
    }
  }
  if (goal.args.size() == 3) {
    const TypeId list = walk.types.list(solution);
    const bool has_some = solution != TypeId::none && is_sure(walk, goal.args[1], goal.module);
    return store.bind(goal.args[2], has_some ? walk.types.cons(solution, list) : list);
  }
  store.touch(goal.args[3]);
  return store.bind(goal.args[2], walk.types.list_onto(solution, store.type_of(goal.args[3])));
}

bool may_hide_quantifier(Walk& walk, CellId generator) {
  const std::optional<TermId> written = walk.store.origin(generator);
  if (!written || walk.store.is(generator, ":", 2)) return true;
  const Terms& terms = walk.context.terms;
  bool found = false;
  for_subterms(terms, *written, [&](TermId part) {
    found = found || terms.is(part, "^", 2);
    return !found;
  });
  return found;
}

// Beside the list, it binds the variables of the goal that are neither in the template nor
// in front of a ^.
bool bag_of(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  Cells quantified{goal.args[0]};
  CellId generator = goal.args[1];
  while (store.is(generator, "^", 2) && quantified.size() < kGoalDepth) {
    quantified.push_back(store.child(generator, 0));
    generator = store.child(generator, 1);
  }
  const Cells local = store.leaves(quantified);
  Cells free = store.leaves({&generator, 1});
  erase_if(free,
           [&](CellId leaf) { return std::find(local.begin(), local.end(), leaf) != local.end(); });
  // A variable that a free leaf shares with the template stays unbound, and so does one that stands
  // in front of a ^ which is out of sight.
  const bool hides_quantifier = may_hide_quantifier(walk, generator);
  const bool is_apart =
      std::all_of(local.begin(), local.end(), [&](CellId leaf) { return store.is_unbound(leaf); });
  Cells narrowed;
  std::copy_if(free.begin(), free.end(), std::back_inserter(narrowed), [&](CellId leaf) {
    return (!hides_quantifier && (is_apart || store.is_unbound(leaf))) ||
           walk.types.is_ground(store.type_of(leaf));
  });

  std::vector<TypeId> found;
  {
    const Aside aside(store);
    const Scoped<bool> speculative(walk.around.speculative,
                                   walk.around.speculative || hides_quantifier);
    if (!walk.call(generator, goal.module)) return false;
    for (const CellId leaf : narrowed) found.push_back(store.type_of(leaf));
    found.push_back(walk.types.limit(store.type_of(goal.args[0])));
  }
  for (const CellId leaf : free) store.touch(leaf);
  for (size_t i = 0; i < narrowed.size(); ++i) store.constrain(narrowed[i], found[i]);
  return store.bind(goal.args[2], walk.types.cons(found.back(), walk.types.list(found.back())));
}

}  // namespace

void add_all_solutions(Intrinsics& all) {
  using enum Intrinsic::Kind;
  all.insert(all.end(), {{"findall", 3, checked, find_all},
                         {"findall", 4, checked, find_all},
                         {"bagof", 3, checked, bag_of},
                         {"setof", 3, checked, bag_of}});
}

}  // namespace pltypes
