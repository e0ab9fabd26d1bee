// Destructive assignment. It voids what types say about the arguments that it may reach.
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

template <bool OfDict>
bool assign(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  Types& types = walk.types;
  Context& context = walk.context;
  if (context.effects.withheld) {
    context.effects.withheld = {.effect = true, .assignment = true};
    for (const CellId arg : goal.args) store.touch(arg);
    return true;
  }
  context.assignments.note_walked();
  const ConstId name = context.symbols.name(context.program[goal.predicate].functor);
  if (context.symbols.text(name).starts_with("nb_")) context.assignments.add_lasting();
  store.touch(goal.args[2]);
  if (!store.bind(goal.args[1], types.basic(OfDict ? Basic::dict : Basic::compound))) return false;
  const TypeId term = store.type_of(goal.args[1]);
  const IntSet& positions = types.leaves(store.type_of(goal.args[0])).ints;
  const TypeId selector = OfDict ? TypeId::none : types.ints(positions);
  for (const Alternative& form : types.alternatives(term)) {
    context.assignments.add_each(form.functor, selector);
  }
  const Leaves& leaves = types.leaves(term);
  const Rest unlisted = OfDict ? leaves.dicts : std::max(leaves.compounds, leaves.dicts);
  if (unlisted != Rest::none) context.assignments.guess(walk.clause().module, selector);
  // Storing a new cell as the second argument of an unknown term is how a list is extended.
  const bool stores_cell = store.functor(goal.args[2]) == context.symbols.cons();
  if (unlisted != Rest::none && stores_cell && positions == IntSet::of(2))
    context.assignments.add_each(context.symbols.cons(), selector);
  if (!types.is_ground(store.type_of(goal.args[2]))) context.assignments.add_unground_value();
  return true;
}

}  // namespace

void allow_for_stored_assignments(Walk& walk) {
  Context& context = walk.context;
  const std::set<uint32_t>& positions = context.mentions.stored_assignments();
  const ModuleId module = walk.clause().module;
  if (positions.empty() || context.mentions.storing_assignments(module).empty()) return;
  if (context.effects.withheld) {
    context.effects.withheld = {.effect = true, .assignment = true};
    return;
  }
  context.assignments.note_walked();
  context.assignments.add_lasting();
  context.assignments.add_unground_value();
  for (const uint32_t position : positions) {
    TypeId selector = TypeId::none;
    if (position == Mentions::kAnyArgument) {
      selector = walk.types.basic(Basic::nat);
    } else if (position != Mentions::kDictKey) {
      selector = walk.types.ints(IntSet::of(position));
    }
    for (const ModuleId holder : context.mentions.storing_assignments(module)) {
      context.assignments.guess(holder, selector);
    }
  }
}

void add_destructive_assignment(Intrinsics& all) {
  for (const std::string_view name : {"setarg", "nb_setarg", "nb_linkarg"}) {
    all.push_back({name, 3, Intrinsic::Kind::plain, assign<false>});
  }
  for (const std::string_view name : {"b_set_dict", "nb_set_dict", "nb_link_dict"}) {
    all.push_back({name, 3, Intrinsic::Kind::plain, assign<true>});
  }
}

}  // namespace pltypes
