// Sets of integers, as sorted intervals whose ends may be infinite.
#pragma once

#include <optional>
#include <span>

#include "term/integer.h"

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

  [[nodiscard]] bool empty() const;
  [[nodiscard]] std::span<const Interval> intervals() const;
  [[nodiscard]] Interval hull() const;  // Of a set that is not empty.
  [[nodiscard]] std::optional<Integer> single() const;
  [[nodiscard]] bool contains(const Integer& value) const;
  [[nodiscard]] bool includes(const IntSet& other) const;
  bool operator==(const IntSet& other) const = default;

  friend IntSet operator|(const IntSet& a, const IntSet& b);
  friend IntSet operator&(const IntSet& a, const IntSet& b);
  friend IntSet operator-(const IntSet& a, const IntSet& b);  // Set difference.
};

}  // namespace pltypes
