// The part of a type that has no children: its constants, its variables and its unlisted functors.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/symbols.h"
#include "base/tables.h"
#include "domain/integers/int_set.h"

namespace pltypes {

// A state of one minimal, deterministic top-down tree automaton: equal sets have equal ids.
enum class TypeId : uint32_t { none = 0, any = 1 };

// What the arguments may be, of compounds whose functor a type does not list.
enum class Rest : uint8_t { none, ground, any };

constexpr uint8_t kind_bit(ConstKind kind) { return static_cast<uint8_t>(1U << raw(kind)); }

// All of a type but its listed functors. In the leaves of a type, [] is always among `constants`
// and the integers are always in `ints`: their bits in `all` are only a shorthand for making one.
struct Leaves {
  IntSet ints;
  IntSet fd;                    // A CLP(FD) variable with a domain within this subset of `ints`.
  TypeId bound = TypeId::none;  // A variable constrained to within this ground type: see bounds.h.
  std::vector<ConstId> constants;  // Sorted; no integer, and none of a kind in `all`.
  uint8_t all = 0;                 // A bit per ConstKind: every constant of that kind.
  Rest compounds = Rest::none;     // Unless none, no such functor is listed. Leaves out dicts.
  Rest dicts = Rest::none;         // Likewise.
  uint64_t dummies = 0;            // The unknown sets that it includes: see dummies.h.

  [[nodiscard]] bool has_all(ConstKind kind) const;
  [[nodiscard]] bool has_variable() const {
    return bound != TypeId::none || !fd.empty() || dummies != 0;
  }
  [[nodiscard]] bool has_rest() const { return compounds != Rest::none || dicts != Rest::none; }
  [[nodiscard]] bool is_ground() const {
    return !has_variable() && compounds != Rest::any && dicts != Rest::any;
  }
  bool operator==(const Leaves& other) const = default;
};

enum class LeavesId : uint32_t { none = 0 };

// What leaves need to know of their bounds, which are types themselves.
class BoundOperations {
 public:
  virtual ~BoundOperations() = default;
  virtual TypeId meet(TypeId a, TypeId b) = 0;
  virtual TypeId join(TypeId a, TypeId b) = 0;
  virtual bool includes(TypeId outer, TypeId inner) = 0;
  [[nodiscard]] virtual const Leaves& top(TypeId bound) const = 0;
};

// Interns leaves in a normal form, so that equal sets have equal ids. References stay valid.
class LeavesTable {
 public:
  explicit LeavesTable(const Symbols& symbols);
  // Before any leaves have a bound.
  void use(BoundOperations& bounds) { bounds_ = &bounds; }

  LeavesId intern(Leaves leaves);
  const Leaves& operator[](LeavesId id) const { return leaves_[raw(id)]; }

  // Of the dummies it keeps those that both have. Product adds the others.
  LeavesId meet(LeavesId a, LeavesId b);
  LeavesId join(LeavesId a, LeavesId b);
  LeavesId join(std::span<const LeavesId> ids);
  // Holds what is in `a` but not in `b`, and the instances of that.
  LeavesId subtract(LeavesId a, LeavesId b);
  [[nodiscard]] bool includes(LeavesId outer, LeavesId inner) const;
  [[nodiscard]] bool contains(LeavesId id, ConstId constant) const;

  // A bit for each ConstKind of which the leaves hold some constant.
  [[nodiscard]] uint8_t kinds(LeavesId id) const { return kinds_[raw(id)]; }
  // The rule that applies to a functor which is not listed.
  [[nodiscard]] Rest rest(LeavesId id, FunctorId functor) const {
    return symbols_->is_dict(functor) ? (*this)[id].dicts : (*this)[id].compounds;
  }

 private:
  void normalise(Leaves& leaves) const;
  [[nodiscard]] bool includes_bound(const Leaves& outer, const Leaves& inner) const {
    return inner.bound == TypeId::none || bounds_->includes(outer.bound, inner.bound);
  }

  const Symbols* symbols_;
  BoundOperations* bounds_ = nullptr;
  StableVector<Leaves> leaves_;
  std::vector<uint8_t> kinds_;
  IdTable ids_;
  FlatMap<LeavesId> meets_;
  FlatMap<LeavesId> joins_;
};

}  // namespace pltypes
