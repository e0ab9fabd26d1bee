// Call patterns and success patterns: what is known of each argument of a goal.
#pragma once

#include <span>

#include "domain/rulc/types.h"
#include "program/program.h"

namespace pltypes {

struct Slot {
  TypeId type = TypeId::any;
  // Certainly a variable, and one that occurs nowhere else in the goal. Its type is then `any`,
  // or its exact CLP(FD) domain.
  bool unbound = false;

  [[nodiscard]] bool is_plain_variable() const { return unbound && type == TypeId::any; }
  bool operator==(const Slot& other) const = default;
};

using Pattern = SmallVector<Slot, 6>;

struct PatternHash {
  size_t operator()(const Pattern& pattern) const;
};

// A predicate with a call pattern. The caller's module counts only for a meta-predicate.
struct Call {
  PredId predicate{};
  ModuleId caller{};
  Pattern pattern;
  bool operator==(const Call& other) const = default;
};

struct CallHash {
  size_t operator()(const Call& call) const {
    return hash_mix(PatternHash()(call.pattern), pair_key(call.caller, call.predicate));
  }
};

bool includes(Types& types, const Pattern& outer, const Pattern& inner);
// Whether the same arguments are unbound.
bool same_mode(const Pattern& a, const Pattern& b);
// Whether some argument has changed, and is now one term exactly.
bool has_new_value(Types& types, const Pattern& older, const Pattern& newer);
Pattern join(Types& types, std::span<const Pattern> patterns);
Pattern widen(Types& types, const Pattern& older, const Pattern& newer, Rung rung);

// The rung for a value that has grown this many times. Climbing makes every chain finite.
Rung rung_of_round(size_t round);

}  // namespace pltypes
