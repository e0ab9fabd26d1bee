#include "check/slips/slips.h"

namespace pltypes {

Slips::Slips(const Evidence& given, Namer& namer) : evidence(given), namer_(namer) {
  if (!program.entries().empty()) {
    is_reached_.resize(program.predicate_count());
    for (const EntryId id : evidence.survey.entries()) {
      is_reached_[raw(evidence.solver[id].call.predicate)] = true;
    }
  }
  ranges_.resize(context.mentions.groups().size());
  for (const GroupId group : usage.groups()) {
    const size_t first = outlines_.size();
    for (const ClauseId id : usage.clauses_of(group)) {
      const Clause& clause = program[id];
      const bool is_row = clause.is_fact() && clause.variables == 0 &&
                          program[clause.predicate].clauses.size() > kProfiledClauses;
      if (!is_wanted(clause) || is_row) continue;
      const Outline& own = usage.outline(id);
      if (!own.literals.empty()) (clause.rewritten ? rewritten_ : outlines_).push_back(&own);
    }
    ranges_[raw(group)] = {first, outlines_.size()};
  }
  const auto value = [&](TermId term) {
    return static_cast<uint32_t>(symbols.value(terms.constant(term)).small().value_or(0));
  };
  for (const TermId result : evidence.explainer.results()) {
    if (!terms.is(result, "finding", 3)) continue;
    const auto at = terms.args(terms.args(result)[1]);
    note_reported({value(at[0]), {value(at[1]), value(at[2])}});
  }
}

Lexicon& Slips::lexicon(GroupId group) {
  return lexicons_.try_emplace(group, context, usage, group).first->second;
}

bool Slips::is_wanted(const Clause& clause) const {
  return clause.in_sources && usage.group_of(clause) &&
         (is_reached_.empty() || is_reached_[raw(clause.predicate)]);
}

bool Slips::is_closed(PredId id) {
  const Predicate& predicate = program[id];
  const auto is_plain = [&](ClauseId clause) {
    return program[clause].in_sources && !program[clause].conditional;
  };
  return !predicate.clauses.empty() && !predicate.is_directive && !predicate.dynamic &&
         !predicate.multifile && !context.effects.is_open(id) && !program.is_specified(id) &&
         std::ranges::all_of(predicate.clauses, is_plain);
}

bool Slips::is_meant_to_fail(LiteralSite site) const {
  const Outline& outline = *site.outline;
  if (!outline.clause.is_directive) return false;
  for (ScopeId at = site->scope; at != 0; at = outline.scopes[at].parent) {
    if (outline.scopes[at].construct->is<CompiledGoal::Negation>()) return true;
  }
  return site->is_caught;
}

bool Slips::is_matched(Occurrence at) {
  const Outline& outline = *at.outline;
  const uint32_t position = outline.position(outline.root(at.part));
  if (outline.is_in_head(at.part))
    return profiles.direction(outline.clause.predicate, position) != Direction::out;
  const std::string_view name = usage.library_name(at.literal());
  if (name != "=")
    return is_among(name, {"==", "\\==", "\\=", "memberchk", "option", "select_option", "catch"});
  const Occurrence other = site_of(at).argument(1 - position);
  return outline.around(outline[at.part].literal, Scope::Kind::condition) ||
         profiles.direction(other) == Direction::in;
}

bool Slips::is_input(Occurrence variable) {
  const Outline& outline = *variable.outline;
  const Literal& literal = variable.literal();
  if (!literal.predicate) return literal.term == variable.term();
  const uint32_t position = outline.position(outline.root(variable.part));
  const std::string_view name = usage.library_name(literal);
  if (is_among(name, {"write", "writeln", "writeq", "print", "format"}))
    return position + 1 == literal.arity;
  if (profiles.is_evaluated(variable)) return name != "is" || position == 1;
  if (!outline.is_argument(variable.part)) return false;
  const Direction stated = profiles.stated_direction(*literal.predicate, position);
  const std::vector<ClauseId>& clauses = program[*literal.predicate].clauses;
  const bool selects_clause =
      position == 0 && clauses.size() > 1 && std::ranges::all_of(clauses, [&](ClauseId clause) {
        return sorts_of(terms, terms.args(program[clause].head)[0]) == kList &&
               !program[clause].is_grammar_rule;
      });
  const Direction found = stated != Direction::unknown ? stated
                          : selects_clause             ? Direction::in
                                           : profiles.inner_direction(*literal.predicate, position);
  if (found != Direction::in) return false;
  return program.is_specified(*literal.predicate) ||
         std::ranges::none_of(
             flow.meeting_in_callee(variable).outlets, [&](const Meeting::Outlet& outlet) {
               return outlet.path.empty() && usage.is_tested_for_binding(outlet.argument);
             });
}

bool Slips::surely_follows(const Outline& outline, LiteralId from, LiteralId later) {
  return outline.is_seen_by(from, later) &&
         std::ranges::none_of(outline.scopes, [&](const Scope& scope) {
           return scope.kind == Scope::Kind::arm && scope.first > from && scope.first <= later &&
                  (later < scope.end || usage.never_returns(*scope.goal));
         });
}

std::optional<TermId> Slips::need_of_result(PredId id, uint32_t position) {
  if (!is_closed(id) || profiles.stated_direction(id, position) == Direction::in)
    return std::nullopt;
  std::optional<TermId> need;
  for (const LiteralSite call : usage.uses_of(id)) {
    if (position >= call->arity || call.outline->clause.predicate == id) continue;
    const Occurrence result = call.argument(position);
    if (profiles.direction(result) != Direction::out) return std::nullopt;
    if (usage.is_tested_for_binding(result)) return std::nullopt;
    const PartId next = (*call.outline)[result.part].next;
    if (!need && next != kNowhere && call.outline->is_fresh(result.part) &&
        surely_follows(*call.outline, call.index, (*call.outline)[next].literal) &&
        is_input(result.with(next))) {
      need = terms.make("passed", {place(call)});
    }
  }
  if (need || profiles.stated_direction(id, position) != Direction::out) return need;
  const std::optional<Span> line = program[id].mode_lines.front().span;
  return line ? std::optional(terms.make("documented", {place(*line)})) : std::nullopt;
}

bool Slips::report(std::string_view code, Occurrence at, TermId slip) {
  const Clause& clause = at.outline->clause;
  return is_wanted(clause) && !terms.extent(at.term()).empty() && !is_meant_to_fail(site_of(at)) &&
         report(code, span(clause, at.term()), span(clause, at.literal().term), slip);
}

bool Slips::report(std::string_view code, LiteralSite site, TermId slip) {
  const Clause& clause = site.outline->clause;
  return is_checked(clause) && !terms.extent(site->term).empty() && !is_meant_to_fail(site) &&
         report(code, span(clause, site->term), slip);
}

bool Slips::report(std::string_view code, Span span, Span goal, TermId slip) {
  if (has_finding(goal)) return false;
  note_reported(span);
  evidence.explainer.report(code, span, terms.make("slip", {slip}));
  return true;
}

bool Slips::has_finding(const Outline& outline) const {
  return std::ranges::any_of(outline.literals, [&](const Literal& literal) {
    return has_finding(span(outline.clause, literal.term));
  });
}

bool Slips::has_finding(Span span) const {
  const auto within = reported_.lower_bound({span.file, span.extent.from});
  return within != reported_.end() && within->first.first == span.file &&
         within->second <= span.extent.to;
}

void Slips::note_reported(Span span) { reported_[{span.file, span.extent.from}] = span.extent.to; }

Span Slips::span(const Clause& clause, TermId term) const {
  return {clause.file, terms.extent(terms.extent(term).empty() ? clause.head : term)};
}

TermId Slips::text(const Clause& clause, TermId term) {
  return evidence.explainer.term_of(span(clause, term));
}

TermId Slips::name(FunctorId functor) {
  return terms.make("name",
                    {terms.make_constant(symbols.name(functor)), number(symbols.arity(functor))});
}

// Of two checkers that would blame one goal, the first knows more about the cause.
void check_slips(const Evidence& evidence, Namer& namer) {
  Slips slips(evidence, namer);
  for (const auto check : {check_format_arguments, check_announcements,
                           check_autoloading,      check_meta_declarations,
                           check_lambdas,          check_shadowed_clauses,
                           check_declared_cases,   check_options,
                           check_clause_names,     check_spelling,
                           check_shapes,           check_list_tails,
                           check_reused_variables, check_swapped_arguments,
                           check_state_threading,  check_idle_recursion,
                           check_base_cases,       check_wrappers,
                           check_comparisons,      check_copied_clauses,
                           check_messages,         check_error_terms,
                           check_throwing_calls,   check_missing_cases,
                           check_unbound_results,  check_lost_bindings,
                           check_option_defaults}) {
    evidence.context.symbols.heartbeat.pause();
    check(slips);
  }
}

}  // namespace pltypes
