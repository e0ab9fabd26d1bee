// Sets of arguments that setarg/3 and its kin may overwrite. While a call that may lead to such an
// assignment is walked, no type says anything about them. Any other call sees no term change, and
// keeps its types.
#pragma once

#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "domain/rulc/types.h"

namespace pltypes {

enum class AssignedId : uint32_t { none = 0 };

// A bit for each argument. The last bit stands for all further ones.
using Positions = uint64_t;

struct Assigned {
  std::vector<std::pair<FunctorId, Positions>> arguments{};  // Sorted.
  // Of terms whose functor is not known, which are taken to be no lists or control structures.
  Positions guessed = 0;
  bool guesses_keys = false;     // Of any dict.
  bool stores_unground = false;  // A term that is not ground may be stored in one that was.
  bool is_lasting = false;       // Backtracking may not undo it.
  auto operator<=>(const Assigned& other) const = default;
};

class Assignments {
 public:
  // With `guesses_all`, a term of unknown functor may be any compound.
  Assignments(Types& types, bool guesses_all);

  AssignedId intern(Assigned set);
  const Assigned& operator[](AssignedId id) const { return *sets_[raw(id)]; }
  AssignedId join(AssignedId a, AssignedId b) {
    if (a == AssignedId::none) return b;
    return a == b || b == AssignedId::none ? a : join_anew(a, b);
  }

  // The arguments of a term that an assignment to one of these positions, or else to a key, sets.
  [[nodiscard]] Positions arguments_of(FunctorId functor, Positions positions, bool is_key) const;
  // Whether a term of unknown functor may have this one.
  [[nodiscard]] bool is_likely_target(FunctorId functor, bool in_library) const;
  [[nodiscard]] bool guesses_all() const { return guesses_all_; }

  bool is_assigned(AssignedId set, FunctorId functor, size_t position);
  // The type with nothing said about arguments that are assigned.
  TypeId loosen(AssignedId set, TypeId type);
  // Likewise for a call that assigns nothing: when it is retried, it shows what nb_setarg/3 has
  // done to its earlier answer. This spares list cells.
  TypeId loosen_for_retry(AssignedId set, TypeId type);

 private:
  AssignedId join_anew(AssignedId a, AssignedId b);

  Types& types_;
  bool guesses_all_;
  std::map<Assigned, AssignedId> ids_;
  std::vector<const Assigned*> sets_;
  FlatMap<AssignedId> joins_;
  FlatMap<Positions> positions_;  // By set and functor.
  FlatMap<TypeId> loosened_;      // By set and type.
  FlatMap<TypeId> retried_;
};

// The positions, counted from 1, among these integers.
Positions positions_among(const IntSet& integers);

}  // namespace pltypes
