#include "check/explainer.h"

#include <algorithm>
#include <array>

#include "budgets.h"
#include "walk/walk.h"

namespace pltypes {

void Explainer::report(std::string_view code, Span span, std::span<const TermId> steps) {
  results_.push_back(
      terms_.make("finding", {terms_.make(code), term_of(span), terms_.make_list(steps)}));
}

void Explainer::report_failure(std::string_view code, Place place, const Failure& failure) {
  std::vector<TermId> steps;
  explaining_ = {};
  blamed_.insert(place.goal);
  explain(place, failure.entry, failure.visit, steps);
  report(code, span_of(place), steps);
}

void Explainer::report_problem(Place place, EntryId entry, const Problem& problem) {
  report(problem.code, span_of(place), problem_step(place, entry, problem));
}

void Explainer::report_raising_call(Place call, EntryId caller, EntryId callee,
                                    const Survey::Opening& opening) {
  blamed_.insert(call.goal);
  const std::array steps{
      step(call, solver_[callee].call.predicate, terms_.make("calls"), caller, {}),
      problem_step(opening.place, opening.entry, opening.problem)};
  report(opening.problem.code, span_of(call), steps);
}

void Explainer::add_if_new(TermId finding) {
  const auto span = terms_.args(terms_.args(finding)[1]);
  const auto is_there = [&](TermId known) {
    const auto same = [&](TermId a, TermId b) { return terms_.constant(a) == terms_.constant(b); };
    return terms_.is(known, "finding", 3) &&
           std::ranges::equal(terms_.args(terms_.args(known)[1]), span, same);
  };
  if (std::ranges::none_of(results_, is_there)) results_.push_back(finding);
}

std::optional<Misfit> Explainer::misfit(const Visit& visit) {
  const Pattern general(visit.arguments.size());
  for (size_t i = 0; i < general.size(); ++i) {
    if (const auto found = misfit_within(visit, general, i)) return found;
  }
  return std::nullopt;
}

// An argument that does not fit what the others leave possible.
std::optional<Misfit> Explainer::relative_misfit(const Visit& visit) {
  Pattern actual;
  for (const Operand& argument : visit.arguments) actual.push_back({argument.slot.type});
  for (size_t i = actual.size(); i-- > 0;) {
    const Scoped freed(actual[i], Slot{});
    const std::optional<Misfit> found = misfit_within(visit, actual, i);
    if (found && found->accepted != TypeId::none) return found;
  }
  return std::nullopt;
}

std::optional<Misfit> Explainer::misfit_within(const Visit& visit, const Pattern& call,
                                               size_t position) {
  Program& program = context_.program;
  const PredId id = visit.predicate;
  const TypeId actual = visit.arguments[position].slot.type;
  TypeId accepted = TypeId::any;
  if (program.is_specified(id)) {
    accepted = context_.tables.answer(id, call).success[position];
  } else if (const auto& success = solver_[solver_.probe({id, program[id].module, call})].success) {
    accepted = (*success)[position].type;
  }
  if (context_.types.overlap(actual, accepted)) return std::nullopt;
  return Misfit{position, actual, accepted};
}

Span Explainer::span_of(Place place) {
  const Extent extent = terms_.extent(place.goal);
  return extent.empty() ? head_of(place.clause) : Span{context_.program[place.clause].file, extent};
}

Span Explainer::head_of(ClauseId clause) {
  return {context_.program[clause].file, terms_.extent(context_.program[clause].head)};
}

TermId Explainer::term_of(Span span) {
  return terms_.make("span", {terms_.make_integer(span.file), terms_.make_integer(span.extent.from),
                              terms_.make_integer(span.extent.to)});
}

TermId Explainer::term_of(Slot slot) {
  const TermId type = namer_.sketch(slot.type);
  return slot.unbound ? terms_.make("unbound", {type}) : terms_.make("bound", {type});
}

TermId Explainer::step(Place place, std::optional<PredId> predicate, TermId what, EntryId entry,
                       std::span<const Operand> operands) {
  std::vector<TermId> described;
  for (const Operand& operand : operands) {
    described.push_back(operand_term(place.clause, entry, operand));
  }
  TermId callee = predicate ? written_indicator(*predicate) : terms_.make("none");
  const bool is_closure =
      !terms_.is(place.goal, ">>", 2) && predicate && terms_.is(terms_.args(callee)[1], "/", 2) &&
      terms_.name(place.goal) ==
          context_.symbols.text(context_.symbols.name(context_.program[*predicate].functor)) &&
      terms_.args(place.goal).size() < context_.program.arity(*predicate);
  if (is_closure) callee = terms_.make("closure", {callee});
  return terms_.make("step", {term_of(span_of(place)), callee, what, terms_.make_list(described)});
}

TermId Explainer::written_indicator(PredId id) {
  Program& program = context_.program;
  const TermId plain = program.indicator(id);
  if (program[id].clauses.empty() || !program[program[id].clauses[0]].is_grammar_rule) return plain;
  const TermId name = terms_.args(terms_.args(plain)[1])[0];
  const TermId arity = terms_.make_integer(program.arity(id) - 2);
  return terms_.make(":", {terms_.args(plain)[0], terms_.make("//", {name, arity})});
}

TermId Explainer::problem_step(Place place, EntryId entry, const Problem& problem) {
  const TermId expected = namer_.sketch(problem.expected.value_or(TypeId::any));
  const TermId what = terms_.make(problem.reason, {expected, terms_.make_string(problem.text)});
  return step(place, problem.predicate, what, entry, problem.operands);
}

TermId Explainer::operand_term(ClauseId clause, EntryId entry, const Operand& operand) {
  const TermId none = terms_.make("none");
  const auto written = [&](std::optional<TermId> term) {
    return term && !terms_.extent(*term).empty() ? term_of(span_of({clause, *term})) : none;
  };
  TermId source = none;
  if (operand.source == context_.program[clause].head) {
    const std::optional<Place> caller = survey_.caller_of(entry);
    source = terms_.make("head", {caller ? term_of(span_of(*caller)) : none});
  } else if (written(operand.source) != none) {
    source = terms_.make("goal", {written(operand.source)});
  }
  const TermId argument =
      operand.argument ? terms_.make_integer(static_cast<int64_t>(*operand.argument + 1)) : none;
  TermId place = written(operand.written);
  if (operand.written && place == none && context_.program[clause].is_grammar_rule) {
    place = terms_.make("hidden");
  } else if (operand.written && place != none && terms_.is_ground(*operand.written)) {
    place = terms_.make("literal", {place});
  }
  return terms_.make("operand", {argument, place, term_of(operand.slot), source});
}

// Moves an operand to the part of a written term that does not fit, and gives what would fit there.
TypeId Explainer::narrow_down(Operand& operand, TypeId accepted) {
  Types& types = context_.types;
  while (operand.written && terms_.kind(*operand.written) == TermKind::compound) {
    const TermId whole = *operand.written;
    const auto actual = types.arguments(operand.slot.type, terms_.functor(whole));
    const auto fitting = types.arguments(accepted, terms_.functor(whole));
    if (!actual || !fitting) break;
    size_t i = 0;
    while (i < actual->size() && types.overlap((*actual)[i], (*fitting)[i])) ++i;
    if (i == actual->size() || terms_.extent(terms_.args(whole)[i]).empty()) break;
    operand = {{(*actual)[i]}, std::nullopt, terms_.args(whole)[i], std::nullopt};
    accepted = (*fitting)[i];
  }
  return accepted;
}

void Explainer::explain(Place place, EntryId entry, const Visit& visit,
                        std::vector<TermId>& steps) {
  const auto add = [&](TermId what, std::span<const Operand> operands) {
    steps.push_back(step(place, visit.predicate, what, entry, operands));
  };
  const auto raising = std::find_if(visit.stops.begin(), visit.stops.end(),
                                    [](const Stop& stop) { return stop.problem.has_value(); });
  if (raising != visit.stops.end() && raising->problem) {
    steps.push_back(problem_step(place, entry, *raising->problem));
    return;
  }
  const auto calling = std::find_if(visit.stops.begin(), visit.stops.end(), [](const Stop& stop) {
    return stop.cause == Stop::Cause::callee;
  });
  const bool calls = calling != visit.stops.end();
  const bool is_flat = !calls || survey_.paths_of(calling->callee).empty();
  const bool raises = causes_.fate_of(visit.stops).kind == Fate::Kind::raises;
  if (const auto found = misfit(visit); found && !raises) {
    Operand part = visit.arguments[found->argument];
    TypeId accepted = narrow_down(part, found->accepted);
    // The rest of a list is not written as a term of its own.
    if (part.written && terms_.is(*part.written, "[|]", 2)) {
      part = visit.arguments[found->argument];
      accepted = found->accepted;
    }
    const bool is_whole = part.slot == visit.arguments[found->argument].slot;
    add(terms_.make(is_whole ? "accepts" : "accepts_there", {namer_.sketch(accepted)}), {&part, 1});
  } else if (const auto other = !raises && is_flat ? relative_misfit(visit) : std::nullopt) {
    add(terms_.make("accepts_here", {namer_.sketch(other->accepted)}),
        {&visit.arguments[other->argument], 1});
  } else if (!calls) {
    add(terms_.make("fails"), visit.arguments);
  } else if (causes_.lacks_rule(calling->callee)) {
    add(terms_.make("no_rule"), visit.arguments);
  } else if (survey_.paths_of(calling->callee).empty()) {
    add(terms_.make("no_clause"), visit.arguments);
  } else {
    add(terms_.make("calls"), visit.arguments);
    explain_callee(calling->callee, steps);
  }
}

// Follows the last clause that gets anywhere, and rather one that does not just recurse.
void Explainer::explain_callee(EntryId callee, std::vector<TermId>& steps) {
  const auto is_known = [&](EntryId id) {
    return std::find(explaining_.begin(), explaining_.end(), id) != explaining_.end();
  };
  if (steps.size() > kExplainedCalls) return;
  explaining_.push_back(callee);
  const std::vector<ClauseId>& clauses = context_.program[solver_[callee].call.predicate].clauses;
  bool recurses = false;
  for (size_t i = clauses.size(); i-- > 0;) {
    const std::optional<Trace> trace = solver_.trace(callee, i);
    if (!trace || trace->stops.empty()) continue;
    const Stop& stop = trace->stops.back();
    if (stop.cause == Stop::Cause::callee && is_known(stop.callee)) {
      recurses = true;
      continue;
    }
    const auto visit = std::find_if(trace->visits.rbegin(), trace->visits.rend(),
                                    [&](const Visit& seen) { return seen.goal == stop.site; });
    if (visit == trace->visits.rend() && stop.problem) {
      // The clause was generated, so that its goals have no places.
      steps.push_back(
          problem_step({clauses[i], context_.program[clauses[i]].head}, callee, *stop.problem));
      return;
    }
    if (visit == trace->visits.rend() || visit->succeeded) continue;
    explain({clauses[i], visit->goal}, callee, *visit, steps);
    return;
  }
  if (!recurses) return;
  steps.push_back(
      terms_.make("no_exit", {context_.program.indicator(solver_[callee].call.predicate)}));
}

}  // namespace pltypes
