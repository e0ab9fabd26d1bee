// Taking terms apart and building them: functor/3, arg/3, =../2 and their kin, length/2 and
// append/3.
#include "budgets.h"
#include "builtins/copy.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

std::optional<size_t> small_size(Walk& walk, CellId cell, size_t most) {
  if (!walk.store.constant(cell)) return std::nullopt;
  const std::optional<Integer> value = integers_of(walk, cell).single();
  if (!value || *value < 0 || *value > static_cast<int64_t>(most)) return std::nullopt;
  return value->small();
}

TypeId size_type(Types& types, size_t size) {
  return types.ints(IntSet::of(static_cast<int64_t>(size)));
}

TypeId unlisted_arguments(Types& types, TypeId type) {
  const Leaves& leaves = types.leaves(type);
  const Rest rest = std::max(leaves.compounds, leaves.dicts);
  if (rest == Rest::none) return TypeId::none;
  return rest == Rest::ground ? types.basic(Basic::ground) : TypeId::any;
}

// The names, arities and arguments of the terms in a type.
struct Anatomy {
  TypeId names;
  TypeId arities;
  TypeId arguments;
};

Anatomy anatomy_of(Walk& walk, TypeId type) {
  Types& types = walk.types;
  const Symbols& symbols = walk.context.symbols;
  const TypeId constants = types.meet(type, types.basic(Basic::atomic));
  std::vector<TypeId> names{constants};
  std::vector<TypeId> arities{constants == TypeId::none ? TypeId::none : size_type(types, 0)};
  std::vector<TypeId> arguments{unlisted_arguments(types, type)};
  bool has_unlisted = arguments[0] != TypeId::none;
  for (const Alternative& form : types.alternatives(type)) {
    arguments.insert(arguments.end(), form.children.begin(), form.children.end());
    if (symbols.is_dict(form.functor)) {
      has_unlisted = true;
      arguments.push_back(types.basic(Basic::atomic));
    } else {
      names.push_back(types.constant(symbols.name(form.functor)));
      arities.push_back(size_type(types, form.children.size()));
    }
  }
  if (has_unlisted) {
    names.insert(names.end(),
                 {types.basic(Basic::atom), types.basic(Basic::blob), walk.context.nil});
    arities.push_back(types.basic(Basic::nat));
  }
  return {types.join(names), types.join(arities), types.limit(types.join(arguments))};
}

// Unifies a term with the one that has this name and these arguments, if the name is certain.
template <bool OnlyCompound>
std::optional<bool> build(Walk& walk, CellId term, CellId name, const Cells& args) {
  if (!OnlyCompound && args.empty()) {
    return walk.store.unify(term, name) && walk.store.bind(term, walk.types.basic(Basic::atomic));
  }
  const Symbols& symbols = walk.context.symbols;
  const std::optional<ConstId> atom = walk.store.constant(name);
  if (!atom || symbols.kind(*atom) != ConstKind::atom) return std::nullopt;
  return walk.store.unify(
      term, walk.store.structure(walk.context.symbols.functor(*atom, args.size()), args));
}

// The terms with one of these names and with these arguments, as far as a type can say.
TypeId built_type(Walk& walk, TypeId names, const std::vector<TypeId>& args) {
  Types& types = walk.types;
  const Leaves& leaves = types.leaves(names);
  if (leaves.all != 0 || leaves.constants.size() > kBuiltArity) return types.basic(Basic::compound);
  std::vector<TypeId> forms;
  for (const ConstId name : leaves.constants) {
    forms.push_back(types.compound(walk.context.symbols.functor(name, args.size()), args));
  }
  return types.join(forms);
}

template <bool OnlyCompound>
bool bind_whole(Walk& walk, CellId term) {
  return (walk.store.functor(term) ||
          walk.store.bind(term, walk.types.basic(OnlyCompound ? Basic::compound : Basic::nonvar)));
}

template <bool OnlyCompound>
bool name_and_arity(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  const CellId term = goal.args[0];
  if (const auto arity = small_size(walk, goal.args[2], kBuiltArity)) {
    Cells args;
    for (size_t i = 0; i < *arity; ++i) args.push_back(store.variable());
    if (const auto built = build<OnlyCompound>(walk, term, goal.args[1], args)) return *built;
    const std::vector<TypeId> unknown(*arity, TypeId::any);
    if (!store.bind(term, built_type(walk, store.type_of(goal.args[1]), unknown))) return false;
  }
  if (!bind_whole<OnlyCompound>(walk, term)) return false;
  const Anatomy anatomy = anatomy_of(walk, store.type_of(term));
  return store.bind(goal.args[1], anatomy.names) && store.bind(goal.args[2], anatomy.arities);
}

template <bool OnlyCompound>
bool name_and_arguments(Walk& walk, CellId term, CellId name, CellId list) {
  Store& store = walk.store;
  Types& types = walk.types;
  const Symbols& symbols = walk.context.symbols;
  if (const auto functor = store.unfold(term); functor && !symbols.is_dict(*functor)) {
    Cells args;
    for (size_t i = 0; i < symbols.arity(*functor); ++i) args.push_back(store.argument(term, i));
    return store.unify(name, store.leaf(types.constant(symbols.name(*functor)))) &&
           store.unify(list, store.list(args));
  }
  if (const std::optional<Cells> args = store.exact_list(list)) {
    if (const auto built = build<OnlyCompound>(walk, term, name, *args)) return *built;
    std::vector<TypeId> given;
    for (const CellId arg : *args) given.push_back(store.type_of(arg));
    if (!store.bind(term, built_type(walk, store.type_of(name), given))) return false;
  }
  store.touch(term);
  if (!bind_whole<OnlyCompound>(walk, term)) return false;
  const Anatomy anatomy = anatomy_of(walk, store.type_of(term));
  if (!store.bind(name, anatomy.names) || !store.bind(list, types.list(anatomy.arguments))) {
    return false;
  }
  return !types.is_ground(store.type_of(list)) || store.constrain(term, types.basic(Basic::ground));
}

bool univ(Walk& walk, const Goal& goal) {
  const Cells parts{walk.store.variable(), walk.store.variable()};
  return walk.store.unify(goal.args[1], walk.store.structure(walk.context.symbols.cons(), parts)) &&
         name_and_arguments<false>(walk, goal.args[0], parts[0], parts[1]);
}

bool compound_name_arguments(Walk& walk, const Goal& goal) {
  return name_and_arguments<true>(walk, goal.args[0], goal.args[1], goal.args[2]);
}

bool argument(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  Types& types = walk.types;
  const Symbols& symbols = walk.context.symbols;
  const CellId term = goal.args[1];
  const std::optional<size_t> position = small_size(walk, goal.args[0], UINT16_MAX);
  if (const auto functor = store.unfold(term); position && functor && !symbols.is_dict(*functor)) {
    return *position >= 1 && *position <= symbols.arity(*functor) &&
           store.unify(goal.args[2], store.argument(term, *position - 1));
  }
  if (!store.bind(term, types.basic(Basic::compound))) return false;
  const TypeId type = store.type_of(term);
  const IntSet wanted = integers_of(walk, goal.args[0]);
  std::vector<TypeId> values{unlisted_arguments(types, type)};
  const IntSet all_positions = IntSet::range(1, std::nullopt);
  IntSet positions = values[0] == TypeId::none ? IntSet() : all_positions;
  for (const Alternative& form : types.alternatives(type)) {
    if (symbols.is_dict(form.functor)) {
      values.push_back(TypeId::any);
      positions = all_positions;
    }
    positions = positions | IntSet::range(1, static_cast<int64_t>(form.children.size()));
    for (size_t i = 0; i < form.children.size(); ++i) {
      if (wanted.contains(static_cast<int64_t>(i + 1))) values.push_back(form.children[i]);
    }
  }
  return store.bind(goal.args[0], types.ints(positions)) &&
         store.bind(goal.args[2], types.limit(types.join(values)));
}

bool copy(Walk& walk, const Goal& goal) {
  return walk.store.unify(goal.args[1], copy_term(walk.context, walk.store, goal.args[0], {}));
}

IntSet lengths_of(Walk& walk, TypeId list, size_t before) {
  IntSet lengths;
  for (size_t length = before;; ++length) {
    const Integer here = static_cast<int64_t>(length);
    if (length > before + kExactListLength) return lengths | IntSet::range(here, std::nullopt);
    if (walk.types.contains(list, ConstId::nil)) lengths = lengths | IntSet::of(here);
    const auto cell = walk.types.arguments(list, walk.context.symbols.cons());
    if (!cell) return lengths;
    if ((*cell)[1] == list) return lengths | IntSet::range(here, std::nullopt);
    list = (*cell)[1];
  }
}

bool length(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  Types& types = walk.types;
  if (const auto size = small_size(walk, goal.args[1], kExactListLength)) {
    Cells elements;
    for (size_t i = 0; i < *size; ++i) elements.push_back(store.variable());
    return store.unify(goal.args[0], store.list(elements));
  }
  const Store::Spine spine = store.spine(goal.args[0]);
  const TypeId list = types.list(TypeId::any);
  if (!store.bind(spine.tail, list)) return false;
  const IntSet lengths = lengths_of(walk, store.type_of(spine.tail), spine.elements.size());
  if (!store.bind(goal.args[1], types.ints(lengths))) return false;
  return integers_of(walk, goal.args[1]).contains(static_cast<int64_t>(spine.elements.size())) ||
         store.constrain(spine.tail, types.cons(TypeId::any, list));
}

// The table has the rest. It has no way to say that the tail is whatever the second argument is.
bool append(Walk& walk, const Goal& goal) {
  Types& types = walk.types;
  for (const CellId arg : goal.args) walk.store.touch(arg);
  const TypeId front = walk.store.type_of(goal.args[0]);
  return !types.includes(types.list(TypeId::any), front) ||
         walk.store.constrain(goal.args[2], types.list_onto(types.elements(front),
                                                            walk.store.type_of(goal.args[1])));
}

}  // namespace

void add_term_inspection(Intrinsics& all) {
  using enum Intrinsic::Kind;
  all.insert(all.end(), {{"functor", 3, plain, name_and_arity<false>},
                         {"compound_name_arity", 3, plain, name_and_arity<true>},
                         {"=..", 2, plain, univ},
                         {"compound_name_arguments", 3, plain, compound_name_arguments},
                         {"arg", 3, plain, argument},
                         {"copy_term", 2, checked, copy},
                         {"duplicate_term", 2, checked, copy},
                         {"length", 2, plain, length},
                         {"append", 3, plain, append, nullptr, "lists"}});
}

}  // namespace pltypes
