// Integers of any size, cheap while they fit in 64 bits.
#pragma once

#include <compare>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace pltypes {

class Integer {
 public:
  Integer() = default;
  Integer(int64_t value) : small_(value) {}  // NOLINT(google-explicit-constructor)
  static Integer parse(std::string_view decimal);

  [[nodiscard]] std::optional<int64_t> small() const {
    return big_ ? std::nullopt : std::optional(small_);
  }
  [[nodiscard]] std::string to_string() const;
  [[nodiscard]] size_t hash() const;

  [[nodiscard]] int sign() const { return small_ < 0 ? -1 : static_cast<int>(small_ > 0); }
  [[nodiscard]] Integer abs() const { return sign() < 0 ? -*this : *this; }
  [[nodiscard]] size_t bit_length() const;  // Of the absolute value.

  friend Integer operator-(const Integer& a) { return Integer() - a; }
  friend Integer operator+(const Integer& a, const Integer& b);
  friend Integer operator-(const Integer& a, const Integer& b);
  friend Integer operator*(const Integer& a, const Integer& b);
  // These two truncate, as in C++. The divisor is not 0.
  friend Integer operator/(const Integer& a, const Integer& b);
  friend Integer operator%(const Integer& a, const Integer& b);
  // These two treat a negative number as its two's complement.
  friend Integer operator&(const Integer& a, const Integer& b);
  friend Integer operator|(const Integer& a, const Integer& b) { return a + b - (a & b); }

  friend bool operator==(const Integer& a, const Integer& b) { return (a <=> b) == 0; }
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
    return a.big_ || b.big_ ? compare_big(a, b) : a.small_ <=> b.small_;
  }

 private:
  struct Big;  // Boost's cpp_int, kept out of this header for the sake of compile time.
  static std::strong_ordering compare_big(const Integer& a, const Integer& b);

  int64_t small_ = 0;               // Only the sign, if there is a `big_`.
  std::shared_ptr<const Big> big_;  // Only for a value that does not fit in `small_`.
};

Integer power(Integer base, size_t exponent);

}  // namespace pltypes
