// Copies of a predicate for the closures and format templates that its callers write out.
#include <algorithm>

#include "backward/procedures.h"
#include "backward/substitution.h"
#include "budgets.h"

namespace pltypes {
namespace {

// Spells out a term in prefix order, unless it is too large.
bool append_symbols(const Terms& terms, TermId term, std::vector<uint64_t>& key) {
  const size_t most = key.size() + kClosureSize;
  for_subterms(terms, term, [&](TermId part) {
    key.push_back(pair_key(terms.kind(part), terms.variable(part)));
    return key.size() <= most;
  });
  return key.size() <= most;
}

}  // namespace

bool hides_unknown_goal(const Terms& terms, TermId term) {
  term = without_modules(terms, term);
  if (!joins_goals(control_of(terms, term))) return false;
  for (std::vector<TermId> pending{term}; !pending.empty();) {
    const TermId goal = without_modules(terms, pending.back());
    pending.pop_back();
    if (!callable_functor(terms, goal) || terms.is(goal, ":", 2)) return true;
    if (joins_goals(control_of(terms, goal)))
      pending.insert(pending.end(), terms.args(goal).begin(), terms.args(goal).end());
  }
  return false;
}

bool Procedures::is_qualified(PredId id, size_t position) const {
  return program_[id].is_meta && program_[id].arguments[position].has_module();
}

// As in SWI-Prolog, only the innermost module is kept.
TermId Procedures::qualified(TermId term, ModuleId module) {
  TermId name = terms_.make_constant(program_[module].name);
  for (const TermId plain = without_modules(terms_, term); term != plain;
       term = terms_.args(term)[1])
    name = terms_.args(term)[0];
  return terms_.make(":", {name, term});
}

// The variables of a clause that it calls, or hands to something that does.
Variables Procedures::called_variables(const Clause& clause, size_t distance) {
  Variables called;
  const auto note = [&](TermId term) {
    if (terms_.is(term, ":", 2)) term = terms_.args(term)[1];
    if (terms_.kind(term) == TermKind::variable) called.push_back(terms_.variable(term));
  };
  std::vector<const CompiledGoal*> pending;
  for (const CompiledGoal& goal : clause.goals) pending.push_back(&goal);
  while (!pending.empty()) {
    const CompiledGoal& goal = *pending.back();
    pending.pop_back();
    for (const CompiledGoal& part : goal.parts()) pending.push_back(&part);
    if (goal.is<CompiledGoal::Unknown>()) note(goal.term);
    const auto args = terms_.args(goal.term);
    if (!goal.is<CompiledGoal::Call>() || args.empty()) continue;
    const std::string_view name = terms_.name(goal.term);
    if (name == "format" || name == "debug") {
      std::ranges::for_each(args.subspan(args.size() == 3 ? 1 : 0), note);
    } else if (name == "$pltypes_phrase") {
      note(args[0]);
    } else if (const auto callee = context_.resolver.resolve(goal.module, goal.functor)) {
      const std::vector<bool>& its_own = called_arguments(*callee, distance + 1);
      for (size_t i = 0; i < std::min(its_own.size(), args.size()); ++i) {
        if (its_own[i]) note(args[i]);
      }
    }
  }
  sort_unique(called);
  return called;
}

const std::vector<bool>& Procedures::called_arguments(PredId id, size_t distance) {
  static const std::vector<bool> too_far;
  if (distance > kClosureDistance && !called_.contains(id)) return too_far;
  const auto [place, added] = called_.try_emplace(id, program_.arity(id));
  std::vector<bool>& called = place->second;
  if (!added) return called;
  for (size_t i = 0; i < called.size(); ++i)
    called[i] = is_qualified(id, i) && program_[id].arguments[i].is_called();
  for (const ClauseId clause : clauses_of(id)) {
    const Variables variables = called_variables(program_[clause], distance);
    const auto head = terms_.args(program_[clause].head);
    for (size_t i = 0; i < head.size() && !variables.empty(); ++i) {
      if (terms_.kind(head[i]) == TermKind::variable &&
          std::ranges::binary_search(variables, terms_.variable(head[i])))
        called[i] = true;
    }
  }
  return called;
}

// On success, the closures among the arguments give way to their variables.
std::optional<ProcedureId> Procedures::specialised(PredId id, ModuleId caller,
                                                   std::vector<TermId>& args, size_t generation) {
  const Predicate& predicate = program_[id];
  const auto is_written = [&](TermId arg) {
    const TermId plain = without_modules(terms_, arg);
    return terms_.kind(plain) != TermKind::variable && !terms_.is(plain, ":", 2) &&
           !hides_unknown_goal(terms_, plain);
  };
  if (predicate.declares(Use::Kind::check) || !predicate.table_modes.empty() ||
      !predicate.safe.empty() || std::ranges::none_of(args, is_written))
    return std::nullopt;

  std::vector<Procedure::Closure> closures;
  std::vector<TermId> passed = args;
  std::vector<uint64_t> key{raw(id)};
  Substitution renaming;
  const std::vector<bool>& called = called_arguments(id, 0);
  for (uint32_t i = 0; i < args.size(); ++i) {
    if (!called[i] || !is_written(args[i])) continue;
    for (const uint32_t variable : occurrences(terms_, {&args[i], 1})) {
      if (variable >= renaming.size()) renaming.resize(variable + 1);
      if (renaming[variable]) continue;
      renaming[variable] = terms_.make_variable(static_cast<uint32_t>(passed.size() - args.size()));
      passed.push_back(terms_.make_variable(variable));
    }
    const TermId given = is_qualified(id, i) ? qualified(args[i], caller) : args[i];
    const std::optional<TermId> closure = substitute(terms_, given, renaming, false);
    key.push_back(i);
    if (!closure || !append_symbols(terms_, *closure, key)) return std::nullopt;
    closures.push_back({i, *closure});
    passed[i] = terms_.make_list({});
  }
  if (closures.empty()) return std::nullopt;

  auto copy = copies_.find(key);
  if (copy == copies_.end()) {
    if (generation >= kSpecialisationDepth || copies_.size() >= kSpecialisations)
      return std::nullopt;
    copy = copies_.emplace(std::move(key), add(id)).first;
    procedures_.back().arity = static_cast<uint32_t>(passed.size());
    procedures_.back().closures = std::move(closures);
    procedures_.back().generation = generation + 1;
  }
  args = std::move(passed);
  return copy->second;
}

}  // namespace pltypes
