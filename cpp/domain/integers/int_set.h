// Sets of integers, as sorted intervals whose ends may be infinite.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/integer.h"

namespace pltypes {

// A missing end is infinite.
struct Interval {
  std::optional<Integer> low;
  std::optional<Integer> high;
  bool operator==(const Interval& other) const = default;
};

class IntSet {
 public:
  IntSet() = default;
  static IntSet all();
  static IntSet of(const Integer& value);
  static IntSet range(std::optional<Integer> low, std::optional<Integer> high);
  // The union of intervals in any order, which may overlap or be empty.
  static IntSet covering(std::vector<Interval> intervals);

  [[nodiscard]] bool empty() const { return intervals_.empty(); }
  [[nodiscard]] bool is_all() const;
  [[nodiscard]] std::span<const Interval> intervals() const { return intervals_; }
  [[nodiscard]] Interval hull() const;  // Of a set that is not empty.
  [[nodiscard]] std::optional<Integer> single() const;
  // The members in order, unless there are more than `most`.
  [[nodiscard]] std::optional<std::vector<Integer>> members(size_t most) const;
  [[nodiscard]] bool contains(const Integer& value) const;
  [[nodiscard]] bool includes(const IntSet& other) const;
  [[nodiscard]] IntSet filled() const;  // With the gaps between its intervals.
  [[nodiscard]] size_t hash() const;
  bool operator==(const IntSet& other) const = default;

  friend IntSet operator|(const IntSet& a, const IntSet& b);
  friend IntSet operator&(const IntSet& a, const IntSet& b);
  friend IntSet operator-(const IntSet& a, const IntSet& b);  // Set difference.

 private:
  std::vector<Interval> intervals_;  // Not empty, ascending, and with a gap after each.
};

}  // namespace pltypes
