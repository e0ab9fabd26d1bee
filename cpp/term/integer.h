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

  [[nodiscard]] std::optional<int64_t> small() const;
  [[nodiscard]] std::string to_string() const;
  [[nodiscard]] size_t hash() const;

  friend Integer operator+(const Integer& a, const Integer& b);
  friend Integer operator-(const Integer& a, const Integer& b);
  friend bool operator==(const Integer& a, const Integer& b);
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b);

 private:
  struct Big;  // Boost's cpp_int, kept out of this header for the sake of compile time.
  int64_t small_ = 0;
  std::shared_ptr<const Big> big_;
};

}  // namespace pltypes
