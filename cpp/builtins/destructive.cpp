// Destructive assignment. It voids what types say about the arguments that it may reach.
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

// In a library, a term of unknown functor is taken to be one that the module writes down.
AssignedId guess(Context& context, ModuleId module, Positions positions, bool is_key) {
  Assignments& assignments = context.assignments;
  if (!context.program[module].is_library || assignments.guesses_all()) {
    return assignments.intern({.guessed = positions, .guesses_keys = is_key});
  }
  if (context.guesses != nullptr) context.guesses->push_back(module);
  const auto [known, is_new] = context.guessed.try_emplace({module, positions, is_key});
  if (is_new) {
    Assigned written;
    for (const FunctorId functor : context.mentions.data_of(module)) {
      if (!assignments.is_likely_target(functor, true)) continue;
      written.arguments.emplace_back(functor, assignments.arguments_of(functor, positions, is_key));
    }
    known->second = assignments.intern(std::move(written));
  }
  return known->second;
}

template <bool OfDict>
bool assign(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  Types& types = walk.types;
  Context& context = walk.context;
  store.touch(goal.args[2]);
  if (!store.bind(goal.args[1], types.basic(OfDict ? Basic::dict : Basic::compound))) return false;
  const ConstId name = context.symbols.name(context.program[goal.predicate].functor);
  Assigned set{.stores_unground = !types.is_ground(store.type_of(goal.args[2])),
               .is_lasting = context.symbols.text(name).starts_with("nb_")};
  const TypeId term = store.type_of(goal.args[1]);
  const Positions positions = OfDict ? 0 : positions_among(integers_of(walk, goal.args[0]));
  for (const Alternative& form : types.alternatives(term)) {
    set.arguments.emplace_back(form.functor,
                               context.assignments.arguments_of(form.functor, positions, OfDict));
  }
  const Leaves& leaves = types.leaves(term);
  if ((OfDict ? leaves.dicts : std::max(leaves.compounds, leaves.dicts)) != Rest::none) {
    store.add_assigned(guess(context, walk.clause().module, positions, OfDict));
    // Storing a new cell as the second argument of an unknown term is how a list is extended.
    if (store.functor(goal.args[2]) == Symbols::cons() && positions == Positions{1} << 1U) {
      set.arguments.emplace_back(Symbols::cons(), positions);
    }
  }
  store.add_assigned(context.assignments.intern(std::move(set)));
  return true;
}

}  // namespace

std::vector<std::pair<ModuleId, AssignedId>> stored_assignments(Context& context) {
  std::vector<std::pair<ModuleId, AssignedId>> all;
  const AssignedId worst =
      context.assignments.intern({.stores_unground = true, .is_lasting = true});
  for (const auto& [module, position] : context.mentions.stored_assignments()) {
    const bool is_key = position == Mentions::kDictKey;
    const IntSet positions =
        position == Mentions::kAnyArgument ? IntSet::all() : IntSet::of(position);
    const AssignedId terms =
        guess(context, module, is_key ? 0 : positions_among(positions), is_key);
    all.emplace_back(module, context.assignments.join(terms, worst));
  }
  return all;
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
