#include "base/integer.h"

#include <bit>
#include <boost/multiprecision/cpp_int.hpp>
#include <charconv>
#include <functional>
#include <limits>

namespace pltypes {

struct Integer::Big {
  using Value = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;
  Value value;

  static Value of(const Integer& integer) {
    return integer.big_ ? integer.big_->value : Value(integer.small_);
  }

  static Integer to_integer(Value value) {
    using Limits = std::numeric_limits<int64_t>;
    if (value >= Limits::min() && value <= Limits::max()) return value.convert_to<int64_t>();
    Integer result(value.sign());
    result.big_ = std::make_shared<const Big>(Big{std::move(value)});
    return result;
  }
};

Integer Integer::parse(std::string_view decimal) {
  int64_t value = 0;
  if (std::from_chars(decimal.data(), decimal.data() + decimal.size(), value).ec == std::errc()) {
    return value;
  }
  const bool negative = decimal.starts_with('-');
  // Boost would take a leading zero to announce an octal number.
  decimal.remove_prefix(std::min(decimal.find_first_not_of("+-0"), decimal.size()));
  const Big::Value magnitude{std::string(decimal)};
  return Big::to_integer(negative ? -magnitude : magnitude);
}

std::string Integer::to_string() const { return big_ ? big_->value.str() : std::to_string(small_); }

size_t Integer::hash() const {
  constexpr int64_t kPrime = (int64_t{1} << 61) - 1;
  return static_cast<size_t>(big_ ? (*this % kPrime).small_ : small_);
}

size_t Integer::bit_length() const {
  if (big_) return boost::multiprecision::msb(boost::multiprecision::abs(big_->value)) + 1;
  const auto bits = static_cast<uint64_t>(small_);
  return std::bit_width(small_ < 0 ? 0 - bits : bits);
}

Integer operator+(const Integer& a, const Integer& b) {
  int64_t sum = 0;
  if (!a.big_ && !b.big_ && !__builtin_add_overflow(a.small_, b.small_, &sum)) return sum;
  return Integer::Big::to_integer(Integer::Big::of(a) + Integer::Big::of(b));
}

Integer operator-(const Integer& a, const Integer& b) {
  int64_t difference = 0;
  if (!a.big_ && !b.big_ && !__builtin_sub_overflow(a.small_, b.small_, &difference)) {
    return difference;
  }
  return Integer::Big::to_integer(Integer::Big::of(a) - Integer::Big::of(b));
}

Integer operator*(const Integer& a, const Integer& b) {
  int64_t product = 0;
  if (!a.big_ && !b.big_ && !__builtin_mul_overflow(a.small_, b.small_, &product)) return product;
  return Integer::Big::to_integer(Integer::Big::of(a) * Integer::Big::of(b));
}

Integer operator/(const Integer& a, const Integer& b) {
  if (b == -1) return -a;  // The one quotient that can overflow.
  if (!a.big_ && !b.big_) return a.small_ / b.small_;
  return Integer::Big::to_integer(Integer::Big::of(a) / Integer::Big::of(b));
}

Integer operator%(const Integer& a, const Integer& b) { return a - a / b * b; }

Integer operator&(const Integer& a, const Integer& b) {
  if (!a.big_ && !b.big_) return a.small_ & b.small_;
  return Integer::Big::to_integer(Integer::Big::of(a) & Integer::Big::of(b));
}

std::strong_ordering Integer::compare_big(const Integer& a, const Integer& b) {
  if (!b.big_) return a.sign() <=> 0;
  if (!a.big_) return 0 <=> b.sign();
  return a.big_->value.compare(b.big_->value) <=> 0;
}

Integer power(Integer base, size_t exponent) {
  Integer result = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = result * base;
    if (exponent > 1) base = base * base;
  }
  return result;
}

}  // namespace pltypes
