// Adding, removing and reading clauses.
#include "budgets.h"
#include "builtins/copy.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

// A term without the Module: in front of it. There is no module if that is not certain.
struct Qualified {
  CellId term;
  std::optional<ModuleId> module;
};

Qualified strip_module(Walk& walk, Qualified given) {
  Store& store = walk.store;
  for (size_t i = 0; i < kQualifiers && store.unfold(given.term) == walk.context.colon; ++i) {
    const std::optional<ConstId> name = store.constant(store.argument(given.term, 0));
    given.module.reset();
    if (name) given.module = walk.context.program.module_named(*name);
    given.term = store.argument(given.term, 1);
  }
  return given;
}

Qualified clause_of(Walk& walk, const Goal& goal) {
  const bool is_transparent = walk.context.program[walk.clause().predicate].transparent;
  return strip_module(walk,
                      {goal.args[0], is_transparent ? std::optional<ModuleId>() : goal.module});
}

std::optional<FunctorId> functor_of(Walk& walk, CellId head) {
  Symbols& symbols = walk.context.symbols;
  const std::optional<ConstId> name = walk.store.constant(head);
  if (name && symbols.kind(*name) == ConstKind::atom) return symbols.functor(*name, 0);
  const std::optional<FunctorId> functor = walk.store.unfold(head);
  return functor && !symbols.is_dict(*functor) ? functor : std::nullopt;
}

// The predicate whose clauses a goal changes, if that is certain.
std::optional<PredId> target_of(Walk& walk, Qualified head) {
  const std::optional<FunctorId> functor = functor_of(walk, head.term);
  if (!functor || !head.module) return std::nullopt;
  const std::optional<PredId> id = walk.context.resolver.find(*head.module, *functor);
  if (!id) return std::nullopt;
  const Predicate& predicate = walk.context.program[*id];
  if (predicate.in_sources && !predicate.dynamic && !predicate.open && !predicate.multifile &&
      predicate.module == head.module && !walk.context.program[predicate.clauses[0]].conditional &&
      !walk.context.program[walk.clause().predicate].is_directive) {
    Terms& terms = walk.context.terms;
    const std::string& name = walk.context.symbols.text(walk.context.symbols.name(*functor));
    walk.remark({.code = "permission_error",
                 .reason = "static",
                 .text = name + "/" + std::to_string(terms.symbols().arity(*functor))});
  }
  return id;
}

bool admit_head(Walk& walk, CellId head) {
  const TypeId callable = walk.types.basic(Basic::callable);
  if (walk.store.is_unbound(head)) return walk.raise(unbound(head, callable));
  const TypeId tolerated = walk.types.join(walk.types.basic(Basic::compound),
                                           walk.types.join(callable, walk.context.nil));
  return walk.types.overlap(walk.store.type_of(head), tolerated) ||
         walk.raise(ill_typed(head, callable));
}

void add_heads(Walk& walk, TypeId heads, std::optional<ModuleId> module, bool is_rule) {
  Context& context = walk.context;
  const auto assert_unknown = [&] {
    walk.effects.assert_anything(module.value_or(context.program.user()));
    if (!module) walk.effects.assert_anything(walk.clause().module);
  };
  const auto add = [&](FunctorId functor, std::span<const TypeId> args) {
    const std::string& name = context.symbols.text(context.symbols.name(functor));
    if (args.size() == 2 && (name == ":" || name == ":-" || name == "=>")) {
      walk.effects.let_escape(heads);
      assert_unknown();
    } else if (!module) {
      walk.effects.assert_anywhere(context.symbols.name(functor));
    } else {
      // A library keeps closures in its database, and calls them for whoever comes by.
      if (!context.mentions.groups().of(*module)) walk.effects.let_escape(heads);
      const std::optional<PredId> id = context.resolver.find(*module, functor);
      walk.assert_clause(id.value_or(context.program.predicate_in(*module, functor)), args,
                         is_rule);
    }
  };
  const Leaves& leaves = walk.types.leaves(heads);
  if (leaves.has_all(ConstKind::atom) || leaves.compounds != Rest::none) {
    assert_unknown();
  }
  for (const ConstId name : leaves.constants) add(context.symbols.functor(name, 0), {});
  for (const Alternative& form : walk.types.alternatives(heads)) {
    if (!context.symbols.is_dict(form.functor)) add(form.functor, form.children);
  }
}

// The database keeps a copy without constraints. The body of a rule may run at any later time.
bool add_clause(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  const Qualified clause = clause_of(walk, goal);
  Qualified head = clause;
  const bool is_rule = store.is(clause.term, ":-", 2);
  if (is_rule) head = strip_module(walk, {store.argument(clause.term, 0), clause.module});
  if (!admit_head(walk, head.term)) return false;
  target_of(walk, head);
  add_heads(walk, walk.types.unconstrained(store.type_of(head.term)), head.module, is_rule);
  if (is_rule) {
    const CellId body = copy_term(walk.context, store, store.argument(clause.term, 1),
                                  {.keeps_constraints = false});
    if (!clause.module) walk.effects.let_escape(store.type_of(body));
    const Scoped shielded(walk.around.shielded, true);
    walk.call_later(body, clause.module.value_or(goal.module), 0);
  }
  return goal.args.size() == 1 || store.bind(goal.args[1], walk.types.basic(Basic::blob));
}

// The bodies of the clauses for this head become data.
void read_bodies(Walk& walk, Qualified head) {
  Context& context = walk.context;
  const ModuleId reader = walk.clause().module;
  if (!context.mentions.groups().of(reader)) return;
  const std::optional<FunctorId> functor = functor_of(walk, head.term);
  if (!functor || !head.module || functor == context.colon) {
    return walk.effects.fetch_clauses(reader);
  }
  if (const std::optional<PredId> id = context.resolver.find(*head.module, *functor)) {
    walk.effects.fetch_clauses(context.program[*id].module, *id);
  }
}

bool retract(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  const Qualified clause = clause_of(walk, goal);
  if (!admit_head(walk, clause.term)) return false;
  const bool is_rule = store.is(clause.term, ":-", 2);
  const std::optional<PredId> id = is_rule ? std::nullopt : target_of(walk, clause);
  if (!id || !walk.context.program[*id].dynamic) {
    if (is_rule) {
      read_bodies(walk, strip_module(walk, {store.argument(clause.term, 0), clause.module}));
    }
    store.touch(goal.args[0]);
    return true;
  }
  Goal fact{*id, goal.module, {}};
  for (size_t i = 0; i < walk.context.program.arity(*id); ++i) {
    fact.args.push_back(store.argument(clause.term, i));
  }
  return walk.retract(fact);
}

bool retract_all(Walk& walk, const Goal& goal) {
  const Qualified head = clause_of(walk, goal);
  if (!admit_head(walk, head.term)) return false;
  target_of(walk, head);
  return true;
}

bool read_clause(Walk& walk, const Goal& goal) {
  if (!walk.store.is(goal.args[1], "true", 0)) read_bodies(walk, clause_of(walk, goal));
  for (const CellId arg : goal.args) walk.store.touch(arg);
  return true;
}

}  // namespace

void add_database(Intrinsics& all) {
  using enum Intrinsic::Kind;
  for (const std::string_view name : {"assert", "asserta", "assertz"}) {
    all.insert(all.end(), {{name, 1, checked, add_clause}, {name, 2, checked, add_clause}});
  }
  all.insert(all.end(), {{"retract", 1, checked, retract},
                         {"retractall", 1, checked, retract_all},
                         {"clause", 2, plain, read_clause},
                         {"clause", 3, plain, read_clause}});
}

}  // namespace pltypes
