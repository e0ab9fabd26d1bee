// Judges the prefixes of one clause under one contract.
//
// A walk with `any` for each missing type proves a prefix correct. Where it does not, the prefix is
// incorrect if what exceeds the intended types owes nothing to the missing ones, or cannot fit
// whatever they are, or is still there in a walk with the empty type for each.
#pragma once

#include <unordered_set>

#include "diagnose/assumer.h"
#include "diagnose/prefixes.h"

namespace pltypes {

class ClauseJudge {
 public:
  ClauseJudge(const Evidence& evidence, Specification& specification, Verdicts& verdicts);

  Selection select(const Call& call) { return assumer_.select(call); }
  struct Outcome {
    Trace trace;
    bool is_sound;  // No call in it is so wrong that what follows is void.
  };
  // `call` is what gets to the clause of the calls that the contract admits.
  Outcome judge(ClauseId clause, const Call& call, const Contract& contract);
  // Judges a call whose types are known from elsewhere.
  void judge_call(Prefix prefix, const Call& call);
  Prefix prefix_at(ClauseId clause, std::optional<TermId> site, Subject target);

 private:
  // What stands in for the success of a goal.
  enum class Standing : uint8_t { intended, missing, voided };
  struct Meeting {
    Encounter encounter;
    Standing standing;
  };
  // Types that have to lie within one of the contracts, at the port of the prefix.
  struct Claim {
    Pattern actual;
    std::vector<Contract> contracts;
    bool is_given = true;     // Otherwise the target itself is missing.
    bool is_blurred = false;  // The types may say less than holds at that moment.
  };

  std::optional<Pattern> reply(const Encounter& encounter);
  void judge_walk(const Trace& trace, const Contract& contract);
  std::vector<Claim> claims_of(const Encounter& encounter);
  Claim call_claim(const Call& call);
  void decide(Prefix prefix, const Claim& claim, size_t earlier);
  void note_way_there(Prefix& prefix, size_t earlier);
  std::vector<Standing> standings(Prefix& prefix, const Claim& claim, size_t earlier);
  void blame(Prefix& prefix, const Claim& claim, std::span<const Standing> arguments);

  Context& context_;
  Explainer& explainer_;
  Specification& specification_;
  Verdicts& verdicts_;
  Assumer assumer_;
  ClauseId clause_{};
  const Pattern* use_ = nullptr;  // Unless the predicate has only one.
  bool is_from_below_ = false;    // The missing types are empty, rather than `any`.
  std::vector<Meeting> meetings_;
};

}  // namespace pltypes
