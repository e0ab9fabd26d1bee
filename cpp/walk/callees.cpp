// Calling a predicate: by its table, its model, its declaration or its clauses.
#include <algorithm>

#include "walk/branches.h"
#include "walk/intrinsics.h"
#include "walk/requirements.h"
#include "walk/walk.h"

namespace pltypes {
namespace {

// A built-in takes a list of new variables, as in atom_codes(A, [First|_]), for an unbound result.
std::optional<Pattern> with_skeletons_unbound(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  if (walk.context.program[goal.predicate].module != walk.context.program.system())
    return std::nullopt;
  std::optional<Pattern> pattern;
  for (size_t i = 0; i < goal.args.size(); ++i) {
    if (store.functor(goal.args[i]) != walk.context.symbols.cons() ||
        store.is_ground_literal(goal.args[i]))
      continue;
    const Store::Spine list = store.spine(goal.args[i]);
    const bool is_skeleton =
        (store.is_plain_variable(list.tail) ||
         store.constant(list.tail) == walk.context.symbols.nil()) &&
        std::all_of(list.elements.begin(), list.elements.end(),
                    [&](CellId element) { return store.is_plain_variable(element); });
    if (!is_skeleton) continue;
    if (!pattern) pattern = store.pattern_of(goal.args);
    (*pattern)[i] = {TypeId::any, true};
  }
  return pattern;
}

Complaint complaint_of(const Symbols& symbols, const Tables::Objection& objection,
                       const Goal& goal) {
  Complaint complaint{symbols.text(objection.code), objection.expected ? "expects" : "rejects"};
  for (const size_t i : objection.arguments) complaint.culprits.push_back(goal.args[i]);
  complaint.expected = objection.expected;
  return complaint;
}

}  // namespace

AnswerSource::Answer Walk::ask(const Call& call) {
  const AnswerSource::Answer answer = answers_.answer(call);
  store.add_assigned(answer.assigned);
  effects.calls_unknown |= answer.calls_unknown;
  return answer;
}

bool Walk::call_predicate(const Goal& goal) {
  const Predicate& predicate = context.program[goal.predicate];
  const bool is_specified = context.program.is_specified(goal.predicate);
  const bool is_trusted = predicate.declares(Use::Kind::trust);
  const size_t stops = trace_ != nullptr ? trace_->stops.size() : 0;
  // The problems of the primitives in a model are those of the predicate that it stands for.
  const bool is_primitive =
      trace_ == nullptr ||
      context.symbols.text(context.symbols.name(predicate.functor)).starts_with("$pltypes");
  const Scoped<std::optional<PredId>> callee(callee_, is_primitive ? callee_ : goal.predicate);

  // The clauses of a predicate that answers otherwise run all the same.
  if ((is_specified || is_trusted) && predicate.in_sources) {
    const Pattern pattern = is_trusted ? store.pattern_of(goal.args) : Pattern(goal.args.size());
    ask({goal.predicate, predicate.module, pattern});
  }
  bool succeeded = false;
  if (is_trusted) {
    succeeded = call_trusted(goal);
  } else if (is_specified) {
    succeeded = call_specified(goal);
  } else if (!predicate.clauses.empty() || (predicate.declared && !predicate.open)) {
    if (predicate.open) call_unread(goal);
    succeeded = call_clauses(goal);
  } else {
    succeeded = call_unread(goal);
  }
  if (!succeeded && trace_ != nullptr && trace_->stops.size() == stops) stop({});
  return succeeded;
}

bool Walk::call_specified(const Goal& goal) {
  const Predicate& predicate = context.program[goal.predicate];
  const Intrinsic* intrinsic = intrinsic_of(context.program, goal.predicate);
  const bool has_lines =
      !predicate.table.empty() || !predicate.requirements.empty() || !predicate.raises.empty();
  const bool is_checked = intrinsic != nullptr && intrinsic->kind != Intrinsic::Kind::plain;
  if (trace_ != nullptr && has_lines && context.is_strict) {
    if (const auto doubt = context.tables.doubt(goal.predicate, store.pattern_of(goal.args))) {
      Complaint complaint = complaint_of(context.symbols, *doubt, goal);
      complaint.code = "possible_type_error";
      remark(complaint);
    }
  }
  if (trace_ != nullptr && !is_checked) remark_on_arguments(*this, goal);
  if (is_checked || !has_lines) {
    return intrinsic != nullptr ? intrinsic->call(*this, goal) : call_models(goal);
  }

  const Tables::Answer& answer = context.tables.answer(goal.predicate, store.pattern_of(goal.args));
  if (answer.objection) return raise(complaint_of(context.symbols, *answer.objection, goal));
  if (answer.never_returns) return stop_deliberately();
  if (intrinsic == nullptr && predicate.models.empty()) {
    const std::optional<Pattern> as_output = with_skeletons_unbound(*this, goal);
    call_declared_closures(goal);
    return bind_all(goal, answer.success) &&
           (!as_output ||
            bind_all(goal, context.tables.answer(goal.predicate, *as_output).success));
  }
  if (!(intrinsic != nullptr ? intrinsic->call(*this, goal) : call_models(goal))) return false;
  for (size_t i = 0; i < goal.args.size(); ++i) {
    if (!store.constrain(goal.args[i], answer.success[i])) return false;
  }
  return true;
}

// A model is walked in place of the call, so that it sees the caller's terms and not their types.
bool Walk::call_models(const Goal& goal) {
  const auto run_model = [&](ClauseId id) {
    const Clause& model = context.program[id];
    const Frame frame = store.open_frame(model);
    const auto head = context.terms.args(model.head);
    for (size_t i = 0; i < head.size(); ++i) {
      if (!store.unify(store.cell(head[i], frame), goal.args[i])) return false;
    }
    return std::all_of(model.goals.begin(), model.goals.end(), [&](const CompiledGoal& part) {
      return call(store.cell(part.written, frame), goal.module);
    });
  };
  const std::vector<ClauseId>& models = context.program[goal.predicate].models;
  if (models.size() == 1) return run_model(models[0]);
  Branches branches(store);
  for (const ClauseId id : models) branches.add(run_model(id));
  return branches.join();
}

bool Walk::call_trusted(const Goal& goal) {
  const Pattern pattern = store.pattern_of(goal.args);
  const auto success = context.tables.trusted(goal.predicate, pattern);
  if (trace_ != nullptr) trace_->declared_calls.push_back({site(), goal.predicate, pattern});
  for (const CellId arg : goal.args) effects.let_escape(store.type_of(arg));
  std::vector<TypeId> result = success.value_or(std::vector(goal.args.size(), TypeId::none));

  // What the declarations do not cover is left to the clauses, if a module outside has them.
  const Predicate& predicate = context.program[goal.predicate];
  const auto covers = [&](const Use& use) {
    return use.kind == Use::Kind::trust && context.tables.apply(use, pattern);
  };
  if (!predicate.in_sources && !predicate.clauses.empty() &&
      !context.program[predicate.module].is_library && !context.effects.is_open(goal.predicate) &&
      std::ranges::none_of(predicate.declarations, covers)) {
    const ModuleId caller = predicate.is_meta ? goal.module : predicate.module;
    const Pattern* solved = ask({goal.predicate, caller, pattern}).success;
    if (solved == nullptr && !success) return stop_deliberately();
    for (size_t i = 0; solved != nullptr && i < result.size(); ++i) {
      result[i] = types.join(result[i], (*solved)[i].type);
    }
  } else if (!success) {
    result.assign(result.size(), TypeId::any);
  }
  return bind_all(goal, result);
}

bool Walk::call_clauses(const Goal& goal) {
  const Predicate& predicate = context.program[goal.predicate];
  const Call call{goal.predicate, predicate.is_meta ? goal.module : predicate.module,
                  store.pattern_of(goal.args)};
  const Proofs::Promise promise = context.proofs.promise(call);
  if (promise.must_wait) return stop_deliberately();
  if (trace_ != nullptr && !predicate.declarations.empty()) {
    trace_->declared_calls.push_back({site(), goal.predicate, call.pattern});
  }
  if (promise.replaces_clauses) return bind_all(goal, promise.success) || stop({.call = call});

  // A rule that was asserted may run an assignment that the program holds as data.
  effects.calls_unknown |= predicate.dynamic && context.mentions.stores_assignment(clause_->module);
  const AnswerSource::Answer answer = ask(call);
  const bool is_promised = !promise.success.empty() && answer.assigned == AssignedId::none;
  if (trace_ != nullptr) trace_->calls.push_back({site(), answer.entry, around, call.pattern});
  if (context.effects.is_open(goal.predicate)) {
    for (const CellId arg : goal.args) store.touch(arg);
    return true;
  }
  if (answer.success == nullptr) {
    if (predicate.dynamic || predicate.clauses.empty()) return stop_deliberately();
    return trace_ != nullptr &&
           stop({.cause = Stop::Cause::callee, .callee = answer.entry, .descends = descends(goal)});
  }
  for (size_t i = 0; i < goal.args.size(); ++i) {
    const Slot& slot = (*answer.success)[i];
    if (slot.unbound && call.pattern[i].unbound) {
      store.set_domain(goal.args[i], slot.type);
    } else if (!store.bind(goal.args[i], slot.type) ||
               (is_promised && !store.constrain(goal.args[i], promise.success[i]))) {
      return predicate.dynamic ? stop_deliberately() : stop({.call = call});
    }
  }
  return true;
}

// The predicate is undefined, foreign, made by an expansion, or a built-in without a table entry.
bool Walk::call_unread(const Goal& goal) {
  const Predicate& predicate = context.program[goal.predicate];
  const bool is_builtin = predicate.module == context.program.system() && predicate.declared;
  if (!predicate.declared) remark({"existence_error", "undefined"});
  for (size_t i = 0; i < goal.args.size(); ++i) {
    const CellId arg = goal.args[i];
    if (predicate.is_meta) {
      const MetaArgument use = predicate.arguments[i];
      if (use.role == MetaArgument::Role::closure) {
        call_later(arg, goal.module, use.extra);
      } else if (use.has_module()) {
        effects.let_escape(store.type_of(arg));
        if (use.is_called() && !store.is_ground_literal(arg))
          effects.call_anything(clause_->module);
      }
    } else if (!is_builtin) {
      effects.let_escape(store.type_of(arg));
    }
    store.touch(arg);
  }
  return true;
}

void Walk::call_declared_closures(const Goal& goal) {
  const std::vector<TermId>& declared = context.program[goal.predicate].table.front().call;
  if (context.program[goal.predicate].arguments.empty()) return;
  for (size_t i = 0; i < goal.args.size(); ++i) {
    const MetaArgument use = declared_argument(context.terms, declared[i]);
    if (use.role == MetaArgument::Role::closure) {
      for (const CellId arg : goal.args) store.touch(arg);
      call_later(goal.args[i], goal.module, use.extra);
    } else if (use.role == MetaArgument::Role::escaping) {
      effects.let_escape(store.type_of(goal.args[i]));
    }
  }
}

bool Walk::bind_all(const Goal& goal, std::span<const TypeId> success) {
  for (size_t i = 0; i < goal.args.size(); ++i) {
    if (!store.bind(goal.args[i], success[i])) return false;
  }
  return true;
}

}  // namespace pltypes
