// Recording in a trace what a walk sees.
#include "budgets.h"
#include "walk/variable_log.h"
#include "walk/walk.h"

namespace pltypes {
namespace {

// Where in the written term `term`, which `cell` was made from, the cell `wanted` stands.
std::optional<TermId> locate(Store& store, const Terms& terms, CellId cell, TermId term,
                             CellId wanted, size_t depth = 0) {
  if (store.resolve(cell) == store.resolve(wanted)) return term;
  if (terms.kind(term) != TermKind::compound || store.functor(cell) != terms.functor(term) ||
      depth > kTermDepth) {
    return std::nullopt;
  }
  for (size_t i = 0; i < terms.args(term).size(); ++i) {
    const auto found =
        locate(store, terms, store.child(cell, i), terms.args(term)[i], wanted, depth + 1);
    if (found) return found;
  }
  return std::nullopt;
}

// `1 == 2` and `\+ true` are ways to write `fail`. Not so `total = 2`, which lacks a capital.
bool spells_failure(const Terms& terms, TermId goal) {
  const auto args = terms.args(goal);
  if (terms.is(goal, "\\+", 1) || terms.is(goal, "not", 1)) return terms.is(args[0], "true", 0);
  const auto is_integer = [&](TermId term) {
    return terms.kind(term) == TermKind::constant &&
           terms.symbols().kind(terms.constant(term)) == ConstKind::integer;
  };
  const bool compares =
      terms.is(goal, "=", 2) || terms.is(goal, "==", 2) || terms.is(goal, "=:=", 2);
  return compares && is_integer(args[0]) && is_integer(args[1]);
}

}  // namespace

Trace trace_most_general(Context& context, AnswerSource& answers, const Clause& clause) {
  const PredId id = clause.predicate;
  const StoreLease store(context, context.assigned[raw(id)]);
  const Call call{id, context.program[id].module, Pattern(context.program.arity(id))};
  Trace trace;
  trace.success = Walk(context, *store, answers, &trace).run(clause, call);
  return trace;
}

bool Walk::visit(CellId cell, TermId term, const Goal& goal) {
  const Scoped<std::optional<Site>> here(site_, Site{cell, term, &goal, around.caught});
  const Scoped<std::vector<Problem>> remarks(remarks_, {});
  const Store::Mark mark = store.mark();
  const size_t first_stop = trace_->stops.size();
  Visit visit;
  visit.goal = term;
  visit.predicate = goal.predicate;
  visit.around = around;
  store.set_current_goal(term);
  Arrival arrival(trace_->variables, store, cell, term, goal.predicate);
  visit.succeeded = call_goal(goal);
  if (visit.succeeded) arrival.succeed();
  if (!visit.succeeded) {
    if (spells_failure(context.terms, term) && trace_->stops.size() > first_stop)
      trace_->stops.back().cause = Stop::Cause::deliberate;
    store.undo(mark);
    for (size_t i = 0; i < goal.args.size(); ++i) {
      visit.arguments.push_back(operand_of(goal.args[i]));
      visit.arguments.back().argument = i;
    }
    for (size_t i = first_stop; i < trace_->stops.size(); ++i) {
      if (trace_->stops[i].site == term) visit.stops.push_back(trace_->stops[i]);
    }
  }
  visit.remarks = std::move(remarks_);
  trace_->visits.push_back(std::move(visit));
  return trace_->visits.back().succeeded;
}

std::optional<TermId> Walk::site() const {
  if (!site_) return std::nullopt;
  return site_->term;
}

bool Walk::stop(Stop stop) {
  if (trace_ == nullptr) return false;
  stop.site = site();
  trace_->stops.push_back(std::move(stop));
  return false;
}

bool Walk::stop_deliberately() { return stop({.cause = Stop::Cause::deliberate}); }

bool Walk::fail(const Complaint& complaint) {
  return trace_ != nullptr && stop({.problem = problem_of(complaint)});
}

bool Walk::raise(const Complaint& complaint) {
  return trace_ != nullptr && stop({.cause = Stop::Cause::error, .problem = problem_of(complaint)});
}

void Walk::remark(const Complaint& complaint) {
  if (trace_ != nullptr && site_ && !around.speculative && around.caught == site_->caught)
    remarks_.push_back(problem_of(complaint));
}

bool Walk::insist(CellId goal, ModuleId module) {
  const size_t stops = trace_ != nullptr ? trace_->stops.size() : 0;
  if (call(goal, module)) return true;
  if (trace_ == nullptr || trace_->stops.empty() || around.speculative) return false;
  const Stop& last = trace_->stops.back();
  if (trace_->stops.size() == stops + 1 && last.cause == Stop::Cause::error &&
      last.site == site() && last.problem) {
    remarks_.push_back(*last.problem);
  }
  return false;
}

Problem Walk::problem_of(const Complaint& complaint) {
  Problem problem{complaint.code,     complaint.reason, callee_, {},
                  complaint.expected, complaint.text};
  for (const CellId culprit : complaint.culprits) problem.operands.push_back(operand_of(culprit));
  return problem;
}

Operand Walk::operand_of(CellId cell) {
  Operand operand{{store.type_of(cell), store.is_unbound(cell)}, {}, {}, store.source(cell)};
  if (!site_) return operand;
  if (operand.source == site_->term) operand.source.reset();
  const Cells& args = site_->goal->args;
  for (size_t i = args.size(); i-- > 0;) {
    if (args[i] == cell && callee_ == site_->goal->predicate) operand.argument = i;
  }
  operand.written = locate(store, context.terms, site_->cell, site_->term, cell);
  return operand;
}

// Whether the goal calls the predicate of this clause on a proper part of a bound argument.
bool Walk::descends(const Goal& goal) {
  if (goal.predicate != clause_->predicate) return false;
  const Terms& terms = context.terms;
  bool found = false;
  for (size_t i = 0; i < goal.args.size(); ++i) {
    const TermId whole = terms.args(clause_->head)[i];
    if (terms.kind(whole) != TermKind::compound || types.may_be_variable(call_->pattern[i].type) ||
        types.may_be_variable(store.type_of(goal.args[i]))) {
      continue;
    }
    for_subterms(terms, whole, [&](TermId part) {
      found = found || (terms.kind(part) == TermKind::variable &&
                        store.resolve(store.cell(part, frame_)) == store.resolve(goal.args[i]));
      return !found;
    });
  }
  return found;
}

}  // namespace pltypes
