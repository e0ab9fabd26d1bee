// The RULC domain (paper 1, section 3): regular sets of terms, closed under instantiation.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "term/terms.h"
#include "types/int_set.h"

namespace pltypes {

// A state of one minimal, deterministic top-down tree automaton: equal sets have equal ids.
enum class TypeId : uint32_t { none = 0, any = 1 };

// What the arguments may be, of compounds whose functor a type does not list.
enum class Rest : uint8_t { none, ground, any };

// All of a type but its listed functors.
struct Leaves {
  IntSet ints;
  IntSet fd;             // A CLP(FD) variable with a domain within this subset of `ints`.
  bool num_var = false;  // Any numerically constrained variable. Implies all numbers.
  std::vector<ConstId> constants;  // Sorted; no integer, and none of a kind in `all`.
  uint8_t all = 0;                 // A bit per ConstKind: every constant of that kind.
  Rest compounds = Rest::none;     // Unless none, no such functor is listed. Leaves out dicts.
  Rest dicts = Rest::none;         // Likewise.

  [[nodiscard]] bool has_all(ConstKind kind) const;
};

struct Alternative {
  FunctorId functor;
  std::span<const TypeId> children;
};

enum class Basic : uint8_t {
  atom, string, integer, nat, floating, rational, num, atomic, compound, callable, nonvar, ground,
  blob, dict, anyfd, anynum
};

// How hard widen() generalises. Each rung gives at least what the one before it does.
enum class Rung : uint8_t {
  join,     // Nothing but the size limits.
  shorten,  // Paper 1's shortening, where the new type grew; integer bounds jump to thresholds.
  merge,    // Also merges nested states that have the same functors.
  collapse  // Compounds become `ground` or `compound`; constants, their kinds.
};

// References and spans that it returns stay valid for as long as it lives.
class Types {
 public:
  explicit Types(Symbols& symbols);

  // Construction. A compound with an empty child is `none`.
  [[nodiscard]] TypeId basic(Basic which) const;
  TypeId constant(ConstId constant);
  TypeId ints(const IntSet& values);
  TypeId fd(const IntSet& values);  // Those integers, and variables constrained to them.
  TypeId leaves_only(Leaves leaves);
  TypeId compound(FunctorId functor, std::span<const TypeId> children);
  TypeId cons(TypeId head, TypeId tail);
  TypeId list(TypeId element);
  TypeId list_onto(TypeId element, TypeId tail);  // Zero or more elements in front of `tail`.

  // Deconstruction. For `any`, the leaves are those of `nonvar`.
  [[nodiscard]] const Leaves& leaves(TypeId type) const;
  [[nodiscard]] std::span<const Alternative> alternatives(TypeId type) const;
  // The argument types of the members with this functor, listed or not; nothing if it has none.
  std::optional<std::span<const TypeId>> arguments(TypeId type, FunctorId functor);
  // The join of the heads of all list cells that lie along the tail of a member.
  TypeId elements(TypeId type);
  [[nodiscard]] std::optional<ConstId> single_constant(TypeId type) const;  // Integers too.

  // Set operations, all memoised. Only join approximates: by the least deterministic type.
  TypeId meet(TypeId a, TypeId b);
  TypeId join(TypeId a, TypeId b);
  TypeId join(std::span<const TypeId> types);  // Near linear, even for thousands of constants.
  bool includes(TypeId outer, TypeId inner);
  bool overlap(TypeId a, TypeId b);
  [[nodiscard]] bool contains(TypeId type, ConstId constant) const;
  // A small term of `inner` that lies outside `outer`, if there is one.
  std::optional<TermId> counterexample(TypeId outer, TypeId inner, Terms& terms);
  // A type that holds every member of `a` that is no member of `b`, and all their instances.
  TypeId subtract(TypeId a, TypeId b);

  [[nodiscard]] bool is_ground(TypeId type) const;        // In constant time.
  [[nodiscard]] bool may_be_variable(TypeId type) const;  // At the top: plain or constrained.
  // The members with their constraints dropped: a state that admits a variable becomes `any`.
  TypeId unconstrained(TypeId type);

  // A type that includes both. Any chain x = widen(x, y, rung) becomes stationary once the rung
  // is `collapse`, and with finitely many constants and functors once it is `merge`.
  TypeId widen(TypeId older, TypeId newer, Rung rung);
  // The type, or a larger one if it passes the limits on states, constants or intervals.
  TypeId limit(TypeId type);
  // How often limit() or widen() has had to give up structure for size.
  [[nodiscard]] size_t losses() const;
};

}  // namespace pltypes
