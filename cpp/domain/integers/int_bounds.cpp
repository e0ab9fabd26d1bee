#include "domain/integers/int_bounds.h"

#include <algorithm>
#include <compare>

#include "budgets.h"

namespace pltypes {
namespace {

// An integer, or one of the two infinities.
struct Bound {
  int infinity = 0;  // Its sign.
  Integer value;

  Bound(Integer finite) : value(std::move(finite)) {}  // NOLINT(google-explicit-constructor)
  Bound(int finite) : value(finite) {}                 // NOLINT(google-explicit-constructor)
  static Bound infinite(int sign) {
    Bound bound = 0;
    bound.infinity = sign;
    return bound;
  }

  [[nodiscard]] int sign() const { return infinity != 0 ? infinity : value.sign(); }
  [[nodiscard]] bool is_finite() const { return infinity == 0; }
  bool operator==(const Bound& other) const = default;
  std::strong_ordering operator<=>(const Bound& other) const = default;
};

Bound operator-(const Bound& a) { return a.is_finite() ? -a.value : Bound::infinite(-a.infinity); }

// Never asked to add opposite infinities.
Bound operator+(const Bound& a, const Bound& b) {
  if (a.is_finite() && b.is_finite()) return a.value + b.value;
  return a.is_finite() ? b : a;
}

Bound operator*(const Bound& a, const Bound& b) {
  if (a.is_finite() && b.is_finite()) return a.value * b.value;
  return Bound::infinite(a.sign() * b.sign());
}

struct Range {
  Bound low;
  Bound high;

  [[nodiscard]] bool empty() const { return high < low; }
  [[nodiscard]] Range from(const Bound& least) const { return {std::max(low, least), high}; }
  [[nodiscard]] Range upto(const Bound& most) const { return {low, std::min(high, most)}; }
  [[nodiscard]] Bound magnitude() const { return std::max(-low, high); }
  Range operator-() const { return {-high, -low}; }
};

Range nothing() { return {Bound::infinite(1), Bound::infinite(-1)}; }

Range range_of(const Interval& interval) {
  return {interval.low ? *interval.low : Bound::infinite(-1),
          interval.high ? *interval.high : Bound::infinite(1)};
}

IntSet set_of(const Range& range) {
  if (range.empty()) return {};
  const auto end = [](const Bound& b) {
    return b.is_finite() ? std::optional(b.value) : std::nullopt;
  };
  return IntSet::range(end(range.low), end(range.high));
}

Range hull(const Range& a, const Range& b) {
  if (a.empty() || b.empty()) return a.empty() ? b : a;
  return {std::min(a.low, b.low), std::max(a.high, b.high)};
}

// For a function that is monotonic in each operand while the other is fixed.
template <typename Operation>
Range corners(const Range& a, const Range& b, const Operation& operation) {
  if (a.empty() || b.empty()) return nothing();
  const auto [low, high] = std::minmax({operation(a.low, b.low), operation(a.low, b.high),
                                        operation(a.high, b.low), operation(a.high, b.high)});
  return {low, high};
}

Range product(const Range& a, const Range& b) {
  return corners(a, b, [](const Bound& x, const Bound& y) { return x * y; });
}

Range absolute(const Range& a) { return hull(a.from(0), (-a).from(0)); }
Range complement(const Range& a) { return {-a.high + -1, -a.low + -1}; }

// Of the part of `b` that is positive.
Range quotient(const Range& a, const Range& b, bool floor) {
  return corners(a, b.from(1), [&](const Bound& x, const Bound& y) -> Bound {
    if (!y.is_finite()) return floor && x.sign() < 0 ? -1 : 0;
    if (!x.is_finite()) return x;
    return floor ? floor_quotient(x.value, y.value) : x.value / y.value;
  });
}

// Of the part of `b` that is positive.
Range modulo(const Range& a, const Range& b) {
  const Range divisor = b.from(1);
  if (a.empty() || divisor.empty()) return nothing();
  if (a.low >= 0 && a.high < divisor.low) return a;
  const Range residues{0, divisor.high + -1};
  return a.low >= 0 ? residues.upto(a.high) : residues;
}

// Of ranges that are not negative. A bound too large to compute errs outwards.
Range natural_power(const Range& base, const Range& exponent) {
  if (base.empty() || exponent.empty()) return nothing();
  const auto raise = [](const Bound& x, const Bound& n, const Bound& huge) -> Bound {
    if (n == 0) return 1;
    if (x <= 1) return x;
    if (!x.is_finite() || !n.is_finite() || !is_computable(Function::power, x.value, n.value)) {
      return huge;
    }
    return evaluate(Function::power, x.value, n.value).value_or(0);
  };
  const Bound low = base.low == 0 ? raise(0, exponent.high, 0)
                                  : raise(base.low, exponent.low, power(2, kIntegerBits));
  return {low, raise(std::max(base.high, Bound(1)), exponent.high, Bound::infinite(1))};
}

Range signed_power(const Range& base, const Range& exponent) {
  Range result = natural_power(absolute(base), exponent.from(0));
  // Only 1 and -1 have negative powers that are integers.
  if (exponent.low < 0 && !base.from(-1).upto(1).empty()) result = hull(result, {1, 1});
  const bool one_exponent = exponent.low == exponent.high;
  const bool even = one_exponent && exponent.low.value % 2 == 0;
  return base.low < 0 && !even ? hull(result, -result) : result;
}

Range shift_left(const Range& a, const Range& places) {
  return hull(product(a, natural_power({2, 2}, places.from(0))),
              quotient(a, natural_power({2, 2}, (-places).from(1)), true));
}

Bound bit_length(const Bound& a) {
  return a.is_finite() ? Integer(static_cast<int64_t>(a.value.bit_length())) : a;
}

// The least 2^n - 1 that is no less than a bound, which is not negative.
Bound all_ones(const Bound& a) { return a.is_finite() ? power(2, a.value.bit_length()) - 1 : a; }

// Of ranges that each lie on one side of zero.
Range bitwise_by_sign(Function function, const Range& a, const Range& b) {
  if (a.empty() || b.empty()) return nothing();
  const bool a_negative = a.high < 0;
  const bool b_negative = b.high < 0;
  const Bound ones = all_ones(
      std::max((a_negative ? complement(a) : a).high, (b_negative ? complement(b) : b).high));
  const Range natural{0, ones};
  const Range negative = complement(natural);
  if (function == Function::bit_xor) return a_negative == b_negative ? natural : negative;
  if (function == Function::bit_and) {
    if (a_negative != b_negative) return natural.upto((a_negative ? b : a).high);
    return (a_negative ? negative : natural).upto(std::min(a.high, b.high));
  }
  if (a_negative != b_negative) return negative.from((a_negative ? a : b).low);
  return (a_negative ? negative : natural).from(std::max(a.low, b.low));
}

Range bitwise(Function function, const Range& a, const Range& b) {
  Range result = nothing();
  for (const Range& left : {a.upto(-1), a.from(0)}) {
    for (const Range& right : {b.upto(-1), b.from(0)}) {
      result = hull(result, bitwise_by_sign(function, left, right));
    }
  }
  return result;
}

Range gcd(const Range& a, const Range& b) {
  if (a.low == 0 && b.low == 0) return {0, std::max(a.high, b.high)};
  if (a.low > 0 && b.low > 0) return {1, std::min(a.high, b.high)};
  return {1, (a.low > 0 ? a : b).high};
}

// For a function that raises unless its operand is positive.
Range on_positive(Function function, const Range& positive) {
  if (positive.empty()) return nothing();
  const Bound bits = bit_length(positive.high);
  switch (function) {
    case Function::msb: return {bit_length(positive.low) + -1, bits + -1};
    case Function::lsb: return {0, bits + -1};
    case Function::popcount: return {1, bits};
    default: return {0, positive.high + -1};
  }
}

Range bounds(Function function, const Range& a, const Range& b) {
  switch (function) {
    case Function::identity: return a;
    case Function::zero: return {0, 0};
    case Function::one: return {1, 1};
    case Function::negate: return -a;
    case Function::abs: return absolute(a);
    case Function::sign: return {a.low.sign(), a.high.sign()};
    case Function::complement: return complement(a);
    case Function::successor: return {a.low + 1, a.high + 1};
    case Function::msb:
    case Function::lsb:
    case Function::random: return on_positive(function, a.from(1));
    case Function::popcount: return hull(on_positive(function, a.from(1)), a.from(0).upto(0));
    case Function::add: return {a.low + b.low, a.high + b.high};
    case Function::subtract: return {a.low + -b.high, a.high + -b.low};
    case Function::multiply: return product(a, b);
    case Function::quotient:
    case Function::exact_quotient: return hull(quotient(a, b, false), quotient(-a, -b, false));
    case Function::floor_quotient: return hull(quotient(a, b, true), quotient(-a, -b, true));
    case Function::modulo: return hull(modulo(a, b), -modulo(-a, -b));
    case Function::remainder:
      return hull(modulo(a.from(0), absolute(b)), -modulo((-a).from(0), absolute(b)));
    case Function::min: return {std::min(a.low, b.low), std::min(a.high, b.high)};
    case Function::max: return {std::max(a.low, b.low), std::max(a.high, b.high)};
    case Function::compare: return {-1, 1};
    case Function::gcd: return gcd(absolute(a), absolute(b));
    case Function::lcm:
      return {absolute(a).low > 0 && absolute(b).low > 0 ? 1 : 0, a.magnitude() * b.magnitude()};
    case Function::power: return signed_power(a, b);
    case Function::shift_left: return shift_left(a, b);
    case Function::shift_right: return shift_left(a, -b);
    case Function::bit_and:
    case Function::bit_or:
    case Function::bit_xor: return bitwise(function, a, b);
    case Function::get_bit: return {0, 1};
  }
  return {Bound::infinite(-1), Bound::infinite(1)};
}

}  // namespace

IntSet bound_function(Function function, const Interval& a, const Interval& b) {
  return set_of(bounds(function, range_of(a), range_of(b)));
}

}  // namespace pltypes
