// Prolog's integer functions on single values.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/integer.h"

namespace pltypes {

enum class Function : uint8_t {
  // Of one operand.
  identity,
  zero,
  one,
  negate,
  abs,
  sign,
  complement,
  successor,
  msb,
  lsb,
  popcount,
  random,
  // Of two.
  add,
  subtract,
  multiply,
  quotient,
  exact_quotient,
  floor_quotient,
  modulo,
  remainder,
  min,
  max,
  compare,
  gcd,
  lcm,
  power,
  shift_left,
  shift_right,
  bit_and,
  bit_or,
  bit_xor,
  get_bit
};

std::optional<Function> find_function(std::string_view name, size_t arity);

// Whether evaluate() may be used: the function has at most one value here, of a bearable size.
bool is_computable(Function function, const Integer& a, const Integer& b);

// Nothing if the function raises or its value is no integer. A unary function ignores `b`.
std::optional<Integer> evaluate(Function function, const Integer& a, const Integer& b);

Integer floor_quotient(const Integer& a, const Integer& b);

}  // namespace pltypes
