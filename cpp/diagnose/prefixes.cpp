#include "diagnose/prefixes.h"

#include <algorithm>

#include "diagnose/clause_judge.h"

namespace pltypes {
namespace {

class Prefixes {
 public:
  Prefixes(const Evidence& evidence, Specification& specification)
      : evidence_(evidence),
        context_(evidence.context),
        program_(context_.program),
        specification_(specification),
        judge_(evidence, specification, verdicts_) {}

  std::vector<Prefix> run(const Inference& inference) {
    doubt_parameters();
    for (const PredId id : program_.sources()) {
      if (specification_.is_trusted(id) || !specification_.covers(id)) continue;
      const bool has_calls = specification_.calls_of(id) != Specification::Calls::missing;
      for (const Contract& contract : specification_.contracts_of(id)) judge(contract, has_calls);
      for (const Contract& contract : specification_.samples_of(id)) judge(contract, false);
    }
    judge_entries();
    judge_unfollowed_calls();
    for (auto more = specification_.take_instances(); !more.empty();
         more = specification_.take_instances()) {
      for (const Contract& contract : more) {
        if (!specification_.is_trusted(contract.call.predicate)) judge(contract, false);
      }
    }
    doubt_escaped(inference);
    doubt_unwritten();
    for (auto& [site, raising] : built_ins_) {
      if (raising.is_certain && !raising.may_return) verdicts_.add(std::move(raising.prefix));
    }
    return verdicts_.take();
  }

 private:
  // A written goal, over all the uses that reach it.
  struct Raising {
    Prefix prefix;
    bool may_return = false;
    bool is_certain = false;
  };

  void judge(const Contract& contract, bool heeds_built_ins) {
    const PredId id = contract.call.predicate;
    if (is_empty(contract.call.pattern)) return;
    const Selection selection = judge_.select(contract.call);
    bool is_shielded = false;
    for (size_t i = 0; i < program_[id].clauses.size(); ++i) {
      const ClauseId clause = program_[id].clauses[i];
      if (!program_[clause].in_sources) continue;
      if (!program_[id].is_directive) {
        verdicts_.add(judge_.prefix_at(clause, program_[clause].head, {id, Port::success}));
      }
      if (selection.call_of(i) == nullptr) continue;
      const auto [trace, is_sound] = judge_.judge(clause, *selection.call_of(i), contract);
      if (trace.calls_unknown) unfollowed_.insert(clause);
      for (const Visit& visit : trace.visits) {
        if (specification_.covers(visit.predicate)) followed_.insert(visit.goal);
        const bool is_guarded =
            is_shielded || program_[clause].conditional ||
            (selection.is_vague(i) && visit.around.position > program_[clause].cut);
        if (heeds_built_ins) note_built_in(clause, visit, is_sound && !is_guarded);
      }
      is_shielded = is_shielded || (selection.is_vague(i) && trace.committed);
    }
  }

  // As with any finding, it has to raise wherever it is reached, and to be reached for certain.
  void note_built_in(ClauseId clause, const Visit& visit, bool is_reached) {
    Raising& raising = built_ins_[visit.goal];
    const auto raises = [](const Stop& stop) {
      return stop.cause == Stop::Cause::error && stop.problem;
    };
    const GoalContext& around = visit.around;
    if (visit.stops.empty() || !std::ranges::all_of(visit.stops, raises)) {
      raising.may_return = true;
    } else if (is_reached && !around.caught && !around.shielded && !around.speculative) {
      raising.is_certain = true;
      raising.prefix = judge_.prefix_at(clause, visit.goal, {visit.predicate, Port::call});
      raising.prefix.verdict = Verdict::incorrect;
      raising.prefix.problem = visit.stops.front().problem;
    }
  }

  void judge_entries() {
    for (const EntryDeclaration& entry : program_.entries()) {
      const PredId id = entry.predicate;
      if (!specification_.covers(id) ||
          specification_.calls_of(id) != Specification::Calls::declared)
        continue;
      const std::optional<Span> span =
          entry.span ? entry.span : specification_.contracts_of(id).front().call_span;
      if (!span) continue;
      judge_.judge_call({.owner = id, .span = *span, .target = {id, Port::call}},
                        {id, program_[id].module, context_.tables.pattern_of(entry.call)});
    }
  }

  // A closure that is only declared `callable` may be any goal. The inference knows which it is.
  void judge_unfollowed_calls() {
    for (const auto& [place, declared] : evidence_.survey.declared_calls()) {
      const PredId id = declared.predicate;
      if (!unfollowed_.contains(place.clause) || followed_.contains(place.goal) ||
          !specification_.covers(id)) {
        continue;
      }
      judge_.judge_call(judge_.prefix_at(place.clause, place.goal, {id, Port::call}),
                        {id, program_[id].module, declared.pattern});
    }
  }

  // The clauses are judged for some instances only, so it takes a proof to speak for all.
  void doubt_parameters() {
    for (const PredId id : program_.sources()) {
      if (specification_.is_trusted(id)) continue;
      for (const Use& use : program_[id].declarations) {
        if (use.kind != Use::Kind::check || !context_.proofs.is_parametric(use)) continue;
        const Proof* proof = context_.proofs.prove(id, use);
        if (proof == nullptr || proof->doubt) doubt({id, Port::success}, use.span);
      }
    }
  }

  // No clause shows how these are called.
  void doubt_escaped(const Inference& inference) {
    for (const Inference::Root& root : inference.roots()) {
      const Call& call = evidence_.solver[root.entry].call;
      if (root.is_certain || !specification_.covers(call.predicate)) continue;
      const Match match = specification_.match(call);
      if (!match.is_within) doubt({call.predicate, Port::call}, match.contracts.front().call_span);
    }
  }

  // Nor all the answers of these.
  void doubt_unwritten() {
    for (size_t i = 0; i < program_.predicate_count(); ++i) {
      const auto id = PredId(i);
      bool has_more = context_.effects.is_open(id);
      for (size_t k = 0; k < program_[id].table_modes.size(); ++k) {
        has_more = has_more || makes_answers(program_[id].table_modes[k]);
      }
      if (!has_more || !specification_.covers(id) || specification_.is_trusted(id)) continue;
      for (const Contract& contract : specification_.contracts_of(id)) {
        if (contract.success && !includes(context_.types, *contract.success, contract.call.pattern))
          doubt({id, Port::success}, contract.success_span);
      }
    }
  }

  [[nodiscard]] bool makes_answers(TermId mode) const {
    return context_.terms.is(mode, "sum", 0) || context_.terms.name(mode) == "lattice";
  }

  void doubt(Subject subject, std::optional<Span> span) {
    if (!span) return;
    verdicts_.add({.owner = subject.predicate,
                   .span = *span,
                   .target = subject,
                   .verdict = Verdict::unknown});
  }

  const Evidence& evidence_;
  Context& context_;
  Program& program_;
  Specification& specification_;
  Verdicts verdicts_;
  ClauseJudge judge_;
  std::map<TermId, Raising> built_ins_;
  std::unordered_set<ClauseId> unfollowed_;  // They make a call that the walk cannot follow.
  std::unordered_set<TermId> followed_;      // Goals that name what they call.
};

}  // namespace

void Verdicts::add(Prefix prefix) {
  const Span span = prefix.span;
  const auto [place, added] = places_.try_emplace(
      {span.file, span.extent.from, span.extent.to, prefix.owner, prefix.target}, prefixes_.size());
  if (added) {
    prefixes_.push_back(std::move(prefix));
    return;
  }
  Prefix& known = prefixes_[place->second];
  if (prefix.verdict > known.verdict) {
    known = std::move(prefix);
  } else if (known.verdict == Verdict::unknown) {
    known.needs.merge(prefix.needs);
  }
}

std::vector<Prefix> judge_prefixes(const Evidence& evidence, const Inference& inference,
                                   Specification& specification) {
  return Prefixes(evidence, specification).run(inference);
}

}  // namespace pltypes
