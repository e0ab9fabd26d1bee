#include "backward/contracts.h"

#include <algorithm>
#include <bit>

#include "domain/dvt/lower_bounds.h"

namespace pltypes {
namespace {

constexpr std::string_view kArbitraryName = "$arbitrary ";

}  // namespace

std::optional<Conjunct> Contracts::calls_within(std::span<const TermId> types,
                                                std::span<const TypeId> parameters) {
  Conjunct calls;
  for (uint32_t i = 0; i < types.size(); ++i) {
    const TypeId type = context_.terms.is(types[i], "var", 0)
                            ? kFresh
                            : context_.definitions.instantiate(types[i], parameters);
    if (!domain_.constrain(calls, i, type)) return std::nullopt;
  }
  return calls;
}

Dvt Contracts::safe(PredId id) {
  Program& program = context_.program;
  const Predicate& predicate = program[id];
  Dvt calls;
  for (const Use& use : predicate.declarations) {
    if (use.kind != Use::Kind::trust) continue;
    if (auto declared = calls_within(use.call)) calls.push_back(std::move(*declared));
  }
  if (predicate.declares(Use::Kind::trust) || !program[predicate.module].is_library)
    return domain_.reduced(std::move(calls));
  if (program.arity(id) == 0 && program.is_specified(id)) return truth();

  // A goal that leaves a constraint behind would make later unifications unsafe.
  const bool constrains = context_.symbols.text(program[predicate.module].name) == "clpfd" &&
                          predicate.functor != context_.symbols.functor("transpose", 2);
  Conjunct limit;
  for (uint32_t i = 0; constrains && i < program.arity(id); ++i)
    limit.set(i, context_.types.basic(Basic::ground));
  for (const std::vector<TermId>& line : predicate.safe) {
    std::optional<Conjunct> covered = calls_within(line);
    if (covered) covered = domain_.meet(*covered, limit);
    if (covered) calls.push_back(std::move(*covered));
  }
  return calls;
}

Dvt Contracts::yields(PredId id, uint32_t position, TypeId type) {
  const Predicate& predicate = context_.program[id];
  const bool is_trusted = predicate.declares(Use::Kind::trust);
  Dvt calls;
  for (const Use& use : is_trusted ? predicate.declarations : predicate.table) {
    if (is_trusted && use.kind != Use::Kind::trust) continue;
    const auto parameters =
        largest_parameters(context_.types, context_.definitions, use.success[position], type);
    if (!parameters) continue;
    // A parameter that no call type has stands for anything.
    uint64_t given = 0;
    for (const TermId call : use.call) given |= context_.definitions.parameters_in(call);
    bool is_bound = true;
    for (size_t i = 0; i < parameters->size(); ++i)
      is_bound = is_bound && ((given >> i & 1U) != 0 || (*parameters)[i] == TypeId::any);
    if (!is_bound) continue;
    if (auto covered = calls_within(use.call, *parameters)) calls.push_back(std::move(*covered));
  }
  return domain_.reduced(std::move(calls));
}

// It stands for a type parameter. It has a member of each kind, and no program has those members,
// so that nothing can be proved of it but by passing its members on.
TypeId Contracts::arbitrary_type(size_t number) {
  Types& types = context_.types;
  Symbols& symbols = context_.symbols;
  const std::string name = std::string(kArbitraryName) + std::to_string(number);
  const Integer huge = power(3, 300 + number);
  const std::array anything{TypeId::any};
  return types.join(std::array{types.ints(IntSet::of(huge) | IntSet::of(-huge)),
                               types.constant(symbols.atom(name)),
                               types.constant(symbols.constant(ConstKind::string, name)),
                               types.constant(symbols.constant(ConstKind::floating, name)),
                               types.compound(symbols.functor(name, 1), anything)});
}

bool Contracts::mentions_arbitrary(TypeId type) {
  if (type == kFresh) return false;
  const Symbols& symbols = context_.symbols;
  return std::ranges::any_of(context_.types.automaton().reachable(type), [&](TypeId state) {
    const Leaves& leaves = context_.types.leaves(state);
    const auto is_huge = [](const Interval& interval) {
      return interval.low && interval.low->bit_length() > 400;
    };
    const auto is_made_up = [&](ConstId constant) {
      return symbols.text(constant).starts_with(kArbitraryName);
    };
    return std::ranges::any_of(leaves.constants, is_made_up) ||
           std::ranges::any_of(leaves.ints.intervals(), is_huge) ||
           std::ranges::any_of(context_.types.alternatives(state), [&](const Alternative& one) {
             return is_made_up(symbols.name(one.functor));
           });
  });
}

// What a call within the declaration needs besides, to succeed as declared.
Dvt Contracts::succeeding_as(const Use& use, const Ensures& ensures) {
  Definitions& definitions = context_.definitions;
  uint64_t given = 0;
  for (const TermId type : use.call) given |= definitions.parameters_in(type);
  std::vector<TypeId> parameters(std::bit_width(given), TypeId::any);
  for (size_t i = 0; i < parameters.size(); ++i) {
    if ((given >> i & 1U) != 0) parameters[i] = arbitrary_type(i);
  }
  const std::optional<Conjunct> declared = calls_within(use.call, parameters);
  if (!declared) return truth();
  Dvt needed = truth();
  for (uint32_t i = 0; i < use.success.size(); ++i) {
    const TypeId type = definitions.instantiate(use.success[i], parameters);
    if (domain_.includes(type, (*declared)[i])) continue;
    Dvt further;
    for (Conjunct way : ensures(i, type)) {
      std::erase_if(way.constraints, [&](Constraint constraint) {
        return domain_.includes(constraint.type, (*declared)[constraint.variable]);
      });
      const bool is_general = std::ranges::none_of(way.constraints, [&](Constraint constraint) {
        return mentions_arbitrary(constraint.type);
      });
      if (is_general) further.push_back(std::move(way));
    }
    needed = domain_.meet(needed, domain_.reduced(std::move(further)));
  }
  return needed;
}

Dvt Contracts::obeying(PredId id, const Ensures& ensures) {
  std::vector<std::pair<Conjunct, Dvt>> uses;
  for (const Use& use : context_.program[id].declarations) {
    if (use.kind != Use::Kind::check) continue;
    if (auto calls = calls_within(use.call))
      uses.emplace_back(std::move(*calls), succeeding_as(use, ensures));
  }
  // To a declaration, `var` may also be a variable that is shared or constrained.
  const auto overlap = [&](const Conjunct& a, const Conjunct& b) {
    return std::ranges::all_of(a.constraints, [&](Constraint own) {
      const TypeId other = b[own.variable];
      if (own.type != kFresh && other != kFresh) return context_.types.overlap(own.type, other);
      return own.type == other ||
             context_.types.may_be_variable(own.type == kFresh ? other : own.type);
    });
  };
  Dvt all;
  for (const auto& use : uses) {
    Dvt within{use.first};
    for (const auto& [calls, needed] : uses) {
      if (overlap(use.first, calls)) within = domain_.meet(within, needed);
    }
    all = domain_.join(std::move(all), within);
  }
  return all;
}

}  // namespace pltypes
