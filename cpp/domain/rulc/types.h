// The RULC domain (paper 1, section 3): regular sets of terms, closed under instantiation.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/terms.h"
#include "domain/integers/int_set.h"
#include "domain/rulc/automaton.h"
#include "domain/rulc/bounds.h"
#include "domain/rulc/inclusion.h"
#include "domain/rulc/leaves.h"
#include "domain/rulc/product.h"
#include "domain/rulc/rewriting.h"

namespace pltypes {

enum class Basic : uint8_t {
  atom,
  string,
  letter,
  integer,
  nat,
  floating,
  rational,
  num,
  atomic,
  compound,
  callable,
  nonvar,
  ground,
  blob,
  dict,
  anyfd,
  anynum
};

// How hard widen() generalises, from the gentlest to the hardest.
enum class Rung : uint8_t {
  join,     // Nothing but the size limits.
  shorten,  // Paper 1's shortening, where the new type grew; integer bounds jump to thresholds.
  merge,    // Also merges nested states that have the same functors.
  collapse  // Constants become their kinds; compounds, `ground`, `compound` or a flat list.
};

// References and spans that it returns stay valid for as long as it lives.
class Types {
 public:
  explicit Types(Symbols& symbols);
  Types(const Types&) = delete;
  Types& operator=(const Types&) = delete;

  // Construction. A compound with an empty child is `none`.
  [[nodiscard]] TypeId basic(Basic which) const { return basics_[raw(which)]; }
  TypeId constant(ConstId constant) {
    return constants_.get(constant, [&] { return make_constant(constant); });
  }
  TypeId ints(const IntSet& values);
  TypeId fd(const IntSet& values);  // Those integers, and variables constrained to them.
  // A variable that is constrained to the ground members of the type, and all its instances.
  TypeId constrained(TypeId type);
  TypeId leaves_only(Leaves leaves);
  TypeId compound(FunctorId functor, std::span<const TypeId> children);
  TypeId cons(TypeId head, TypeId tail);
  TypeId list(TypeId element);
  TypeId list_onto(TypeId element, TypeId tail);  // Zero or more elements in front of `tail`.

  // Deconstruction. For `any`, the leaves are those of `nonvar`. A type with a dummy at the top
  // may hold anything, and so looks like `any` here.
  [[nodiscard]] const Leaves& leaves(TypeId type) const {
    return automaton_.leaves_of(appearance(type));
  }
  [[nodiscard]] std::span<const Alternative> alternatives(TypeId type) const {
    return automaton_[appearance(type)].alternatives;
  }
  // The argument types of the members with this functor, listed or not; nothing if it has none.
  std::optional<std::span<const TypeId>> arguments(TypeId type, FunctorId functor) {
    return automaton_.arguments(appearance(type), functor);
  }
  // The join of the heads of all list cells that lie along the tail of a member.
  TypeId elements(TypeId type);
  // Integers too.
  [[nodiscard]] std::optional<ConstId> single_constant(TypeId type) const {
    const ConstId only = singles_.get(type, [&] { return find_single_constant(type); });
    return only != kNoConstant ? std::optional(only) : std::nullopt;
  }

  // Set operations, all memoised. Join approximates by the least deterministic type, and meet
  // only where a dummy meets real terms.
  TypeId meet(TypeId a, TypeId b) {
    if (a == TypeId::any) return b;
    return a == b || b == TypeId::any ? a : combine(meets_, a, b);
  }
  TypeId join(TypeId a, TypeId b) {
    if (a == TypeId::none) return b;
    return a == b || b == TypeId::none ? a : combine(joins_, a, b);
  }
  TypeId join(std::span<const TypeId> types);  // Near linear, even for thousands of constants.
  bool includes(TypeId outer, TypeId inner) {
    return outer == inner || outer == TypeId::any || inclusion_.holds(outer, inner);
  }
  bool overlap(TypeId a, TypeId b) { return meet(a, b) != TypeId::none; }
  [[nodiscard]] bool contains(TypeId type, ConstId constant) const {
    return automaton_.leaves().contains(automaton_[appearance(type)].leaves, constant);
  }
  // A small term of `inner` that lies outside `outer`, if there is one.
  std::optional<TermId> counterexample(TypeId outer, TypeId inner, Terms& terms,
                                       StandIns* stand_ins = nullptr) {
    return inclusion_.counterexample(outer, inner, terms, stand_ins);
  }
  // A type that holds every member of `a` that is no member of `b`, and all their instances.
  TypeId subtract(TypeId a, TypeId b);

  [[nodiscard]] bool is_ground(TypeId type) const { return automaton_[type].ground; }
  [[nodiscard]] bool has_dummy(TypeId type) const { return automaton_[type].has_dummy; }
  // At the top: plain or constrained.
  [[nodiscard]] bool may_be_variable(TypeId type) const {
    return type == TypeId::any || automaton_.leaves_of(type).has_variable();
  }
  // The members with their constraints dropped: a state that admits a variable becomes `any`.
  TypeId unconstrained(TypeId type);
  // The members once anything may have been assigned to these arguments, at every depth. With
  // `ground_too`, unlisted functors are taken to have such arguments. Not memoised.
  TypeId loosen(TypeId type, const ArgumentTest& assigned, bool ground_too);

  // A type that includes both. Any chain x = widen(x, y, rung) becomes stationary once the rung
  // is `collapse`, and with finitely many constants and functors once it is `merge`.
  TypeId widen(TypeId older, TypeId newer, Rung rung);
  // The type, or a larger one if it passes the limits on states, constants or intervals.
  TypeId limit(TypeId type) {
    const TypeId result = limited_.get(type, [&] { return fit(type); });
    if (result != type) automaton_.count_loss();
    return result;
  }
  // How often an operation has had to give up structure for size.
  [[nodiscard]] size_t losses() const { return automaton_.losses(); }

  // The automaton itself, for the algorithms of this folder.
  [[nodiscard]] Automaton& automaton() { return automaton_; }
  [[nodiscard]] Symbols& symbols() const { return automaton_.symbols(); }

 private:
  static constexpr ConstId kNoConstant{UINT32_MAX - 1};

  [[nodiscard]] TypeId appearance(TypeId type) const {
    return has_dummy(type) && automaton_.leaves_of(type).dummies != 0 ? TypeId::any : type;
  }
  TypeId make_constant(ConstId constant);
  [[nodiscard]] ConstId find_single_constant(TypeId type) const;
  TypeId fit(TypeId type);
  TypeId combine(Product& product, TypeId a, TypeId b);
  TypeId subtract(TypeId a, TypeId b, size_t depth);

  Automaton automaton_;
  Bounds bounds_;
  Inclusion inclusion_;
  Product meets_;
  Product joins_;
  std::array<TypeId, raw(Basic::anynum) + 1> basics_{};
  DenseMemo<ConstId, TypeId> constants_;
  mutable DenseMemo<TypeId, ConstId> singles_;
  FlatMap<TypeId> cells_;
  SequenceTable<TypeId> unions_;  // Of more than two types.
  std::vector<TypeId> united_;    // By union.
  FlatMap<TypeId> lists_;
  FlatMap<TypeId> elements_;
  FlatMap<TypeId> differences_;
  FlatMap<TypeId> unconstrained_;
  DenseMemo<TypeId, TypeId> limited_;
  FlatMap<TypeId> shortened_;
  FlatMap<TypeId> merged_;
};

}  // namespace pltypes
