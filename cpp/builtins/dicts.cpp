// Dicts: looking up and adding keys, and the functional notation.
#include <algorithm>
#include <map>

#include "walk/intrinsics.h"

namespace pltypes {
namespace {

// The types of the keys that a dict has among those wanted, and of their values.
struct Lookup {
  TypeId keys = TypeId::none;
  TypeId values = TypeId::none;
};

Lookup look_up(Walk& walk, TypeId dict, TypeId wanted) {
  Types& types = walk.types;
  const Symbols& symbols = walk.context.symbols;
  Lookup found;
  if (const Rest rest = types.leaves(dict).dicts; rest != Rest::none) {
    return {types.basic(Basic::atomic),
            rest == Rest::ground ? types.basic(Basic::ground) : TypeId::any};
  }
  for (const Alternative& form : types.alternatives(dict)) {
    if (!symbols.is_dict(form.functor)) continue;
    const auto keys = symbols.keys(form.functor);
    for (size_t i = 0; i < keys.size(); ++i) {
      if (!types.contains(wanted, keys[i])) continue;
      found = {types.join(found.keys, types.constant(keys[i])),
               types.join(found.values, form.children[i + 1])};
    }
  }
  return found;
}

bool get(Walk& walk, CellId key, CellId dict, CellId value) {
  Store& store = walk.store;
  if (!store.bind(dict, walk.types.basic(Basic::dict))) return false;
  const Lookup found = look_up(walk, store.type_of(dict), store.type_of(key));
  return store.bind(key, found.keys) && store.bind(value, found.values);
}

bool get_dict(Walk& walk, const Goal& goal) {
  return get(walk, goal.args[0], goal.args[1], goal.args[2]);
}

using Fields = std::map<ConstId, CellId>;

std::optional<Fields> fields_of(Walk& walk, CellId dict) {
  const std::optional<FunctorId> functor = walk.store.unfold(dict);
  if (!functor || !walk.context.symbols.is_dict(*functor)) return std::nullopt;
  Fields fields;
  for (const ConstId key : walk.context.symbols.keys(*functor)) {
    fields.emplace(key, walk.store.argument(dict, fields.size() + 1));
  }
  return fields;
}

// The result has known keys only if both the dict and what is added have.
bool put(Walk& walk, std::optional<Fields> added, CellId dict, CellId result, const Goal& goal) {
  Store& store = walk.store;
  std::optional<Fields> fields = fields_of(walk, dict);
  if (!added || !fields) {
    for (const CellId arg : goal.args) store.touch(arg);
    return store.bind(result, walk.types.basic(Basic::dict));
  }
  added->merge(*fields);
  std::vector<ConstId> keys;
  Cells args{store.argument(dict, 0)};
  for (const auto& [key, value] : *added) {
    keys.push_back(key);
    args.push_back(value);
  }
  return store.unify(result, store.structure(walk.context.symbols.dict(keys), args));
}

std::optional<Fields> one_field(Walk& walk, CellId key, CellId value) {
  const std::optional<ConstId> name = walk.store.constant(key);
  if (!name) return std::nullopt;
  return Fields{{*name, value}};
}

bool put_dict(Walk& walk, const Goal& goal) {
  const Cells& args = goal.args;
  if (args.size() == 3) return put(walk, fields_of(walk, args[0]), args[1], args[2], goal);
  return put(walk, one_field(walk, args[0], args[2]), args[1], args[3], goal);
}

// Dict.f(X) is the call f(X, Dict, Value) in the module that the tag names.
bool call_function(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  const CellId dict = goal.args[0];
  const std::optional<FunctorId> functor = store.unfold(dict);
  const bool has_tag = functor && walk.context.symbols.is_dict(*functor);
  const CellId tag = has_tag ? store.argument(dict, 0) : store.leaf(TypeId::any);
  const Scoped speculative(walk.around.speculative, true);
  return walk.call(store.structure(walk.context.colon, Cells{tag, goal.args[1]}), goal.module,
                   Cells{dict, goal.args[2]});
}

bool dot(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  Types& types = walk.types;
  const CellId dict = goal.args[0];
  const CellId key = goal.args[1];
  const CellId value = goal.args[2];
  const TypeId any_dict = types.basic(Basic::dict);
  if (store.is_unbound(dict)) return walk.raise({"instantiation_error", "dot", {dict}, any_dict});
  // A list of pairs is taken as a dict.
  const bool may_be_list = types.overlap(store.type_of(dict), types.list(TypeId::any));
  if (!may_be_list && !types.overlap(store.type_of(dict), any_dict)) {
    return walk.raise({"type_error", "dot", {dict}, any_dict});
  }
  if (store.is(key, "put", 1))
    return put(walk, fields_of(walk, store.child(key, 0)), dict, value, goal);
  if (store.is(key, "put", 2)) {
    return put(walk, one_field(walk, store.child(key, 0), store.child(key, 1)), dict, value, goal);
  }
  const bool is_get = store.is(key, "get", 1) || store.is(key, "get", 2);
  if (store.functor(key) && !is_get) return call_function(walk, goal);
  if (is_get && !may_be_list && store.is(key, "get", 1) && store.constant(store.child(key, 0))) {
    return get(walk, store.child(key, 0), dict, value);
  }
  if (is_get || may_be_list ||
      (!store.is_unbound(key) && types.overlap(store.type_of(key), types.basic(Basic::compound)))) {
    walk.effects.let_escape(store.type_of(key));
    for (const CellId arg : goal.args) store.touch(arg);
    return true;
  }
  if (store.constant(key) &&
      look_up(walk, store.type_of(dict), store.type_of(key)).keys == TypeId::none) {
    return walk.raise({.code = "existence_error",
                       .reason = "missing_key",
                       .culprits = {dict},
                       .expected = look_up(walk, store.type_of(dict), TypeId::any).keys,
                       .text = walk.context.symbols.text(store.constant(key).value_or(ConstId{}))});
  }
  return get(walk, key, dict, value);
}

}  // namespace

void add_dicts(Intrinsics& all) {
  using enum Intrinsic::Kind;
  all.insert(all.end(), {{".", 3, checked, dot},
                         {"get_dict", 3, plain, get_dict},
                         {"put_dict", 3, plain, put_dict},
                         {"put_dict", 4, plain, put_dict}});
}

}  // namespace pltypes
