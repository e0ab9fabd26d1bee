// Destructive assignment. It voids what types say about the arguments that it may reach.
#include <cctype>

#include "forward/intrinsics.h"

namespace pltypes {
namespace {

// A term of unknown functor is taken to be one that the program's own modules write down, or that
// the library module does in which the assignment stands. List cells and control structures are
// left out, and in a library all operators.
std::vector<FunctorId> likely_targets(Walk& walk) {
  Context& context = walk.context;
  const ModuleId own = walk.clause().module;
  const bool in_library = context.program[own].is_library;
  std::vector<FunctorId> targets;
  for (size_t i = 0; i < context.program.module_count(); ++i) {
    const auto module = ModuleId(i);
    if (in_library ? module != own : context.program[module].is_library) continue;
    for (const FunctorId functor : context.mentions.data_of(module)) {
      const std::string& name = context.symbols.text(context.symbols.name(functor));
      const bool is_word = !name.empty() && std::ispunct(static_cast<unsigned char>(name[0])) == 0;
      const bool is_syntax = functor == context.symbols.cons() || functor == context.comma ||
                             functor == context.colon || name == ";" || name == "->";
      if (context.symbols.is_dict(functor) || is_word || (!in_library && !is_syntax)) {
        targets.push_back(functor);
      }
    }
  }
  return targets;
}

template <bool OfDict>
bool assign(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  Types& types = walk.types;
  Context& context = walk.context;
  context.assignments.note_walked();
  const ConstId name = context.symbols.name(context.program[goal.predicate].functor);
  if (context.symbols.text(name).starts_with("nb_")) context.assignments.add_lasting();
  store.touch(goal.args[2]);
  if (!store.bind(goal.args[1], types.basic(OfDict ? Basic::dict : Basic::compound))) return false;
  const TypeId term = store.type_of(goal.args[1]);
  const IntSet& positions = types.leaves(store.type_of(goal.args[0])).ints;
  const auto add = [&](FunctorId functor) {
    if (context.symbols.is_dict(functor)) {
      if (OfDict) context.assignments.add(functor, std::nullopt);
      return;
    }
    for (size_t i = 0; !OfDict && i < context.symbols.arity(functor); ++i) {
      if (positions.contains(static_cast<int64_t>(i + 1))) context.assignments.add(functor, i);
    }
  };
  for (const Alternative& form : types.alternatives(term)) add(form.functor);
  const Rest unlisted = OfDict ? types.leaves(term).dicts : types.leaves(term).compounds;
  const TypeId selector = OfDict ? TypeId::none : types.ints(positions);
  if (unlisted != Rest::none && context.assignments.is_new_guess(walk.clause().module, selector)) {
    for (const FunctorId functor : likely_targets(walk)) add(functor);
  }
  // Storing a new cell as the second argument of an unknown term is how a list is extended.
  const bool stores_cell = store.functor(goal.args[2]) == context.symbols.cons();
  if (unlisted != Rest::none && stores_cell && positions == IntSet::of(2))
    add(context.symbols.cons());
  if (!types.is_ground(store.type_of(goal.args[2]))) context.assignments.add_unground_value();
  return true;
}

}  // namespace

void add_destructive_assignment(Intrinsics& all) {
  for (const std::string_view name : {"setarg", "nb_setarg", "nb_linkarg"}) {
    all.push_back({name, 3, Intrinsic::Kind::plain, assign<false>});
  }
  for (const std::string_view name : {"b_set_dict", "nb_set_dict", "nb_link_dict"}) {
    all.push_back({name, 3, Intrinsic::Kind::plain, assign<true>});
  }
}

}  // namespace pltypes
