#include "diagnose/clause_judge.h"

#include <algorithm>

#include "diagnose/influence.h"

namespace pltypes {
namespace {

using Access = AnswerSource::Access;

const Pattern& side_of(const Contract& contract, Port port) {
  return port == Port::success && contract.success ? *contract.success : contract.call.pattern;
}

std::vector<Pattern> sides_of(const std::vector<Contract>& contracts, Port port) {
  std::vector<Pattern> sides;
  sides.reserve(contracts.size());
  for (const Contract& contract : contracts) sides.push_back(side_of(contract, port));
  return sides;
}

}  // namespace

ClauseJudge::ClauseJudge(const Evidence& evidence, Specification& specification, Verdicts& verdicts)
    : context_(evidence.context),
      explainer_(evidence.explainer),
      specification_(specification),
      verdicts_(verdicts),
      assumer_(context_, specification, [this](const Encounter& met) { return reply(met); }) {}

ClauseJudge::Outcome ClauseJudge::judge(ClauseId clause, const Call& call,
                                        const Contract& contract) {
  const auto has = [&](Standing standing) {
    return std::ranges::any_of(meetings_, [&](const Meeting& m) { return m.standing == standing; });
  };
  clause_ = clause;
  const Scoped use(use_,
                   specification_.is_uniform(call.predicate) ? nullptr : &contract.call.pattern);
  meetings_.clear();
  Outcome outcome{assumer_.run(context_.program[clause], call), !has(Standing::voided)};
  judge_walk(outcome.trace, contract);
  const bool has_calls = specification_.calls_of(call.predicate) != Specification::Calls::missing;
  if (has_calls && (has(Standing::missing) || has(Standing::voided))) {
    const Scoped below(is_from_below_, true);
    meetings_.clear();
    judge_walk(assumer_.run(context_.program[clause], call), contract);
  }
  return outcome;
}

void ClauseJudge::judge_call(Prefix prefix, const Call& call) {
  const Scoped exact(is_from_below_, true);
  specification_.match(call);
  decide(std::move(prefix), call_claim(call), 0);
}

Prefix ClauseJudge::prefix_at(ClauseId clause, std::optional<TermId> site, Subject target) {
  return {.owner = context_.program[clause].predicate,
          .clause = clause,
          .site = site,
          .span = site ? explainer_.span_of({clause, *site}) : explainer_.head_of(clause),
          .target = target,
          .use = use_ != nullptr ? std::optional(*use_) : std::nullopt};
}

// A wrong call that cannot succeed as intended makes the rest of its clause correct by default. The
// walk goes on all the same, to find the mistakes that have nothing to do with it.
std::optional<Pattern> ClauseJudge::reply(const Encounter& encounter) {
  const Call& call = encounter.call;
  const Pattern anything(call.pattern.size());
  std::optional<Pattern> success = anything;
  Standing standing = Standing::intended;
  if (encounter.access == Access::call || encounter.access == Access::retract) {
    const Match match = specification_.match(call);
    const bool is_wrong = !match.is_within &&
                          specification_.calls_of(call.predicate) == Specification::Calls::declared;
    if (!specification_.has_success(call.predicate)) {
      standing = Standing::missing;
    } else if (!is_wrong || encounter.access == Access::call) {
      success = intended_success(context_.types, match);
      if (is_wrong && success && !may_meet(context_.types, *success, call.pattern)) {
        standing = Standing::voided;
      }
    }
  }
  if (!encounter.is_rehearsal) meetings_.push_back({encounter, standing});
  if (standing == Standing::intended) return success;
  return is_from_below_ ? std::nullopt : std::optional(anything);
}

void ClauseJudge::judge_walk(const Trace& trace, const Contract& contract) {
  for (size_t i = 0; i < meetings_.size(); ++i) {
    const Encounter& encounter = meetings_[i].encounter;
    const Port port = encounter.access == Access::call ? Port::call : Port::success;
    for (const Claim& claim : claims_of(encounter)) {
      decide(prefix_at(clause_, encounter.site, {encounter.call.predicate, port}), claim, i);
    }
  }
  const Clause& clause = context_.program[clause_];
  if (!trace.success || context_.program[clause.predicate].is_directive) return;
  decide(prefix_at(clause_, clause.head, {clause.predicate, Port::success}),
         {*trace.success, {contract}, contract.success.has_value()}, meetings_.size());
}

// An asserted head succeeds with what it has in common with a call.
std::vector<ClauseJudge::Claim> ClauseJudge::claims_of(const Encounter& encounter) {
  const Call& call = encounter.call;
  if (encounter.access == Access::retract) return {};
  if (encounter.access == Access::call) {
    Claim claim = call_claim(call);
    claim.is_blurred = encounter.around.blurred;
    return {claim};
  }
  const bool is_blurred = encounter.access == Access::assert_rule ||
                          specification_.calls_of(call.predicate) == Specification::Calls::missing;
  std::vector<Claim> claims;
  for (const Contract& contract : specification_.contracts_of(call.predicate)) {
    if (!may_meet(context_.types, contract.call.pattern, call.pattern)) continue;
    Pattern success = call.pattern;
    for (size_t i = 0; i < success.size(); ++i) {
      success[i] = {context_.types.meet(success[i].type, contract.call.pattern[i].type)};
    }
    claims.push_back({success, {contract}, contract.success.has_value(), is_blurred});
  }
  return claims;
}

ClauseJudge::Claim ClauseJudge::call_claim(const Call& call) {
  Claim claim{call.pattern, specification_.contracts_of(call.predicate)};
  const Specification::Calls calls = specification_.calls_of(call.predicate);
  claim.is_given =
      calls == Specification::Calls::declared ||
      (calls == Specification::Calls::entries &&
       is_covered(context_.types, call.pattern, sides_of(claim.contracts, Port::call)));
  return claim;
}

void ClauseJudge::decide(Prefix prefix, const Claim& claim, size_t earlier) {
  Types& types = context_.types;
  std::vector<Pattern> allowed = sides_of(claim.contracts, prefix.target.port);
  if (claim.is_given && is_covered(types, claim.actual, allowed)) {
    verdicts_.add(std::move(prefix));
    return;
  }
  if (claim.is_given && std::ranges::all_of(allowed, is_empty)) note_way_there(prefix, earlier);
  if (!prefix.needs.empty()) {
    prefix.verdict = Verdict::unknown;
    verdicts_.add(std::move(prefix));
    return;
  }
  const std::vector<Standing> arguments = standings(prefix, claim, earlier);
  const bool is_open = claim.is_blurred || !claim.is_given || !prefix.needs.empty();
  if (!claim.is_given) prefix.needs.insert(prefix.target);
  if (claim.is_blurred &&
      specification_.calls_of(prefix.target.predicate) == Specification::Calls::missing) {
    prefix.needs.insert({prefix.target.predicate, Port::call});
  }

  // At best, an argument that rests on missing types is all that a use asks of it.
  for (size_t i = 0; i < arguments.size(); ++i) {
    if (arguments[i] == Standing::intended) continue;
    std::erase_if(allowed, [&](const Pattern& use) {
      return arguments[i] == Standing::missing && !is_compatible(types, use[i], claim.actual[i]);
    });
    for (Pattern& use : allowed) use[i] = {};
  }
  if (claim.is_given && !is_covered(types, claim.actual, allowed)) {
    blame(prefix, claim, arguments);
  } else if (is_open) {
    prefix.verdict = Verdict::unknown;
  }
  verdicts_.add(std::move(prefix));
}

// Types that admit nothing say that the prefix is never reached, which any missing type may decide.
void ClauseJudge::note_way_there(Prefix& prefix, size_t earlier) {
  if (is_from_below_) return;
  if (specification_.calls_of(prefix.owner) == Specification::Calls::missing) {
    prefix.needs.insert({prefix.owner, Port::call});
  }
  for (const auto& [encounter, standing] : std::span(meetings_).first(earlier)) {
    if (standing == Standing::missing) {
      prefix.needs.insert({encounter.call.predicate, Port::success});
    }
  }
}

// The worst that each argument rests on. Notes in the prefix which missing types matter.
std::vector<ClauseJudge::Standing> ClauseJudge::standings(Prefix& prefix, const Claim& claim,
                                                          size_t earlier) {
  std::vector arguments(claim.actual.size(),
                        claim.is_blurred ? Standing::missing : Standing::intended);
  if (is_from_below_) return arguments;
  const Clause& clause = context_.program[clause_];
  std::unordered_set<TermId> insulating;
  for (const auto& [encounter, standing] : std::span(meetings_).first(earlier)) {
    const PredId id = encounter.call.predicate;
    if (encounter.site && standing == Standing::intended && specification_.is_uniform(id) &&
        callable_functor(context_.terms, *encounter.site) == context_.program[id].functor &&
        !context_.program[id].is_delayed()) {
      insulating.insert(*encounter.site);
    }
  }
  Influence influence(context_.terms, clause, prefix.site,
                      context_.program[prefix.target.predicate].functor,
                      [&](TermId goal) { return insulating.contains(goal); });

  const auto matters = [&](size_t i) {
    return !claim.is_given || std::ranges::any_of(claim.contracts, [&](const Contract& contract) {
      return !includes(context_.types, {side_of(contract, prefix.target.port)[i]},
                       {claim.actual[i]});
    });
  };
  const auto trace_back = [&](std::optional<TermId> source, Standing standing, Subject subject) {
    for (size_t i = 0; i < arguments.size(); ++i) {
      if (!matters(i) || !influence.flows(source, i)) continue;
      arguments[i] = std::max(arguments[i], standing);
      if (standing == Standing::missing) prefix.needs.insert(subject);
    }
  };
  if (specification_.calls_of(clause.predicate) == Specification::Calls::missing) {
    trace_back(clause.head, Standing::missing, {clause.predicate, Port::call});
  }
  for (const auto& [encounter, standing] : std::span(meetings_).first(earlier)) {
    if (standing != Standing::intended) {
      trace_back(encounter.site, standing, {encounter.call.predicate, Port::success});
    }
  }
  return arguments;
}

// Holds the types against the use with the fewest arguments to blame, and then the most that fit.
void ClauseJudge::blame(Prefix& prefix, const Claim& claim, std::span<const Standing> arguments) {
  Types& types = context_.types;
  const Port port = prefix.target.port;
  prefix.verdict = Verdict::incorrect;
  prefix.needs.clear();
  std::pair<size_t, size_t> nearest{SIZE_MAX, SIZE_MAX};
  for (const Contract& contract : claim.contracts) {
    const Pattern& intended = side_of(contract, port);
    std::vector<Excess> excesses;
    for (size_t i = 0; i < arguments.size(); ++i) {
      const bool is_certain = arguments[i] == Standing::intended ||
                              (arguments[i] == Standing::missing &&
                               !is_compatible(types, intended[i], claim.actual[i]));
      if (is_certain && !includes(types, {intended[i]}, {claim.actual[i]})) {
        excesses.push_back({i, claim.actual[i], intended[i]});
      }
    }
    const std::pair<size_t, size_t> distance(excesses.size(), std::ranges::count(intended, Slot{}));
    if (distance >= nearest) continue;
    nearest = distance;
    prefix.excesses = std::move(excesses);
    prefix.declaration = port == Port::call ? contract.call_span : contract.success_span;
  }
}

}  // namespace pltypes
