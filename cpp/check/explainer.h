// Writes findings as terms, each with the steps that explain it (see
// library(pltypes/report/finding_text)).
#pragma once

#include <unordered_set>
#include <vector>

#include "check/causes.h"
#include "domain/namer.h"

namespace pltypes {

// An argument that has nothing in common with what the callee can succeed with.
struct Misfit {
  size_t argument;
  TypeId actual;
  TypeId accepted;
};

class Explainer {
 public:
  Explainer(Context& context, Solution& solver, Survey& survey, Causes& causes, Namer& namer)
      : context_(context),
        terms_(context.terms),
        solver_(solver),
        survey_(survey),
        causes_(causes),
        namer_(namer) {}

  void report(std::string_view code, Span span, std::span<const TermId> steps);
  void report(std::string_view code, Span span, TermId step) { report(code, span, {&step, 1}); }
  void report_failure(std::string_view code, Place place, const Failure& failure);
  void report_problem(Place place, EntryId entry, const Problem& problem);
  void report_raising_call(Place call, EntryId caller, EntryId callee,
                           const Survey::Opening& opening);
  void add_result(TermId term) { results_.push_back(term); }
  // Unless there is a finding at the same span.
  void add_if_new(TermId finding);
  [[nodiscard]] const std::vector<TermId>& results() const { return results_; }

  // Whether report_failure() has been called for the goal.
  [[nodiscard]] bool is_blamed(Place place) const { return blamed_.contains(place.goal); }

  std::optional<Misfit> misfit(const Visit& visit);

  Span span_of(Place place);
  Span head_of(ClauseId clause);
  TermId term_of(Span span);
  TermId term_of(Slot slot);
  TermId written_indicator(PredId id);  // With // for a nonterminal.

 private:
  TermId step(Place place, std::optional<PredId> predicate, TermId what, EntryId entry,
              std::span<const Operand> operands);
  std::optional<Misfit> relative_misfit(const Visit& visit);
  std::optional<Misfit> misfit_within(const Visit& visit, const Pattern& call, size_t position);
  TypeId narrow_down(Operand& operand, TypeId accepted);
  TermId problem_step(Place place, EntryId entry, const Problem& problem);
  TermId operand_term(ClauseId clause, EntryId entry, const Operand& operand);
  void explain(Place place, EntryId entry, const Visit& visit, std::vector<TermId>& steps);
  void explain_callee(EntryId callee, std::vector<TermId>& steps);

  Context& context_;
  Terms& terms_;
  Solution& solver_;
  Survey& survey_;
  Causes& causes_;
  Namer& namer_;
  std::vector<TermId> results_;
  std::unordered_set<TermId> blamed_;
  std::vector<EntryId> explaining_;
};

}  // namespace pltypes
