// Interned constants and functors.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "term/integer.h"

namespace pltypes {

enum class ConstId : uint32_t {};
enum class FunctorId : uint32_t {};

// `nil` is [], which is no atom. A `fraction` is a rational number that is no integer.
enum class ConstKind : uint8_t { atom, nil, string, floating, fraction, blob, integer };

// References and spans that it returns stay valid for as long as it lives.
class Symbols {
 public:
  Symbols();

  // Text is UTF-8. That of a number is as Prolog writes it; an integer's is decimal.
  ConstId constant(ConstKind kind, std::string_view text);
  ConstId atom(std::string_view text) { return constant(ConstKind::atom, text); }
  ConstId integer(const Integer& value);
  [[nodiscard]] ConstId nil() const;

  [[nodiscard]] ConstKind kind(ConstId constant) const;
  [[nodiscard]] const std::string& text(ConstId constant) const;
  [[nodiscard]] const Integer& value(ConstId integer) const;

  FunctorId functor(ConstId name, uint32_t arity);
  FunctorId functor(std::string_view name, uint32_t arity) { return functor(atom(name), arity); }
  [[nodiscard]] FunctorId cons() const;
  [[nodiscard]] ConstId name(FunctorId functor) const;
  [[nodiscard]] uint32_t arity(FunctorId functor) const;

  // Dicts with the same keys share a functor. Its arguments are the tag, then one value per key.
  FunctorId dict(std::span<const ConstId> sorted_keys);
  [[nodiscard]] bool is_dict(FunctorId functor) const;
  [[nodiscard]] std::span<const ConstId> keys(FunctorId dict) const;
};

}  // namespace pltypes
