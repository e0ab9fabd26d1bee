// Writes what a diagnosis has found as the terms that docs/diagnosis.md lists.
#pragma once

#include "diagnose/incompleteness.h"
#include "diagnose/prefixes.h"

namespace pltypes {

class DiagnosisReport {
 public:
  DiagnosisReport(const Evidence& evidence, Namer& namer, Specification& specification)
      : context_(evidence.context),
        terms_(context_.terms),
        explainer_(evidence.explainer),
        namer_(namer),
        specification_(specification) {}

  // The verdict, and the finding if it is incorrect.
  void add_prefix(const Prefix& prefix);
  void note_unknown(const Prefix& prefix);
  void add_omission(PredId id, const Omission& omission);
  void add_question(Subject subject, std::span<const Pattern> suggestion);
  // Where the types of a predicate are given, as far as they are.
  void add_given(PredId id);
  void add(TermId result) { explainer_.add_result(terms_.make("diagnosed", {result})); }

 private:
  TermId term_of(Subject subject);
  TermId term_of(std::optional<Span> span);
  TermId term_of(const Prefix& prefix, const Excess& excess);
  std::string_view place_of(const Prefix& prefix);
  TermId use_of(const Prefix& prefix);
  TermId needs_of(const Prefix& prefix);
  TermId example_of(const Excess& excess);

  Context& context_;
  Terms& terms_;
  Explainer& explainer_;
  Namer& namer_;
  Specification& specification_;
};

}  // namespace pltypes
