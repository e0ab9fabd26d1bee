#include "domain/integers/int_functions.h"

#include <algorithm>
#include <array>
#include <utility>

#include "budgets.h"

namespace pltypes {
namespace {

struct Spelling {
  std::string_view name;
  size_t arity;
  Function function;
};

constexpr auto kSpellings = std::to_array<Spelling>({
    {"+", 2, Function::add},
    {"-", 2, Function::subtract},
    {"*", 2, Function::multiply},
    {"-", 1, Function::negate},
    {"//", 2, Function::quotient},
    {"/", 2, Function::exact_quotient},
    {"rdiv", 2, Function::exact_quotient},
    {"div", 2, Function::floor_quotient},
    {"mod", 2, Function::modulo},
    {"rem", 2, Function::remainder},
    {"min", 2, Function::min},
    {"minr", 2, Function::min},
    {"max", 2, Function::max},
    {"maxr", 2, Function::max},
    {"cmpr", 2, Function::compare},
    {"gcd", 2, Function::gcd},
    {"lcm", 2, Function::lcm},
    {"**", 2, Function::power},
    {"^", 2, Function::power},
    {"<<", 2, Function::shift_left},
    {">>", 2, Function::shift_right},
    {"/\\", 2, Function::bit_and},
    {"\\/", 2, Function::bit_or},
    {"xor", 2, Function::bit_xor},
    {"getbit", 2, Function::get_bit},
    {"abs", 1, Function::abs},
    {"sign", 1, Function::sign},
    {"\\", 1, Function::complement},
    {"succ", 1, Function::successor},
    {"msb", 1, Function::msb},
    {"lsb", 1, Function::lsb},
    {"popcount", 1, Function::popcount},
    {"random", 1, Function::random},
    {"denominator", 1, Function::one},
    {"float_fractional_part", 1, Function::zero},
});

// The unary functions that leave an integer as it is.
constexpr auto kIdentities = std::to_array<std::string_view>(
    {"+", "?", "#", "eval", "integer", "truncate", "round", "floor", "ceiling", "ceil", "rational",
     "rationalize", "numerator", "float_integer_part"});

Integer count(size_t value) { return static_cast<int64_t>(value); }

size_t magnitude(const Integer& value) { return value.abs().small().value_or(0); }

Integer shifted_left(const Integer& value, const Integer& places) {
  const Integer factor = power(2, magnitude(places));
  return places >= 0 ? value * factor : floor_quotient(value, factor);
}

Integer gcd(Integer a, Integer b) {
  while (b != 0) a = std::exchange(b, a % b);
  return a.abs();
}

Integer popcount(Integer value) {
  size_t bits = 0;
  for (; value != 0; value = value & (value - 1)) ++bits;
  return count(bits);
}

std::optional<Integer> integer_power(const Integer& base, const Integer& exponent) {
  if (exponent < 0 && base.abs() != 1) return std::nullopt;
  return power(base, magnitude(exponent));
}

std::optional<Integer> divide(Function function, const Integer& a, const Integer& b) {
  if (b == 0 || (function == Function::exact_quotient && a % b != 0)) return std::nullopt;
  switch (function) {
    case Function::floor_quotient: return floor_quotient(a, b);
    case Function::modulo: return a - floor_quotient(a, b) * b;
    case Function::remainder: return a % b;
    default: return a / b;
  }
}

}  // namespace

std::optional<Function> find_function(std::string_view name, size_t arity) {
  for (const Spelling& spelling : kSpellings) {
    if (spelling.arity == arity && spelling.name == name) return spelling.function;
  }
  if (arity == 1 && std::ranges::find(kIdentities, name) != kIdentities.end()) {
    return Function::identity;
  }
  return std::nullopt;
}

Integer floor_quotient(const Integer& a, const Integer& b) {
  return a.sign() * b.sign() < 0 && a % b != 0 ? a / b - 1 : a / b;
}

bool is_computable(Function function, const Integer& a, const Integer& b) {
  switch (function) {
    case Function::random: return false;
    case Function::power:
      return b.abs() * count(std::max<size_t>(a.bit_length(), 1)) <= count(2 * kIntegerBits);
    case Function::shift_left:
    case Function::shift_right:
    case Function::get_bit: return b.abs() <= count(kIntegerBits);
    default: return true;
  }
}

std::optional<Integer> evaluate(Function function, const Integer& a, const Integer& b) {
  const auto provided = [](bool condition, const Integer& value) {
    return condition ? std::optional(value) : std::nullopt;
  };
  switch (function) {
    case Function::identity: return a;
    case Function::zero: return 0;
    case Function::one: return 1;
    case Function::negate: return -a;
    case Function::abs: return a.abs();
    case Function::sign: return a.sign();
    case Function::complement: return -a - 1;
    case Function::successor: return a + 1;
    case Function::msb: return provided(a > 0, count(a.bit_length()) - 1);
    case Function::lsb: return provided(a > 0, count((a & -a).bit_length()) - 1);
    case Function::popcount: return provided(a >= 0, popcount(a.abs()));
    case Function::add: return a + b;
    case Function::subtract: return a - b;
    case Function::multiply: return a * b;
    case Function::quotient:
    case Function::exact_quotient:
    case Function::floor_quotient:
    case Function::modulo:
    case Function::remainder: return divide(function, a, b);
    case Function::min: return std::min(a, b);
    case Function::max: return std::max(a, b);
    case Function::compare: return (a - b).sign();
    case Function::gcd: return gcd(a, b);
    case Function::lcm: return a == 0 ? a : (a / gcd(a, b) * b).abs();
    case Function::power: return integer_power(a, b);
    case Function::shift_left: return shifted_left(a, b);
    case Function::shift_right: return shifted_left(a, -b);
    case Function::bit_and: return a & b;
    case Function::bit_or: return a | b;
    case Function::bit_xor: return (a | b) - (a & b);
    case Function::get_bit: return provided(a >= 0 && b >= 0, shifted_left(a, -b) & 1);
    case Function::random: break;
  }
  return std::nullopt;
}

}  // namespace pltypes
