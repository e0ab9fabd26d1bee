// One branch or one clause leaves unbound what its siblings bind, and something needs it:
//
//   ( option(room(R), Options0) -> Where = R ; Where = hall, Options = [] ), print(Where, Options)
#include "check/slips/slips.h"

namespace pltypes {
namespace {

class UnboundResults {
 public:
  explicit UnboundResults(Slips& slips)
      : slips_(slips), program_(slips.program), terms_(slips.terms) {}

  void check_branches(const Outline& outline) {
    for (ScopeId at = 1; at < outline.scope_count(); ++at) {
      const Scope& arm = outline.scopes[at];
      if (arm.kind != Scope::Kind::arm || arm.goal != arm.construct->parts().data()) continue;
      SmallVector<ScopeId, 4> arms;
      for (ScopeId other = at; other < outline.scope_count(); ++other) {
        if (outline.scopes[other].construct == arm.construct) arms.push_back(other);
      }
      for (PartId part = 0;
           part < outline.parts.size() && outline[part].literal < outline.scopes[arms.back()].end;
           ++part) {
        const bool is_shared = outline.is_variable(part) && outline.first(part) == part &&
                               outline[part].next != kNowhere;
        if (is_shared && outline.name(part)) check_variable({&outline, part}, arms);
      }
    }
  }

  void check_clauses(PredId id) {
    const std::vector<ClauseId>& clauses = program_[id].clauses;
    if (clauses.size() < 2 || clauses.size() > kComparedClauses || !slips_.is_closed(id)) return;
    for (uint32_t i = 0; i < program_.arity(id); ++i) {
      std::vector<Occurrence> unbound;
      size_t binding = 0;
      for (const ClauseId clause : clauses) {
        if (terms_.kind(terms_.args(program_[clause].head)[i]) != TermKind::variable) {
          ++binding;
          continue;
        }
        const Outline& outline = slips_.usage.outline(clause);
        if (outline.literals.empty() || gives_up(outline, 0)) continue;
        const auto own = static_cast<PartId>(i);
        if (outline.first(own) == own && outline[own].next == kNowhere) {
          unbound.push_back({&outline, own});
        } else {
          ++binding;
        }
      }
      if (unbound.size() != 1 || binding == 0 || unbound[0].outline->clause.rewritten ||
          is_left_open(unbound[0]) || !is_only_result(id, i))
        continue;
      const std::optional<TermId> need = slips_.need_of_result(id, i);
      if (!need) continue;
      slips_.report(
          "unbound_result", unbound[0],
          terms_.make("clause_leaves_unbound", {slips_.name(id), slips_.number(i + 1), *need}));
    }
  }

 private:
  // Programs call must_be/2 on what they know to be wrong, to have the exception made for them.
  bool gives_up(const Outline& outline, ScopeId scope) {
    const Scope& own = outline.scopes[scope];
    const bool ends = scope == 0 ? slips_.usage.never_returns(outline.clause.goals)
                                 : slips_.usage.never_returns(*own.goal);
    return ends ||
           (own.first < own.end && terms_.is(outline.literals[own.end - 1].term, "must_be", 2));
  }

  // A last clause for anything leaves a result open on purpose more often than not. So does the
  // base case of a recursion that only hands the result on, and binds it where it finds something.
  bool is_left_open(Occurrence unbound) {
    const Outline& outline = *unbound.outline;
    const PredId id = outline.clause.predicate;
    const auto is_variable = [&](TermId term) { return terms_.kind(term) == TermKind::variable; };
    if (outline.id == program_[id].clauses.back() &&
        std::ranges::all_of(terms_.args(outline.clause.head), is_variable))
      return true;
    const auto hands_on = [&](LiteralSite call) {
      return call.outline->clause.predicate == id && unbound.part < call->arity &&
             call.outline->is_same_variable(unbound.part, call.argument(unbound.part).part);
    };
    const auto binds = [&](ClauseId clause) {
      const Outline& other = slips_.usage.outline(clause);
      return other.literals.empty() || !other.is_variable(unbound.part) ||
             std::ranges::any_of(other.occurrences(unbound.part), [&](PartId part) {
               return part != unbound.part &&
                      (other.is_in_head(part) || other.literal_of(part).predicate != id);
             });
    };
    const auto builds = [&](ClauseId clause) {
      return sorts_of(terms_, terms_.args(program_[clause].head)[unbound.part]) == kList;
    };
    return tests_binding(outline) || (std::ranges::any_of(slips_.usage.uses_of(id), hands_on) &&
                                      std::ranges::any_of(program_[id].clauses, binds) &&
                                      std::ranges::none_of(program_[id].clauses, builds));
  }

  // A predicate with several results may leave one of them out.
  bool is_only_result(PredId id, uint32_t position) {
    const Clause& first = program_[program_[id].clauses.front()];
    for (uint32_t i = 0; i + (first.is_grammar_rule ? 2 : 0) < program_.arity(id); ++i) {
      if (i != position && slips_.profiles.direction(id, i) == Direction::out) return false;
    }
    return true;
  }

  // Such a goal may share the variable.
  bool calls_variable(const Outline& outline, ScopeId scope) {
    const auto within = std::span(outline.literals)
                            .subspan(outline.scopes[scope].first,
                                     outline.scopes[scope].end - outline.scopes[scope].first);
    return std::ranges::any_of(within, [&](const Literal& literal) {
      return literal.role == Literal::Role::other || slips_.usage.library_name(literal) == "call";
    });
  }

  bool tests_binding(const Outline& outline) {
    return std::ranges::any_of(outline.literals, [&](const Literal& literal) {
      return slips_.usage.library_name(literal) == "var";
    });
  }

  void check_variable(Occurrence variable, std::span<const ScopeId> arms) {
    const Outline& outline = *variable.outline;
    const LiteralId start = outline.scopes[arms.front()].first;
    const LiteralId end = outline.scopes[arms.back()].end;
    std::optional<PartId> parameter, binder, use;
    for (const PartId part : outline.occurrences(variable.part)) {
      const LiteralId at = outline[part].literal;
      if (at == 0) {
        if (parameter) return;
        parameter = part;
      } else if (at < start) {
        if (start < outline.literals.size() && outline.is_seen_by(at, start)) return;
      } else if (at < end) {
        if (!binder && !outline.around(at, Scope::Kind::undone)) binder = part;
      } else if (!use && binder && outline.is_seen_by(outline[*binder].literal, at)) {
        use = part;
      }
    }
    if (!binder || parameter.has_value() == use.has_value()) return;
    // A branch that is just `true` is mostly meant, but not between an assignment and a built-in.
    const bool is_assigned =
        use && is_among(slips_.usage.library_name(outline.literal_of(*binder)), {"=", "is"}) &&
        !outline.around(outline[*binder].literal, Scope::Kind::condition) &&
        !slips_.usage.library_name(outline.literal_of(*use)).empty();
    const auto lacking = std::ranges::find_if(arms, [&](ScopeId arm) {
      const CompiledGoal& goal = *outline.scopes[arm].goal;
      const CompiledGoal& action = goal.is<CompiledGoal::Conditional>() ? goal.parts()[1] : goal;
      return std::ranges::none_of(
                 outline.occurrences(variable.part),
                 [&](PartId part) { return outline.holds(arm, outline[part].literal); }) &&
             (is_assigned || !action.is<CompiledGoal::Truth>()) && !gives_up(outline, arm) &&
             !calls_variable(outline, arm);
    });
    if (lacking == arms.end() ||
        (!is_assigned && outline.scopes[*lacking].first == outline.scopes[*lacking].end))
      return;
    if (slips_.usage.is_tested_for_binding(variable)) return;
    std::optional<TermId> need;
    if (parameter) {
      const bool is_result = outline.is_argument(*parameter) && !outline.clause.is_directive &&
                             !outline.around(outline[*binder].literal, Scope::Kind::condition);
      if (is_result)
        need = slips_.need_of_result(outline.clause.predicate, outline.position(*parameter));
      if (need && terms_.is(*need, "documented", 1) &&
          !is_only_result(outline.clause.predicate, outline.position(*parameter)))
        return;
    } else if (slips_.surely_follows(outline, end - 1, outline[*use].literal) &&
               slips_.is_input(variable.with(*use))) {
      need = terms_.make("used", {slips_.place(variable.with(*use))});
    }
    if (!need) return;
    const Occurrence bound = variable.with(*binder);
    const CompiledGoal& goal = *outline.scopes[*lacking].goal;
    const CompiledGoal& action = goal.is<CompiledGoal::Conditional>() ? goal.parts()[1] : goal;
    if (!slips_.is_checked(outline.clause) || terms_.extent(action.written).empty()) return;
    slips_.report(
        "unbound_result", slips_.span(outline.clause, action.written),
        terms_.make("branch_leaves_unbound", {slips_.text(bound), slips_.place(bound), *need}));
  }

  Slips& slips_;
  Program& program_;
  Terms& terms_;
};

}  // namespace

void check_unbound_results(Slips& slips) {
  UnboundResults results(slips);
  for (const Outline* outline : slips.outlines()) results.check_branches(*outline);
  for (const PredId id : slips.program.sources()) results.check_clauses(id);
}

}  // namespace pltypes
