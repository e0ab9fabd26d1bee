// The checkers that rest on evidence, one to a file, and what they share. Each reports only where
// two independent signs agree, and library(pltypes/report/slip_text) words both.
#pragma once

#include <map>
#include <set>

#include "check/checkers.h"
#include "usage/flow.h"
#include "usage/lexicon.h"
#include "usage/profiles.h"

namespace pltypes {

class Slips {
 public:
  Slips(const Evidence& given, Namer& namer);

  const Evidence& evidence;
  Context& context = evidence.context;
  Program& program = context.program;
  Terms& terms = context.terms;
  Symbols& symbols = context.symbols;
  Usage usage{context};
  Flow flow{context, usage};
  Profiles profiles{context, usage};
  Lexicon& lexicon(GroupId group);
  Lexicon& lexicon_of(const Clause& clause) { return lexicon(*usage.group_of(clause)); }

  // Whether the user has written it, and wants to hear about it.
  [[nodiscard]] bool is_wanted(const Clause& clause) const;
  // And whether no expansion may change it. One that may is only checked for slips of the finger.
  [[nodiscard]] bool is_checked(const Clause& clause) const {
    return !clause.rewritten && is_wanted(clause);
  }
  // The outlines of the checked clauses but for the rows of large tables.
  [[nodiscard]] const std::vector<const Outline*>& outlines() const { return outlines_; }
  [[nodiscard]] const std::vector<const Outline*>& rewritten_outlines() const { return rewritten_; }
  // The literals of the checked ones, but for the heads.
  template <typename Take>
  void for_each_goal(GroupId group, Take take) const {
    const auto [first, end] = ranges_[raw(group)];
    for (size_t i = first; i < end; ++i) {
      for (LiteralId at = 1; at < outlines_[i]->literal_count(); ++at)
        take(LiteralSite{outlines_[i], at});
    }
  }
  template <typename Take>
  void for_each_goal(Take take) const {
    for (const GroupId group : usage.groups()) for_each_goal(group, take);
  }
  // Whether its clauses in the sources are all that it has, and are used as they are written.
  bool is_closed(PredId id);
  // A test that expects an exception or a failure is wrong on purpose.
  [[nodiscard]] bool is_meant_to_fail(LiteralSite site) const;
  // Whether the term is a pattern that is held against others, rather than a value that is built.
  bool is_matched(Occurrence at);
  // Whether the goal of the variable needs it to be bound.
  bool is_input(Occurrence variable);
  // Whether every run from one literal gets to a later one. A choice between them may repeat an
  // earlier test, and so keep some runs away.
  bool surely_follows(const Outline& outline, LiteralId from, LiteralId later);
  // Why a predicate has to bind an argument: documented(Place) or passed(Place).
  std::optional<TermId> need_of_result(PredId id, uint32_t position);

  [[nodiscard]] bool has_finding(const Outline& outline) const;
  [[nodiscard]] bool has_finding(Span span) const;
  // The constructors that a finding has given as what was meant. Their lack is explained.
  std::set<std::pair<GroupId, FunctorId>> suggested;
  // It is dropped if its goal has a finding, or if the term is not written in the source.
  bool report(std::string_view code, Occurrence at, TermId slip);
  bool report(std::string_view code, LiteralSite site, TermId slip);
  bool report(std::string_view code, Span span, TermId slip) {
    return report(code, span, span, slip);
  }

  // The arguments of a slip.
  [[nodiscard]] Span span(const Clause& clause, TermId term) const;
  TermId text(const Clause& clause, TermId term);
  TermId text(Occurrence at) { return text(at.outline->clause, at.term()); }
  TermId text(LiteralSite site) { return text(site.outline->clause, site->term); }
  TermId place(Span span) { return terms.make("place", {evidence.explainer.term_of(span)}); }
  TermId place(const Clause& clause, TermId term) { return place(span(clause, term)); }
  TermId place(Occurrence at) { return place(at.outline->clause, at.term()); }
  TermId place(LiteralSite site) { return place(site.outline->clause, site->term); }
  TermId name(FunctorId functor);
  TermId name(PredId id) { return evidence.explainer.written_indicator(id); }
  TermId type(TypeId type) { return terms.make("type", {namer_.sketch(type)}); }
  TermId number(size_t value) { return terms.make_integer(static_cast<int64_t>(value)); }

 private:
  bool report(std::string_view code, Span span, Span goal, TermId slip);
  void note_reported(Span span);

  Namer& namer_;
  std::vector<const Outline*> outlines_;
  std::vector<std::pair<size_t, size_t>> ranges_;  // Of those, by group.
  std::vector<const Outline*> rewritten_;
  std::vector<bool> is_reached_;  // By predicate, if entries are declared.
  std::map<GroupId, Lexicon> lexicons_;
  std::map<std::pair<FileId, uint32_t>, uint32_t> reported_;  // From where to where.
};

// unmatched_clause and missing_case
void check_spelling(Slips& slips);
void check_shapes(Slips& slips);
void check_list_tails(Slips& slips);
void check_clause_names(Slips& slips);
void check_declared_cases(Slips& slips);
void check_missing_cases(Slips& slips);
void check_base_cases(Slips& slips);
void check_shadowed_clauses(Slips& slips);
void check_comparisons(Slips& slips);
void check_messages(Slips& slips);
void check_error_terms(Slips& slips);
void check_throwing_calls(Slips& slips);
void check_wrappers(Slips& slips);
// unbound_result
void check_unbound_results(Slips& slips);
void check_lost_bindings(Slips& slips);
void check_option_defaults(Slips& slips);
// suspect_arguments
void check_swapped_arguments(Slips& slips);
void check_reused_variables(Slips& slips);
void check_copied_clauses(Slips& slips);
void check_state_threading(Slips& slips);
void check_idle_recursion(Slips& slips);
// The other codes.
void check_options(Slips& slips);
void check_meta_declarations(Slips& slips);
void check_lambdas(Slips& slips);
void check_announcements(Slips& slips);
void check_autoloading(Slips& slips);
void check_format_arguments(Slips& slips);

}  // namespace pltypes
