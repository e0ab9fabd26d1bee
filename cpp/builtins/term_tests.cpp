// Unification, comparison for identity, and the type tests.
#include <algorithm>

#include "walk/intrinsics.h"

namespace pltypes {
namespace {

bool unify(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  if (store.unify(goal.args[0], goal.args[1])) return true;
  for (size_t side = 0; walk.is_tracing() && side < 2; ++side) {
    const std::optional<FunctorId> functor = store.functor(goal.args[1 - side]);
    if (functor && functor != walk.context.symbols.cons() &&
        walk.types.arguments(walk.context.definitions.named("evaluable"), *functor) &&
        walk.types.includes(walk.types.basic(Basic::num), store.type_of(goal.args[side]))) {
      return walk.fail({"never_succeeds", "unevaluated", {goal.args[side]}});
    }
  }
  return false;
}

Denial deny_unify(Walk& walk, const Goal& goal) {
  return walk.deny_unification(goal.args[0], goal.args[1]);
}

bool are_unifiable(Store& store, CellId a, CellId b) {
  const Aside aside(store);
  return store.unify(a, b);
}

bool differ(Walk& walk, const Goal& goal) {
  return !are_unifiable(walk.store, goal.args[0], goal.args[1]) ||
         deny_unify(walk, goal) != Denial::impossible;
}

Denial deny_differ(Walk& walk, const Goal& goal) {
  return assume_unifiable(walk, goal.args[0], goal.args[1]);
}

bool identical(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  if (store.resolve(goal.args[0]) == store.resolve(goal.args[1])) return true;
  return !store.is_unbound(goal.args[0]) && !store.is_unbound(goal.args[1]) && unify(walk, goal);
}

Denial deny_identical(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  if (store.resolve(goal.args[0]) == store.resolve(goal.args[1])) return Denial::impossible;
  // With no variable that is free to be bound, identity is as unification that binds nothing.
  const Cells leaves = store.leaves(goal.args);
  const bool has_variable = std::any_of(leaves.begin(), leaves.end(),
                                        [&](CellId leaf) { return store.is_unbound(leaf); });
  return has_variable ? Denial::exact : deny_unify(walk, goal);
}

template <Denial (*Deny)(Walk&, const Goal&)>
bool fails(Walk& walk, const Goal& goal) {
  return Deny(walk, goal) != Denial::impossible;
}

template <bool (*Test)(Walk&, const Goal&)>
Denial holds(Walk& walk, const Goal& goal) {
  return Test(walk, goal) ? Denial::exact : Denial::impossible;
}

bool is_variable(Walk& walk, const Goal& goal) {
  return walk.types.may_be_variable(walk.store.type_of(goal.args[0]));
}

bool has_type(Store& store, CellId term, TypeId type) {
  return !store.is_unbound(term) && store.constrain(term, type);
}

Denial lacks_type(Walk& walk, CellId term, TypeId type) {
  const TypeId rest = walk.types.subtract(walk.store.type_of(term), type);
  return walk.store.constrain(term, rest) ? Denial::exact : Denial::impossible;
}

template <Basic Type>
bool is_basic(Walk& walk, const Goal& goal) {
  return has_type(walk.store, goal.args[0], walk.types.basic(Type));
}

template <Basic Type>
Denial deny_basic(Walk& walk, const Goal& goal) {
  return lacks_type(walk, goal.args[0], walk.types.basic(Type));
}

bool is_list(Walk& walk, const Goal& goal) {
  return has_type(walk.store, walk.store.spine(goal.args[0]).tail, walk.types.list(TypeId::any));
}

Denial deny_list(Walk& walk, const Goal& goal) {
  return lacks_type(walk, goal.args[0], walk.types.list(TypeId::any));
}

bool is_ground(Walk& walk, const Goal& goal) {
  const Cells leaves = walk.store.leaves(goal.args);
  return std::none_of(leaves.begin(), leaves.end(),
                      [&](CellId leaf) { return walk.store.is_unbound(leaf); }) &&
         is_basic<Basic::ground>(walk, goal);
}

bool is_of_type(Walk& walk, const Goal& goal) {
  const std::optional<NamedType> named = named_type(walk, goal.args[0]);
  if (named) return named->type == TypeId::any || has_type(walk.store, goal.args[1], named->type);
  walk.store.touch(goal.args[1]);
  return true;
}

Denial deny_of_type(Walk& walk, const Goal& goal) {
  const std::optional<NamedType> named = named_type(walk, goal.args[0]);
  return named && named->is_exact ? lacks_type(walk, goal.args[1], named->type) : Denial::vague;
}

template <Basic Type>
Intrinsic type_test(std::string_view name) {
  return {name, 1, Intrinsic::Kind::test, is_basic<Type>, deny_basic<Type>};
}

}  // namespace

// A ground term that unifies with another is an instance of it.
Denial assume_unifiable(Walk& walk, CellId a, CellId b) {
  Store& store = walk.store;
  if (!are_unifiable(store, a, b)) return Denial::impossible;
  if (walk.types.is_ground(store.type_of(a))) store.constrain(a, store.type_of(b));
  if (walk.types.is_ground(store.type_of(b))) store.constrain(b, store.type_of(a));
  return Denial::exact;
}

void add_term_tests(Intrinsics& all) {
  using enum Intrinsic::Kind;
  all.insert(all.end(), {{"=", 2, checked, unify, deny_unify},
                         {"unify_with_occurs_check", 2, checked, unify},
                         {"\\=", 2, test, differ, deny_differ},
                         {"==", 2, test, identical, deny_identical},
                         {"\\==", 2, test, fails<deny_identical>, holds<identical>},
                         {"var", 1, test, is_variable, holds<is_basic<Basic::nonvar>>},
                         {"nonvar", 1, test, is_basic<Basic::nonvar>, holds<is_variable>},
                         {"is_list", 1, test, is_list, deny_list},
                         {"ground", 1, test, is_ground, deny_basic<Basic::ground>},
                         {"is_of_type", 2, checked, is_of_type, deny_of_type, "error"},
                         type_test<Basic::atom>("atom"),
                         type_test<Basic::string>("string"),
                         type_test<Basic::integer>("integer"),
                         type_test<Basic::floating>("float"),
                         type_test<Basic::rational>("rational"),
                         type_test<Basic::num>("number"),
                         type_test<Basic::atomic>("atomic"),
                         type_test<Basic::compound>("compound"),
                         type_test<Basic::callable>("callable"),
                         type_test<Basic::dict>("is_dict")});
}

}  // namespace pltypes
