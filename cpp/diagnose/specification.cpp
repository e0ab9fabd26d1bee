#include "diagnose/specification.h"

#include <algorithm>
#include <array>
#include <bit>

#include "budgets.h"

namespace pltypes {

Specification::Specification(Context& context) : context_(context) {
  for (const EntryDeclaration& entry : context.program.entries()) {
    entries_[entry.predicate].push_back({Use::Kind::check, entry.call, {}, entry.span});
  }
}

bool Specification::covers(PredId id) {
  Program& program = context_.program;
  const Predicate& predicate = program[id];
  if (is_trusted(id)) return true;
  if (program.is_specified(id)) return false;
  return predicate.in_sources || predicate.declares(Use::Kind::check) ||
         (predicate.clauses.empty() && program[predicate.module].in_sources);
}

bool Specification::is_parametric(PredId id) {
  return std::ranges::any_of(intent_of(id).uses,
                             [&](const Intended& one) { return parameters_of(one.use) != 0; });
}

std::vector<Contract> Specification::contracts_of(PredId id) {
  std::vector<Contract> contracts;
  for (const Intended& one : intent_of(id).uses) contracts.push_back(contract(id, one, {}));
  return contracts;
}

std::vector<Contract> Specification::samples_of(PredId id) {
  constexpr std::array kinds{Basic::integer, Basic::atom, Basic::string, Basic::floating};
  std::vector<Contract> samples;
  for (const Intended& one : intent_of(id).uses) {
    const uint64_t given = parameters_of(one.use);
    for (size_t shift = 0; given != 0 && shift < 2; ++shift) {
      std::vector<TypeId> parameters(std::bit_width(given), TypeId::any);
      for (size_t i = 0; i < parameters.size(); ++i) {
        if ((given >> i & 1U) != 0) {
          parameters[i] = context_.types.basic(kinds[(i + shift) % kinds.size()]);
        }
      }
      samples.push_back(contract(id, one, parameters));
    }
  }
  return samples;
}

Match Specification::match(const Call& call) {
  Types& types = context_.types;
  const std::vector<Intended>& uses = intent_of(call.predicate).uses;
  std::vector<Pattern> general;
  general.reserve(uses.size());
  for (const Intended& one : uses) general.push_back(context_.tables.pattern_of(one.use.call));

  Match found;
  for (size_t i = 0; i < uses.size(); ++i) {
    if (includes(types, general[i], call.pattern))
      found.contracts.push_back(instance(uses[i], call));
  }
  found.is_within_each = !found.contracts.empty();
  found.is_within = found.is_within_each || is_covered(types, call.pattern, general);
  if (found.is_within_each) return found;

  for (size_t i = 0; i < uses.size(); ++i) {
    const auto fits = [&](Slot intended, Slot slot) {
      return is_compatible(types, intended, slot);
    };
    if (!std::ranges::equal(general[i], call.pattern, fits)) continue;
    Call part{call.predicate, call.caller, general[i]};
    for (size_t k = 0; k < part.pattern.size(); ++k) {
      Slot& slot = part.pattern[k];
      if (!slot.unbound) slot.type = types.meet(slot.type, call.pattern[k].type);
    }
    found.contracts.push_back(instance(uses[i], part));
  }
  if (found.contracts.empty()) found.contracts = contracts_of(call.predicate);
  return found;
}

Specification::Intention& Specification::intent_of(PredId id) {
  const auto known = intents_.find(id);
  return known != intents_.end() ? known->second : intents_[id] = gather(id);
}

// A `pred` declaration gives both types, so the halves count only where there is none.
Specification::Intention Specification::gather(PredId id) {
  const Predicate& predicate = context_.program[id];
  Intention intent{.calls = Calls::declared, .has_success = true, .uses = {}, .instances = {}};
  for (const Use& use : predicate.declarations) {
    if (use.kind != Use::Kind::pldoc) intent.uses.push_back({use, use.span});
  }
  if (!intent.uses.empty()) return intent;

  const std::vector<TermId> anything(context_.program.arity(id), context_.terms.make("any"));
  const std::vector<Use> unknown{{Use::Kind::check, anything, anything, std::nullopt}};
  std::span<const Use> calls = predicate.intended_calls;
  std::span<const Use> successes = predicate.intended_successes;
  if (calls.empty()) {
    calls = entries_.contains(id) ? entries_[id] : unknown;
    if (!anything.empty()) intent.calls = entries_.contains(id) ? Calls::entries : Calls::missing;
  }
  if (successes.empty()) {
    successes = unknown;
    intent.has_success = anything.empty();
  }
  for (const Use& call : calls) {
    for (const Use& success : successes) {
      intent.uses.push_back({{call.kind, call.call, success.success, call.span}, success.span});
    }
  }
  return intent;
}

uint64_t Specification::parameters_of(const Use& use) {
  uint64_t given = 0;
  for (const TermId type : use.call) given |= context_.definitions.parameters_in(type);
  return given;
}

Contract Specification::contract(PredId id, const Intended& intended,
                                 std::span<const TypeId> parameters) {
  const Use& use = intended.use;
  Contract made{.call = {id, context_.program[id].module, context_.tables.pattern_of(use.call)},
                .success = Pattern(use.success.size()),
                .call_span = use.span,
                .success_span = intended.success_span};
  for (size_t i = 0; i < use.call.size(); ++i) {
    made.call.pattern[i].type = context_.definitions.instantiate(use.call[i], parameters);
    (*made.success)[i].type = context_.definitions.instantiate(use.success[i], parameters);
  }
  if (!has_success(id)) made.success.reset();
  return made;
}

// The least instance that holds the call. The clauses will have to be checked against it, so a
// predicate that recurses on ever new types gets its most general one in the end.
Contract Specification::instance(const Intended& intended, const Call& call) {
  const Use& use = intended.use;
  const uint64_t given = parameters_of(use);
  std::vector<TypeId> parameters(std::bit_width(given), TypeId::any);
  for (size_t i = 0; i < parameters.size(); ++i) {
    if ((given >> i & 1U) != 0) parameters[i] = TypeId::none;
  }
  for (size_t i = 0; given != 0 && i < use.call.size(); ++i) {
    if (!context_.definitions.match(call.pattern[i].type, use.call[i], parameters)) {
      parameters.clear();
      break;
    }
  }
  const Contract general = contract(call.predicate, intended, {});
  Contract made = given != 0 ? contract(call.predicate, intended, parameters) : general;
  made.call.caller = call.caller;

  std::vector<Contract>& known = intent_of(call.predicate).instances;
  const auto is_new = [&] {
    return made != general && std::ranges::find(known, made) == known.end();
  };
  if (is_new() && known.size() >= kInstances) {
    made = general;
    made.call.caller = call.caller;
  }
  if (is_new()) {
    known.push_back(made);
    fresh_.push_back(made);
  }
  return made;
}

std::optional<Pattern> combined_success(Types& types, const Match& match,
                                        std::span<const Pattern* const> successes) {
  std::optional<Pattern> all;
  for (const Pattern* success : successes) {
    if (success == nullptr || is_empty(*success)) {
      if (match.is_within_each) return std::nullopt;
      continue;
    }
    if (!all) all = *success;
    for (size_t i = 0; i < success->size(); ++i) {
      const TypeId known = (*all)[i].type;
      const TypeId type = (*success)[i].type;
      (*all)[i] = {match.is_within_each ? types.meet(known, type) : types.join(known, type)};
    }
  }
  return all;
}

std::optional<Pattern> intended_success(Types& types, const Match& match) {
  std::vector<const Pattern*> successes;
  successes.reserve(match.contracts.size());
  for (const Contract& contract : match.contracts) {
    successes.push_back(contract.success ? &*contract.success : nullptr);
  }
  return combined_success(types, match, successes);
}

bool is_empty(const Pattern& pattern) {
  return std::ranges::any_of(pattern, [](Slot slot) { return slot.type == TypeId::none; });
}

bool may_meet(Types& types, const Pattern& a, const Pattern& b) {
  return std::ranges::equal(a, b, [&](Slot x, Slot y) { return types.overlap(x.type, y.type); });
}

bool is_compatible(Types& types, Slot intended, Slot actual) {
  if (intended.unbound) return actual.type == TypeId::any;
  if (actual.is_plain_variable()) return intended.type == TypeId::any;
  return types.overlap(intended.type, actual.type) &&
         (!actual.unbound || types.may_be_variable(intended.type));
}

// What the first pattern leaves over is a union of patterns, one for each argument, and the others
// have to cover each of those.
bool is_covered(Types& types, const Pattern& actual, std::span<const Pattern> patterns) {
  std::vector<std::pair<Pattern, size_t>> pending{{actual, 0}};
  for (size_t steps = 0; !pending.empty(); ++steps) {
    const auto [part, next] = std::move(pending.back());
    pending.pop_back();
    if (next == patterns.size() || steps > kCoverSteps) return false;
    const Pattern& pattern = patterns[next];
    const auto fits = [&](Slot intended, Slot slot) {
      return is_compatible(types, intended, slot);
    };
    if (!std::ranges::equal(pattern, part, fits)) {
      pending.emplace_back(part, next + 1);
      continue;
    }
    for (size_t i = 0; i < part.size(); ++i) {
      if (includes(types, {pattern[i]}, {part[i]})) continue;
      Pattern& rest = pending.emplace_back(part, next + 1).first;
      if (!pattern[i].unbound) rest[i].type = types.subtract(part[i].type, pattern[i].type);
    }
  }
  return true;
}

}  // namespace pltypes
