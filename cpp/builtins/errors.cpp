// Throwing, and the type checks of library(error).
#include <algorithm>
#include <unordered_map>

#include "budgets.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

struct Shape {
  std::string_view name;
  size_t arity;
};

std::optional<Shape> shape_of(Walk& walk, CellId cell) {
  const Symbols& symbols = walk.context.symbols;
  if (const auto functor = walk.store.functor(cell)) {
    return Shape{symbols.text(symbols.name(*functor)), symbols.arity(*functor)};
  }
  const std::optional<ConstId> atom = walk.store.constant(cell);
  if (atom && symbols.kind(*atom) == ConstKind::atom) return Shape{symbols.text(*atom), 0};
  return std::nullopt;
}

// How a term departs from the standard error(Formal, Context), as the form that it should have.
std::optional<std::string_view> proper_form(Walk& walk, CellId ball) {
  struct Formal {
    size_t least_arity;
    size_t most_arity;
    std::string_view form;
  };
  static const std::unordered_map<std::string_view, Formal> formals{
      {"instantiation_error", {0, 0, "error(instantiation_error, Context)"}},
      {"uninstantiation_error", {1, 1, "error(uninstantiation_error(Culprit), Context)"}},
      {"type_error", {2, 2, "error(type_error(Type, Culprit), Context)"}},
      {"domain_error", {2, 2, "error(domain_error(Domain, Culprit), Context)"}},
      {"existence_error", {2, 3, "error(existence_error(Kind, Culprit), Context)"}},
      {"permission_error", {3, 3, "error(permission_error(Action, Kind, Culprit), Context)"}},
      {"representation_error", {1, 1, "error(representation_error(Limit), Context)"}},
      {"evaluation_error", {1, 1, "error(evaluation_error(Cause), Context)"}},
      {"resource_error", {1, 1, "error(resource_error(Resource), Context)"}},
      {"syntax_error", {1, 1, "error(syntax_error(Cause), Context)"}}};
  const std::optional<Shape> outer = shape_of(walk, ball);
  if (!outer || outer->name != "error" || outer->arity == 0) return std::nullopt;
  const std::optional<Shape> inner = shape_of(walk, walk.store.child(ball, 0));
  const auto formal = inner ? formals.find(inner->name) : formals.end();
  if (!inner || formal == formals.end()) return std::nullopt;
  const bool is_proper = outer->arity == 2 && inner->arity >= formal->second.least_arity &&
                         inner->arity <= formal->second.most_arity;
  return is_proper ? std::nullopt : std::optional(formal->second.form);
}

bool throw_ball(Walk& walk, const Goal& goal) {
  const CellId ball = goal.args[0];
  if (walk.store.is_unbound(ball))
    return walk.raise(unbound(ball, walk.types.basic(Basic::nonvar)));
  if (const auto form = walk.is_tracing() ? proper_form(walk, ball) : std::nullopt) {
    walk.remark({"malformed_error", "malformed", {ball}, std::nullopt, std::string(*form)});
  }
  return walk.stop_deliberately();
}

std::optional<NamedType> simple_type(Walk& walk, std::string_view name) {
  static const std::unordered_map<std::string_view, Basic> basics{
      {"atom", Basic::atom},         {"string", Basic::string},   {"integer", Basic::integer},
      {"nonneg", Basic::nat},        {"float", Basic::floating},  {"rational", Basic::rational},
      {"number", Basic::num},        {"atomic", Basic::atomic},   {"compound", Basic::compound},
      {"callable", Basic::callable}, {"nonvar", Basic::nonvar},   {"ground", Basic::ground},
      {"dict", Basic::dict},         {"constant", Basic::atomic}, {"symbol", Basic::atom}};
  if (const auto basic = basics.find(name); basic != basics.end()) {
    return NamedType{walk.types.basic(basic->second), true};
  }
  for (const std::string_view exact :
       {"positive_integer", "negative_integer", "boolean", "bool", "proper_list", "pair"}) {
    if (name == exact)
      return NamedType{walk.context.definitions.named(std::string(name) + "/0"), true};
  }
  for (const std::string_view loose : {"char", "code", "chars", "codes", "text", "stream"}) {
    if (name == loose)
      return NamedType{walk.context.definitions.named(std::string(name) + "/0"), false};
  }
  if (name == "list") return NamedType{walk.types.list(TypeId::any), true};
  if (name == "any") return NamedType{TypeId::any, true};
  return std::nullopt;
}

std::optional<NamedType> type_at(Walk& walk, CellId name, size_t depth) {
  Store& store = walk.store;
  Types& types = walk.types;
  store.unfold(name);
  const std::optional<Shape> shape = shape_of(walk, name);
  if (!shape || depth > kTermDepth) return std::nullopt;
  if (shape->arity == 0) return simple_type(walk, shape->name);
  if (store.is(name, "list", 1) || store.is(name, "list_of", 1)) {
    const NamedType element =
        type_at(walk, store.argument(name, 0), depth + 1).value_or(NamedType{TypeId::any, false});
    return NamedType{types.list(element.type), element.is_exact};
  }
  if (store.is(name, "oneof", 1)) {
    const TypeId members = types.elements(store.type_of(store.argument(name, 0)));
    if (types.is_ground(members)) return NamedType{members, false};
  }
  if (store.is(name, "between", 2)) {
    const TypeId low = store.type_of(store.argument(name, 0));
    const TypeId high = store.type_of(store.argument(name, 1));
    if (!types.includes(types.basic(Basic::integer), types.join(low, high))) {
      return NamedType{types.basic(Basic::num), false};
    }
    const IntSet from = satisfying(IntSet::all(), Relation::at_least, types.leaves(low).ints);
    return NamedType{types.ints(satisfying(from, Relation::at_most, types.leaves(high).ints)),
                     false};
  }
  return std::nullopt;
}

// As in `\+ callable(X), must_be(callable, X)`.
bool failed_same_test(Walk& walk, const Goal& goal) {
  const std::optional<TermId> test = walk.store.source(goal.args[1]);
  return test && walk.context.terms.args(*test).size() == 1 &&
         walk.store.is(goal.args[0], walk.context.terms.name(*test), 0);
}

bool must_be(Walk& walk, const Goal& goal) {
  const CellId term = goal.args[1];
  const std::optional<NamedType> named = named_type(walk, goal.args[0]);
  if (!named) {
    walk.store.touch(term);
    return true;
  }
  if (named->type == TypeId::any) return true;
  if (walk.store.is_unbound(term)) return walk.raise(unbound(term, named->type));
  if (!walk.types.overlap(walk.store.type_of(term), named->type)) {
    // Programs call it on what they know to be wrong, to have the exception made for them.
    if (walk.around.tolerant || walk.around.is_fallback || failed_same_test(walk, goal)) {
      return walk.stop_deliberately();
    }
    const bool is_domain = walk.store.is(goal.args[0], "oneof", 1);
    return walk.raise({is_domain ? "domain_error" : "type_error", "demands", {term}, named->type});
  }
  return walk.store.constrain(term, named->type);
}

// For models: the term gets the named type.
bool become(Walk& walk, const Goal& goal) {
  const std::optional<NamedType> named = named_type(walk, goal.args[0]);
  return walk.store.bind(goal.args[1], named ? named->type : TypeId::any);
}

}  // namespace

std::optional<NamedType> named_type(Walk& walk, CellId name) { return type_at(walk, name, 0); }

void add_errors(Intrinsics& all) {
  using enum Intrinsic::Kind;
  all.insert(all.end(), {{"throw", 1, checked, throw_ball},
                         {"must_be", 2, checked, must_be, nullptr, "error"},
                         {"$pltypes_become", 2, control, become}});
}

}  // namespace pltypes
