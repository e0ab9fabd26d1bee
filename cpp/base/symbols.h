// Interned constants and functors.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/heartbeat.h"
#include "base/integer.h"
#include "base/small_vector.h"
#include "base/tables.h"

namespace pltypes {

enum class ConstId : uint32_t { nil = 0 };
enum class FunctorId : uint32_t { cons = 0 };

// `nil` is [], which is no atom. A `fraction` is a rational number that is no integer.
// A `letter` is a string of one character, which unlike any other string can be evaluated.
enum class ConstKind : uint8_t { atom, nil, string, letter, floating, fraction, blob, integer };

constexpr bool is_string(ConstKind kind) {
  return kind == ConstKind::string || kind == ConstKind::letter;
}

// References and spans that it returns stay valid for as long as it lives.
class Symbols {
 public:
  Symbols();

  // Text is UTF-8. That of a number is as Prolog writes it; an integer's is decimal.
  ConstId constant(ConstKind kind, std::string_view text);
  ConstId atom(std::string_view text) { return constant(ConstKind::atom, text); }
  ConstId integer(const Integer& value);
  [[nodiscard]] static ConstId nil() { return ConstId::nil; }

  [[nodiscard]] ConstKind kind(ConstId constant) const { return kinds_[raw(constant)]; }
  [[nodiscard]] const std::string& text(ConstId constant) const {
    return constants_[raw(constant)].text;
  }
  [[nodiscard]] const Integer& value(ConstId integer) const {
    return constants_[raw(integer)].value;
  }

  FunctorId functor(ConstId name, uint32_t arity);
  FunctorId atom_functor(ConstId name) {
    return atom_functors_.get(name, [&] { return functor(name, 0); });
  }
  FunctorId functor(std::string_view name, uint32_t arity) { return functor(atom(name), arity); }
  [[nodiscard]] static FunctorId cons() { return FunctorId::cons; }
  [[nodiscard]] ConstId name(FunctorId functor) const { return functors_[raw(functor)].name; }
  [[nodiscard]] uint32_t arity(FunctorId functor) const { return functors_[raw(functor)].arity; }

  // Dicts with the same keys share a functor. Its arguments are the tag, then one value per key.
  FunctorId dict(std::span<const ConstId> sorted_keys);
  [[nodiscard]] bool is_dict(FunctorId functor) const { return functors_[raw(functor)].is_dict; }
  [[nodiscard]] std::span<const ConstId> keys(FunctorId dict) const {
    return functors_[raw(dict)].keys;
  }

  // Unlike ids, these are the same in every run.
  [[nodiscard]] Digest digest(ConstId constant) const { return digests_[raw(constant)]; }
  [[nodiscard]] Digest digest(FunctorId functor) const;
  // Whatever could show the order of ids goes by these instead. The second gives the positions of
  // the arguments, which only a dict has in another order.
  template <typename Range, typename Symbol = std::identity>
  [[nodiscard]] auto in_stable_order(const Range& range, Symbol symbol = {}) const {
    SmallVector<std::ranges::range_value_t<Range>, 8> sorted(range.begin(), range.end());
    std::ranges::sort(sorted, {},
                      [&](const auto& one) { return digest(std::invoke(symbol, one)); });
    return sorted;
  }
  [[nodiscard]] SmallVector<uint32_t, 8> stable_positions(FunctorId functor) const;

  // It is kept here, since every part of an analysis shares its symbols.
  Heartbeat heartbeat;

 private:
  struct Constant {
    std::string text;
    Integer value;
  };

  struct Functor {
    ConstId name;
    uint32_t arity;
    bool is_dict;
    std::span<const ConstId> keys;
  };

  std::vector<ConstKind> kinds_;
  std::vector<Digest> digests_;
  StableVector<Constant> constants_;
  IdTable constant_ids_;
  FlatMap<ConstId> naturals_;  // By value, which spares writing and parsing the text.
  std::vector<Functor> functors_;
  FlatMap<FunctorId> functor_ids_;
  DenseMemo<ConstId, FunctorId> atom_functors_;
  SequenceTable<ConstId> key_sets_;
  std::vector<FunctorId> dicts_;  // By key set.
};

}  // namespace pltypes
