#include "diagnose/diagnosis.h"

#include <algorithm>

#include "check/findings.h"
#include "diagnose/dependencies.h"
#include "diagnose/diagnosis_report.h"
#include "diagnose/questions.h"

namespace pltypes {
namespace {

// Equal ground terms have equal keys.
std::vector<uint32_t> symbols_in(const Terms& terms, TermId term) {
  std::vector<uint32_t> symbols;
  for_subterms(terms, term, [&](TermId part) {
    if (terms.kind(part) == TermKind::constant) symbols.push_back(raw(terms.constant(part)));
    return true;
  });
  return symbols;
}

class Diagnosis {
 public:
  Diagnosis(Context& context, Solution& solver, const Inference& inference, Namer& namer)
      : context_(context),
        terms_(context.terms),
        inference_(inference),
        namer_(namer),
        survey_(context, solver, inference, Survey::Depth::everything),
        causes_(context, solver, survey_),
        explainer_(context, solver, survey_, causes_, namer),
        evidence_{context, solver, survey_, causes_, explainer_},
        specification_(context),
        report_(evidence_, namer, specification_) {}

  std::vector<TermId> in_batch(const std::vector<TermId>& faults, bool strict) {
    judge();
    for (const Prefix& prefix : prefixes_) {
      report_.add_prefix(prefix);
      if (strict && prefix.verdict == Verdict::unknown) report_.note_unknown(prefix);
    }
    report_omissions(context_.program.sources());
    std::vector<TermId> results = explainer_.results();
    for (const TermId fault : faults) {
      if (!is_superseded(fault)) results.push_back(with_status_proved(fault));
    }
    return results;
  }

  std::vector<TermId> in_focus(const Focus& focus) {
    Program& program = context_.program;
    for (const PredId id : focus.predicates) {
      if (!program[id].in_sources && !is_judged(id)) {
        return {terms_.make("unknown_focus", {program.indicator(id)})};
      }
    }
    judge();
    Completion completion(context_);
    completion.complete(evidence_.solver, inference_);
    const Agenda agenda = plan_questions(program, focus, prefixes_, specification_, completion);
    for (const PredId id : focus.predicates)
      report_.add(terms_.make("focus", {program.indicator(id)}));
    for (const Prefix& prefix : agenda.prefixes) report_.add_prefix(prefix);
    report_omissions(agenda.below);
    for (const PredId id : agenda.involved) report_.add_given(id);
    for (const Subject subject : agenda.questions) {
      report_.add_question(subject, completion.suggestion(subject));
    }
    std::vector<TermId> results = explainer_.results();
    std::ranges::copy(namer_.typedefs(), std::back_inserter(results));
    return results;
  }

 private:
  using Key = std::vector<uint32_t>;

  void judge() {
    // This asks the inference, so it goes before the walks that assume things.
    for (const PredId id : context_.program.sources()) {
      omissions_[id] = find_omissions(evidence_, specification_, id);
    }
    prefixes_ = judge_prefixes(evidence_, inference_, specification_);
    std::vector<PredId> incorrect;
    std::vector<PredId> unknown;
    for (const Prefix& prefix : prefixes_) {
      if (prefix.verdict == Verdict::incorrect) {
        incorrect.push_back(dependent_of(prefix));
        blamed_.insert(symbols_in(terms_, explainer_.term_of(prefix.span)));
        if (prefix.target.port == Port::call) misused_.insert(key_of(prefix.target.predicate));
      } else if (prefix.verdict == Verdict::unknown) {
        unknown.push_back(dependent_of(prefix));
        if (prefix.target.port == Port::call) doubted_.insert(key_of(prefix.target.predicate));
      }
    }
    is_proved_ = incorrect.empty() && unknown.empty();
    const Dependencies dependencies(prefixes_);
    tainted_ = dependencies.above(incorrect);
    for (const auto& [id, unused] : dependencies.above(unknown)) {
      if (!tainted_.contains(id)) undecided_.insert(key_of(id));
    }
    for (size_t i = 0; i < context_.program.predicate_count(); ++i) {
      if (is_judged(PredId(i))) judged_.emplace(key_of(PredId(i)), PredId(i));
    }
  }

  // What a predicate fails to give because of an incorrect clause is no finding of its own.
  void report_omissions(std::span<const PredId> predicates) {
    for (const PredId id : predicates) {
      if (tainted_.contains(id)) continue;
      for (const Omission& omission : omissions_[id]) report_.add_omission(id, omission);
    }
  }

  // The check of a declaration tells that it may not hold. Where the diagnosis has decided that,
  // and said why, it has nothing to add.
  bool is_superseded(TermId fault) {
    if (!terms_.is(fault, "finding", 3)) return false;
    const auto parts = terms_.args(fault);
    if (blamed_.contains(symbols_in(terms_, parts[1]))) return true;
    if (!terms_.name(parts[0]).starts_with("assertion_")) return false;
    const TermId step = terms_.elements(parts[2]).front();
    const bool is_excess = terms_.name(step) == "excess";
    const Key predicate = symbols_in(terms_, terms_.args(step)[is_excess ? 1 : 0]);
    if (!is_excess || !terms_.is(terms_.args(step)[0], "call", 0)) {
      return judged_.contains(predicate) && !undecided_.contains(predicate);
    }
    if (terms_.is(parts[0], "assertion_false", 0)) return !doubted_.contains(predicate);
    // A doubt about the calls also stands for any about the successes.
    return misused_.contains(predicate) ||
           (!doubted_.contains(predicate) && !undecided_.contains(predicate));
  }

  // The diagnosis is a proof by induction, which needs no widening. But it tries only some of the
  // instances of a parametric declaration.
  TermId with_status_proved(TermId result) {
    if (!is_proved_ || !terms_.is(result, "assertion", 3)) return result;
    const auto parts = terms_.args(result);
    const auto id = judged_.find(symbols_in(terms_, parts[0]));
    if (!terms_.is(parts[1], "unproved", 0) || id == judged_.end() ||
        specification_.is_parametric(id->second)) {
      return result;
    }
    return terms_.make("assertion", {parts[0], terms_.make("checked"), parts[2]});
  }

  bool is_judged(PredId id) {
    const Predicate& predicate = context_.program[id];
    return (predicate.in_sources || predicate.dynamic) && specification_.covers(id);
  }

  Key key_of(PredId id) { return symbols_in(terms_, context_.program.indicator(id)); }

  Context& context_;
  Terms& terms_;
  const Inference& inference_;
  Namer& namer_;
  Survey survey_;
  Causes causes_;
  Explainer explainer_;
  Evidence evidence_;
  Specification specification_;
  DiagnosisReport report_;

  std::vector<Prefix> prefixes_;
  std::unordered_map<PredId, std::vector<Omission>> omissions_;
  bool is_proved_ = false;
  Dependencies::Reached tainted_;  // Their successes rest on an incorrect prefix.
  std::set<Key> undecided_;        // Or else on an unknown one.
  std::set<Key> doubted_;          // A call of them is unknown.
  std::set<Key> misused_;          // Or incorrect.
  std::set<Key> blamed_;           // The spans of the incorrect prefixes.
  std::map<Key, PredId> judged_;
};

}  // namespace

std::vector<TermId> diagnose(Context& context, Solution& solver, Inferences& inferences,
                             Namer& namer, bool strict) {
  if (const std::optional<Focus>& focus = context.program.focus()) {
    return Diagnosis(context, solver, inferences.refined(), namer).in_focus(*focus);
  }
  const std::vector<TermId> faults = find_faults(context, solver, inferences, namer, strict);
  return Diagnosis(context, solver, inferences.refined(), namer).in_batch(faults, strict);
}

}  // namespace pltypes
