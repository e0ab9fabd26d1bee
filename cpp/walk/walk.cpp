// Entering a clause, and finding out which goals a term in it stands for.
#include "walk/walk.h"

#include <algorithm>

#include "budgets.h"
#include "walk/branches.h"
#include "walk/intrinsics.h"
#include "walk/variable_log.h"

namespace pltypes {
namespace {

// A table of facts is walked once for each key that is looked up. This turns most of its clauses
// away without a meet, which would be remembered for each pair of a key and a clause.
bool clashes(Context& context, const Clause& clause, const Call& call) {
  if (context.program[call.predicate].is_meta) return false;
  const auto head = context.terms.args(clause.head);
  for (size_t i = 0; i < head.size(); ++i) {
    const TypeId type = call.pattern[i].type;
    if (type != TypeId::any && context.terms.kind(head[i]) == TermKind::constant &&
        !context.types.contains(type, context.terms.constant(head[i]))) {
      return true;
    }
  }
  return false;
}

}  // namespace

Walk::Walk(Context& shared, Store& cells, AnswerSource& answers, Trace* trace)
    : context(shared), types(shared.types), store(cells), answers_(answers), trace_(trace) {}

std::optional<Pattern> Walk::run(const Clause& clause, const Call& call) {
  if (clashes(context, clause, call)) return std::nullopt;
  const Cells args = enter(clause, call);
  const auto head = context.terms.args(clause.head);
  for (size_t i = 0; i < args.size(); ++i) {
    const bool must_bind = context.terms.kind(head[i]) != TermKind::variable;
    const CellId arg = qualified(args[i], i, call);
    if (clause.single_sided && must_bind && store.is_unbound(arg)) return std::nullopt;
    if (!store.unify(arg, store.cell(head[i], frame_))) return std::nullopt;
  }
  if (trace_ != nullptr) {
    trace_->matched = true;
    const Clause& first = context.program[context.program[call.predicate].clauses.front()];
    around.is_fallback = &first != &clause && first.cut;
  }
  Arrival arrival(trace_ != nullptr ? trace_->variables : nullptr, store, clause, frame_);
  for (size_t i = 0; i < clause.goals.size(); ++i) {
    around.position = i;
    later_goals_ = std::span(clause.goals).subspan(i + 1);
    if (trace_ != nullptr && clause.cut == i) trace_->committed = true;
    const bool succeeded = run(clause.goals[i]);
    if (trace_ != nullptr) trace_->calls_unknown = effects.calls_unknown;
    if (!succeeded) return std::nullopt;
  }
  arrival.succeed();
  return answers_.assumes(call.predicate) ? whole_pattern(args) : store.pattern_of(args);
}

Cells Walk::enter(const Clause& clause, const Call& call) {
  store.reset();
  store.set_current_goal(clause.head);
  clause_ = &clause;
  call_ = &call;
  fuel_ = kGoalsPerWalk + clause.goals.size();
  frame_ = store.open_frame(clause);
  Cells args;
  args.reserve(call.pattern.size());
  for (const Slot& slot : call.pattern) args.push_back(store.parameter(slot));
  return args;
}

// A meta-argument arrives with the caller's module in front, unless it has a module already.
CellId Walk::qualified(CellId arg, size_t position, const Call& call) {
  const Predicate& predicate = context.program[call.predicate];
  if (!predicate.is_meta || !predicate.arguments[position].has_module()) return arg;

  const TypeId type = store.type_of(arg);
  const TypeId caller = types.constant(context.program[call.caller].name);
  const auto given = store.is_unbound(arg) ? std::nullopt : types.arguments(type, context.colon);
  if (!given) return store.structure(context.colon, Cells{store.leaf(caller), arg});

  store.touch(arg);
  const TypeId any_qualified = types.compound(context.colon, {{TypeId::any, TypeId::any}});
  if (types.arguments((*given)[1], context.colon)) return store.leaf(any_qualified);
  const TypeId plain = types.subtract(type, any_qualified);
  if (plain == TypeId::none) return arg;
  return store.leaf(types.join(types.meet(type, any_qualified),
                               types.compound(context.colon, {{caller, plain}})));
}

bool Walk::has_fuel() {
  if (++context.goals_walked % kGoalsPerPoll == 0 && context.poll) context.poll();
  if (fuel_ == 0 || depth_ >= kGoalDepth) return false;
  --fuel_;
  ++goals_;
  return true;
}

bool Walk::call(CellId closure, ModuleId module, std::span<const CellId> extra) {
  if (!has_fuel()) {
    exhausted_ = true;
    effects.let_escape(store.type_of(closure));
    return call_unknown(closure, extra);
  }
  const Scoped here(depth_, depth_ + 1);
  const Scoped overall(context.depth, context.depth + 1);
  if (trace_ == nullptr) return dispatch(closure, module, extra);

  const size_t stops = trace_->stops.size();
  if (!dispatch(closure, module, extra)) return false;
  if (trace_ != nullptr) trace_->stops.resize(stops);
  return true;
}

bool Walk::call_tolerantly(CellId goal, ModuleId module) {
  const Scoped tolerant(around.tolerant, true);
  return call(goal, module);
}

void Walk::call_later(CellId closure, ModuleId module, size_t extra) {
  store.touch(closure);
  const Aside aside(store);
  const Scoped tolerant(around.tolerant, true);
  const Scoped blurred(around.blurred, around.blurred || extra > 0);
  Cells args;
  for (size_t i = 0; i < extra; ++i) args.push_back(store.leaf(TypeId::any));
  call(closure, module, args);
}

bool Walk::call_unknown(CellId closure, std::span<const CellId> extra) {
  effects.call_anything(clause_->module);
  store.touch(closure);
  for (const CellId arg : extra) store.touch(arg);
  return true;
}

bool Walk::dispatch(CellId closure, ModuleId module, std::span<const CellId> extra) {
  const Symbols& symbols = context.symbols;
  const std::optional<FunctorId> functor = store.functor(closure);
  if (functor == context.colon) return call_qualified(closure, module, extra);
  if (functor && !symbols.is_dict(*functor)) {
    return call_functor(closure, symbols.name(*functor), module, extra);
  }
  const std::optional<ConstId> atom = store.constant(closure);
  if (atom && symbols.kind(*atom) == ConstKind::atom) {
    return call_functor(closure, *atom, module, extra);
  }
  return call_type(closure, module, extra);
}

bool Walk::call_qualified(CellId closure, ModuleId module, std::span<const CellId> extra) {
  CellId goal = store.argument(closure, 1);
  // An atom in a model names a built-in, but not if it has a module in front.
  if (store.is_from_model(goal) && store.constant(goal)) goal = store.leaf(store.type_of(goal));
  const TypeId names = store.type_of(store.argument(closure, 0));
  const Leaves& modules = types.leaves(names);
  if (modules.has_all(ConstKind::atom) || modules.constants.empty() ||
      modules.constants.size() > kModulesPerGoal) {
    // Walking it here as well finds the goals within a control structure or a built-in.
    expose(goal, extra);
    const Aside aside(store);
    const Scoped<Trace*> silent(trace_, nullptr);
    call(goal, module, extra);
    return true;
  }
  if (modules.constants.size() == 1) {
    return call(goal, context.program.module_named(modules.constants[0]), extra);
  }
  const Scoped speculative(around.speculative, true);
  Branches branches(store);
  for (const ConstId name : context.symbols.in_stable_order(modules.constants)) {
    branches.add(call(goal, context.program.module_named(name), extra));
  }
  return branches.join();
}

// A closure that is known by its type alone is each of the goals that the type lists.
bool Walk::call_type(CellId leaf, ModuleId module, std::span<const CellId> extra) {
  const TypeId callable = types.basic(Basic::callable);
  if (store.is_unbound(leaf)) return raise({"instantiation_error", "calls", {leaf}, callable});
  const TypeId type = store.type_of(leaf);
  const Leaves& leaves = types.leaves(type);
  if (leaves.has_all(ConstKind::atom) || leaves.compounds != Rest::none) {
    return call_unknown(leaf, extra);
  }
  const auto again = std::find_if(calling_.begin(), calling_.end(), [&](const Calling& outer) {
    return outer.type == type && outer.module == module;
  });
  if (again != calling_.end()) {
    if (again->has_extra || !extra.empty()) effects.let_escape(type);
    for (const CellId arg : extra) store.touch(arg);
    return true;
  }

  Cells goals;
  for (const ConstId name : context.symbols.in_stable_order(leaves.constants)) {
    if (context.symbols.kind(name) == ConstKind::atom) {
      goals.push_back(store.leaf(types.constant(name)));
    }
  }
  for (const Alternative& alternative :
       context.symbols.in_stable_order(types.alternatives(type), &Alternative::functor)) {
    if (context.symbols.is_dict(alternative.functor)) continue;
    Cells args;
    for (const TypeId child : alternative.children) args.push_back(store.leaf(child));
    goals.push_back(store.structure(alternative.functor, args));
  }
  if (goals.empty()) {
    // A wrapped predicate is called through a blob.
    if (leaves.has_all(ConstKind::blob)) return call_unknown(leaf, extra);
    return raise({"type_error", "calls", {leaf}, callable});
  }

  calling_.push_back({type, module, !extra.empty()});
  const Scoped speculative(around.speculative, around.speculative || goals.size() > 1);
  Branches branches(store);
  for (const CellId goal : goals)
    branches.add(store.unify(leaf, goal) && call(goal, module, extra));
  calling_.pop_back();
  return branches.join();
}

bool Walk::call_functor(CellId closure, ConstId name, ModuleId module,
                        std::span<const CellId> extra) {
  // A goal that was reached through a variable is data, and may have been assigned to.
  const bool is_data = store.resolve(closure) != closure;
  Goal goal{.module = module, .args = {}};
  const std::optional<FunctorId> written = store.functor(closure);
  const size_t given = written ? context.symbols.arity(*written) : 0;
  goal.args.reserve(given + extra.size());
  for (size_t i = 0; i < given; ++i) {
    goal.args.push_back(is_data ? store.argument(closure, i) : store.child(closure, i));
  }
  for (const CellId arg : extra) goal.args.push_back(arg);

  const FunctorId functor =
      written && extra.empty() ? *written : context.symbols.functor(name, goal.args.size());
  if (functor == context.colon) return call(store.structure(functor, goal.args), module);
  const bool in_model = store.is_from_model(closure);
  const auto id = resolve(in_model ? context.program.system() : module, functor);
  if (!id) return stop_deliberately();
  goal.predicate = *id;

  const std::optional<TermId> term = store.origin(closure);
  const Intrinsic* intrinsic = intrinsic_of(context.program, *id);
  const bool is_control = intrinsic != nullptr && intrinsic->kind == Intrinsic::Kind::control;
  // A transparent predicate calls the goals that it is given in its caller's module.
  if (!term && !in_model && !is_control && context.program[clause_->predicate].transparent) {
    return expose(closure, extra);
  }
  if (trace_ == nullptr || !term || is_control || context.terms.extent(*term).empty()) {
    return call_goal(goal, in_model);
  }
  return visit(closure, *term, goal);
}

// The closure is called in a module that is not known.
bool Walk::expose(CellId closure, std::span<const CellId> extra) {
  effects.let_escape(store.type_of(closure));
  store.touch(closure);
  for (const CellId arg : extra) store.touch(arg);
  return true;
}

}  // namespace pltypes
