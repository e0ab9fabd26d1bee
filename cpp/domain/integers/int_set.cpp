#include "domain/integers/int_set.h"

#include <algorithm>

#include "base/tables.h"

namespace pltypes {
namespace {

bool starts_before(const Interval& a, const Interval& b) {
  return b.low && (!a.low || *a.low < *b.low);
}

bool ends_before(const Interval& a, const Interval& b) {
  return a.high && (!b.high || *a.high < *b.high);
}

bool is_empty(const Interval& interval) {
  return interval.low && interval.high && *interval.high < *interval.low;
}

// Adds an interval that starts no earlier than the last one.
void append(std::vector<Interval>& intervals, const Interval& next) {
  if (intervals.empty() ||
      (intervals.back().high && next.low && *intervals.back().high + 1 < *next.low)) {
    intervals.push_back(next);
  } else if (ends_before(intervals.back(), next)) {
    intervals.back().high = next.high;
  }
}

// Whether one of the sorted intervals holds all of `inner`.
bool holds(std::span<const Interval> intervals, const Interval& inner) {
  const auto found = std::ranges::partition_point(
      intervals, [&](const Interval& interval) { return ends_before(interval, inner); });
  return found != intervals.end() && !starts_before(inner, *found);
}

}  // namespace

IntSet IntSet::all() { return range(std::nullopt, std::nullopt); }

IntSet IntSet::of(const Integer& value) { return range(value, value); }

IntSet IntSet::range(std::optional<Integer> low, std::optional<Integer> high) {
  IntSet result;
  Interval interval{std::move(low), std::move(high)};
  if (!is_empty(interval)) result.intervals_.push_back(std::move(interval));
  return result;
}

IntSet IntSet::covering(std::vector<Interval> intervals) {
  std::sort(intervals.begin(), intervals.end(), starts_before);
  IntSet result;
  for (const Interval& interval : intervals) {
    if (!is_empty(interval)) append(result.intervals_, interval);
  }
  return result;
}

bool IntSet::is_all() const {
  return intervals_.size() == 1 && !intervals_[0].low && !intervals_[0].high;
}

Interval IntSet::hull() const { return {intervals_.front().low, intervals_.back().high}; }

std::optional<Integer> IntSet::single() const {
  if (intervals_.size() != 1 || intervals_[0].low != intervals_[0].high) return std::nullopt;
  return intervals_[0].low;
}

std::optional<std::vector<Integer>> IntSet::members(size_t most) const {
  std::vector<Integer> result;
  for (const auto& [low, high] : intervals_) {
    if (!low || !high || *high - *low >= static_cast<int64_t>(most - result.size())) {
      return std::nullopt;
    }
    for (Integer value = *low; value <= *high; value = value + 1) result.push_back(value);
  }
  return result;
}

bool IntSet::contains(const Integer& value) const { return holds(intervals_, {value, value}); }

bool IntSet::includes(const IntSet& other) const {
  return std::ranges::all_of(other.intervals_,
                             [&](const Interval& inner) { return holds(intervals_, inner); });
}

IntSet IntSet::filled() const { return empty() ? *this : range(hull().low, hull().high); }

size_t IntSet::hash() const {
  uint64_t result = 0;
  for (const auto& [low, high] : intervals_) {
    result = hash_mix(result, low ? hash_mix(0, low->hash()) : 0);
    result = hash_mix(result, high ? hash_mix(0, high->hash()) : 0);
  }
  return result;
}

IntSet operator|(const IntSet& a, const IntSet& b) {
  IntSet result;
  auto left = a.intervals_.begin();
  auto right = b.intervals_.begin();
  while (left != a.intervals_.end() || right != b.intervals_.end()) {
    const bool take_left =
        right == b.intervals_.end() || (left != a.intervals_.end() && starts_before(*left, *right));
    append(result.intervals_, take_left ? *left++ : *right++);
  }
  return result;
}

IntSet operator&(const IntSet& a, const IntSet& b) {
  IntSet result;
  auto left = a.intervals_.begin();
  auto right = b.intervals_.begin();
  while (left != a.intervals_.end() && right != b.intervals_.end()) {
    Interval common{starts_before(*left, *right) ? right->low : left->low, std::nullopt};
    common.high = ends_before(*left, *right) ? (left++)->high : (right++)->high;
    if (!is_empty(common)) result.intervals_.push_back(std::move(common));
  }
  return result;
}

IntSet operator-(const IntSet& a, const IntSet& b) {
  IntSet outside;
  std::optional<Integer> from;
  for (const auto& [low, high] : b.intervals_) {
    if (low) outside.intervals_.push_back({from, *low - 1});
    if (!high) return a & outside;
    from = *high + 1;
  }
  outside.intervals_.push_back({from, std::nullopt});
  return a & outside;
}

}  // namespace pltypes
