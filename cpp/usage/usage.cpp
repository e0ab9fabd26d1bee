#include "usage/usage.h"

#include <algorithm>

#include "budgets.h"
#include "program/components.h"

namespace pltypes {

Usage::Usage(Context& context)
    : context_(context), program_(context.program), outlines_(program_.clause_count()) {
  join_groups();
  for (size_t i = 0; i < program_.clause_count(); ++i) {
    const Clause& clause = program_[ClauseId(i)];
    const std::optional<GroupId> group = group_of(clause);
    if (!group || clause.is_model) continue;
    context.symbols.heartbeat.pause();
    clauses_[raw(*group)].push_back(ClauseId(i));
    if (clause.is_fact()) continue;
    const Outline& own = outline(ClauseId(i));
    uses_.resize(program_.predicate_count());
    for (LiteralId at = 1; at < own.literal_count(); ++at) {
      if (const auto callee = own.literals[at].predicate)
        uses_[raw(*callee)].sites.push_back({&own, at});
    }
  }
}

void Usage::join_groups() {
  const ModuleGroups& own = context_.mentions.groups();
  Graph loads(own.size());
  for (uint32_t group = 0; group < own.size(); ++group) {
    for (const ModuleId module : own.members(GroupId(group))) {
      for (const ModuleId used : program_[module].uses) {
        if (const std::optional<GroupId> other = own.of(used)) {
          loads[group].push_back(raw(*other));
          loads[raw(*other)].push_back(group);
        }
      }
    }
  }
  leaders_.resize(own.size());
  modules_.resize(own.size());
  clauses_.resize(own.size());
  for (const std::vector<uint32_t>& joined : components_of(loads)) {
    const GroupId leader = groups_.emplace_back(GroupId(joined.front()));
    for (const uint32_t group : joined) {
      leaders_[group] = leader;
      std::ranges::copy(own.members(GroupId(group)), std::back_inserter(modules_[raw(leader)]));
    }
  }
}

const Outline& Usage::outline(ClauseId id) {
  std::unique_ptr<Outline>& known = outlines_[raw(id)];
  if (!known) known = std::make_unique<Outline>(program_, context_.resolver, id);
  return *known;
}

std::span<const LiteralSite> Usage::uses_of(PredId id) {
  if (raw(id) >= uses_.size()) return {};
  Uses& uses = uses_[raw(id)];
  if (!std::exchange(uses.is_sorted, true)) {
    std::ranges::stable_sort(uses.sites, {}, [&](const LiteralSite& site) {
      const Clause& clause = site.outline->clause;
      return std::pair(clause.digest, context_.symbols.digest(program_[clause.module].name));
    });
  }
  return uses.sites;
}

std::string_view Usage::library_name(const Literal& literal) {
  if (literal.role != Literal::Role::call || !literal.predicate) return {};
  const Predicate& callee = program_[*literal.predicate];
  if (!program_[callee.module].is_library) return {};
  return context_.symbols.text(context_.symbols.name(callee.functor));
}

std::optional<Occurrence> Usage::compared_with(Occurrence at) {
  const Literal& literal = at.literal();
  if (literal.arity != 2 || !at.outline->is_argument(at.part) ||
      !is_among(library_name(literal), {"=", "==", "\\=", "\\==", "=@=", "\\=@=", "dif"})) {
    return std::nullopt;
  }
  return site_of(at).argument(1 - at.outline->position(at.part));
}

bool Usage::never_returns(CompiledGoal::Goals conjuncts, size_t depth) {
  return std::ranges::any_of(conjuncts,
                             [&](const CompiledGoal& goal) { return never_returns(goal, depth); });
}

bool Usage::never_returns(const CompiledGoal& goal, size_t depth) {
  using Goal = CompiledGoal;
  const auto holds = [&](const Goal& part) { return never_returns(part, depth); };
  if (goal.is<Goal::Conjunction, Goal::Conditional>()) return never_returns(goal.parts(), depth);
  if (goal.is<Goal::Choice>()) return std::ranges::all_of(goal.parts(), holds);
  if (!goal.is<Goal::Call, Goal::MetaCall>()) return goal.is<Goal::Falsity>();
  const std::string_view name = context_.terms.name(goal.term);
  const std::optional<PredId> id = context_.resolver.find(goal.module, goal.functor);
  if (name == "assertion" && goal.parts().size() == 1) return holds(goal.parts()[0]);
  if (!id || program_[*id].has_specification() || program_[*id].clauses.empty()) {
    return name.ends_with("_error") || is_among(name, {"throw", "halt", "abort"});
  }
  const std::vector<ClauseId>& clauses = program_[*id].clauses;
  if (depth == kProfileDepth || clauses.size() > kProfiledClauses) return false;
  if (const bool* known = never_returning_.find(pair_key(*id, depth))) return *known;
  const bool verdict = std::ranges::all_of(
      clauses, [&](ClauseId clause) { return never_returns(program_[clause].goals, depth + 1); });
  return never_returning_[pair_key(*id, depth)] = verdict;
}

bool Usage::is_tested_for_binding(Occurrence variable) {
  const Outline& own = *variable.outline;
  if (!own.is_variable(variable.part)) return false;
  return std::ranges::any_of(own.occurrences(variable.part), [&](PartId part) {
    return is_among(
        library_name(own.literal_of(part)),
        {"var", "nonvar", "ground", "==", "\\==", "atom", "atomic", "integer", "number", "string",
         "is_list", "callable", "compound", "freeze", "when", "term_variables"});
  });
}

bool has_same_top(const Terms& terms, TermId a, TermId b) {
  if (terms.kind(a) != terms.kind(b)) return false;
  switch (terms.kind(a)) {
    case TermKind::variable: return terms.variable(a) == terms.variable(b);
    case TermKind::constant: return terms.constant(a) == terms.constant(b);
    default: return terms.functor(a) == terms.functor(b);
  }
}

bool is_same_term(const Terms& terms, TermId a, TermId b) {
  for (SmallVector<std::array<TermId, 2>, 16> pending{{a, b}}; !pending.empty();) {
    const auto [left, right] = pending.back();
    pending.pop_back();
    if (!has_same_top(terms, left, right)) return false;
    for (size_t i = 0; i < terms.args(left).size(); ++i) {
      pending.push_back({terms.args(left)[i], terms.args(right)[i]});
    }
  }
  return true;
}

}  // namespace pltypes
