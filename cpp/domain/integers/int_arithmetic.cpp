#include "domain/integers/int_arithmetic.h"

#include <algorithm>
#include <vector>

#include "budgets.h"
#include "domain/integers/int_bounds.h"
#include "domain/integers/int_functions.h"

namespace pltypes {
namespace {

bool is_huge(const std::optional<Integer>& bound) {
  return bound && bound->bit_length() > kIntegerBits;
}

// Moves each huge bound outwards: to infinity, or to the largest bound that has its sign.
IntSet bearable(IntSet values) {
  const auto has_huge = [](const Interval& i) { return is_huge(i.low) || is_huge(i.high); };
  if (std::ranges::none_of(values.intervals(), has_huge)) return values;
  const Integer largest = power(2, kIntegerBits) - 1;
  std::vector<Interval> intervals(values.intervals().begin(), values.intervals().end());
  for (auto& [low, high] : intervals) {
    if (is_huge(low)) low = low > 0 ? std::optional(largest) : std::nullopt;
    if (is_huge(high)) high = high < 0 ? std::optional(-largest) : std::nullopt;
  }
  return IntSet::covering(std::move(intervals));
}

std::optional<IntSet> apply_to_members(Function function, const IntSet& a, const IntSet& b) {
  const auto lefts = a.members(kExactOperands);
  if (!lefts) return std::nullopt;
  const auto rights = b.members(kExactOperands / lefts->size());
  if (!rights) return std::nullopt;
  std::vector<Interval> values;
  for (const Integer& left : *lefts) {
    for (const Integer& right : *rights) {
      if (!is_computable(function, left, right)) return std::nullopt;
      if (const auto value = evaluate(function, left, right)) values.push_back({value, value});
    }
  }
  return IntSet::covering(std::move(values));
}

IntSet apply_to_intervals(Function function, const IntSet& a, const IntSet& b) {
  if (a.intervals().size() * b.intervals().size() > kIntervalPairs) {
    return bound_function(function, a.hull(), b.hull());
  }
  IntSet result;
  for (const Interval& left : a.intervals()) {
    for (const Interval& right : b.intervals()) {
      result = result | bound_function(function, left, right);
    }
  }
  return result;
}

// Bounds are exact for these, however many members there are.
bool keeps_intervals(Function function) {
  return function == Function::add || function == Function::subtract ||
         function == Function::identity || function == Function::negate;
}

IntSet image(Function function, const IntSet& a, const IntSet& b = IntSet::of(0)) {
  if (a.empty() || b.empty()) return {};
  const IntSet left = bearable(a);
  const IntSet right = bearable(b);
  if (!keeps_intervals(function) || a.intervals().size() * b.intervals().size() > kIntervalPairs) {
    if (auto exact = apply_to_members(function, left, right)) return bearable(std::move(*exact));
  }
  return bearable(apply_to_intervals(function, left, right));
}

// What one operand must lie in, by solving for it where that is simple.
IntSet solve(Function function, size_t position, const IntSet& other, const IntSet& result) {
  switch (function) {
    case Function::identity:
    case Function::negate:
    case Function::complement: return image(function, result);
    case Function::successor: return image(Function::subtract, result, IntSet::of(1));
    case Function::abs: {
      const IntSet natural = result & IntSet::range(0, std::nullopt);
      return natural | image(Function::negate, natural);
    }
    case Function::add: return image(Function::subtract, result, other);
    case Function::subtract:
      return position == 0 ? image(Function::add, result, other)
                           : image(Function::subtract, other, result);
    case Function::multiply:
      if (result.contains(0) && other.contains(0)) break;
      return image(Function::exact_quotient, result, other) -
             (result.contains(0) ? IntSet() : IntSet::of(0));
    case Function::min: return IntSet::range(result.hull().low, std::nullopt);
    case Function::max: return IntSet::range(std::nullopt, result.hull().high);
    case Function::power:
      // No base is farther from zero than its positive powers are.
      if (position != 0 || !IntSet::range(1, std::nullopt).includes(other)) break;
      return solve(Function::abs, 0, other,
                   IntSet::range(0, image(Function::abs, result).hull().high));
    default: break;
  }
  return IntSet::all();
}

}  // namespace

IntSet apply_function(std::string_view name, std::span<const IntSet> operands) {
  if (std::ranges::any_of(operands, &IntSet::empty)) return {};
  const auto function = find_function(name, operands.size());
  if (!function) return IntSet::all();
  return operands.size() == 1 ? image(*function, operands[0])
                              : image(*function, operands[0], operands[1]);
}

IntSet invert_function(std::string_view name, std::span<const IntSet> operands, size_t position,
                       const IntSet& result) {
  if (result.empty() || std::ranges::any_of(operands, &IntSet::empty)) return {};
  const auto function = find_function(name, operands.size());
  if (!function) return operands[position];
  const IntSet other = operands.size() == 1 ? IntSet::of(0) : operands[1 - position];
  IntSet candidates = operands[position] & solve(*function, position, other, result);
  if (keeps_intervals(*function)) return candidates;

  const auto members = candidates.members(kExactOperands);
  if (!members) return candidates;
  std::vector<Interval> kept;
  for (const Integer& member : *members) {
    const IntSet own = IntSet::of(member);
    const IntSet values =
        position == 0 ? image(*function, own, other) : image(*function, other, own);
    if (!(values & result).empty()) kept.push_back({member, member});
  }
  return IntSet::covering(std::move(kept));
}

Relation negated(Relation relation) {
  switch (relation) {
    case Relation::less: return Relation::at_least;
    case Relation::at_most: return Relation::greater;
    case Relation::equal: return Relation::unequal;
    case Relation::unequal: return Relation::equal;
    case Relation::at_least: return Relation::less;
    case Relation::greater: break;
  }
  return Relation::at_most;
}

Relation mirrored(Relation relation) {
  switch (relation) {
    case Relation::less: return Relation::greater;
    case Relation::at_most: return Relation::at_least;
    case Relation::at_least: return Relation::at_most;
    case Relation::greater: return Relation::less;
    default: return relation;
  }
}

IntSet satisfying(const IntSet& left, Relation relation, const IntSet& right) {
  if (right.empty()) return {};
  const auto [low, high] = right.hull();
  switch (relation) {
    case Relation::less: return high ? left & IntSet::range(std::nullopt, *high - 1) : left;
    case Relation::at_most: return left & IntSet::range(std::nullopt, high);
    case Relation::equal: return left & right;
    case Relation::unequal: return right.single() ? left - right : left;
    case Relation::at_least: return left & IntSet::range(low, std::nullopt);
    case Relation::greater: break;
  }
  return low ? left & IntSet::range(*low + 1, std::nullopt) : left;
}

}  // namespace pltypes
