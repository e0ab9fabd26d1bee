// The DVT domain (paper 4, section 4.2): disjunctions of maps from variables to types. Every
// operation approximates from below.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "budgets.h"
#include "domain/rulc/types.h"

namespace pltypes {

// Stands where a type would, for `var`: an unbound variable without attributes that shares with
// nothing that a goal can reach. Unlike a type it is not closed under instantiation.
inline constexpr TypeId kFresh{UINT32_MAX};

struct Constraint {
  uint32_t variable = 0;
  TypeId type = TypeId::any;
  bool operator==(const Constraint& other) const = default;
};

// Why the states of a conjunct are safe. It only guides what is kept and what is shown.
enum class Course : uint8_t {
  live,     // The code may run to its end.
  failing,  // It comes to a goal that always fails.
  idle      // It was chosen to fail before it comes to a goal that is not safe.
};

// A primitive type constraint.
struct Conjunct {
  std::vector<Constraint> constraints{};  // Sorted by variable; none of them `any` or `none`.
  Course course = Course::live;

  [[nodiscard]] TypeId operator[](uint32_t variable) const;
  void set(uint32_t variable, TypeId type);
  bool operator==(const Conjunct& other) const = default;
};

// No disjunct includes another. With none it is false.
using Dvt = std::vector<Conjunct>;

inline Dvt truth(Course course = Course::live) { return {Conjunct{.course = course}}; }
inline bool is_true(const Dvt& dvt) { return dvt.size() == 1 && dvt[0].constraints.empty(); }
// The one constraint, which may be true or false.
Dvt only(uint32_t variable, TypeId type, Course course = Course::live);
Dvt with_course(Dvt dvt, Course course);
// Whether it holds some state that was not chosen for failing.
bool is_useful(const Dvt& dvt);

class Domain {
 public:
  // What becomes of too many disjuncts: the narrowest are dropped, or TooLarge is thrown.
  enum class Excess : uint8_t { dropped, refused };

  explicit Domain(Types& types, Excess excess = Excess::dropped) : types_(types), excess_(excess) {}
  [[nodiscard]] Types& types() const { return types_; }

  // These two also take kFresh.
  TypeId meet(TypeId a, TypeId b);
  bool includes(TypeId outer, TypeId inner);

  // Tells whether some state is left. If none is, the conjunct is of no further use.
  bool constrain(Conjunct& conjunct, uint32_t variable, TypeId type);
  std::optional<Conjunct> meet(Conjunct a, const Conjunct& b);
  bool includes(const Conjunct& outer, const Conjunct& inner);

  // For code that runs in sequence, and for the branches of a choice. They differ only in course.
  Dvt meet(const Dvt& a, const Dvt& b) { return product(a, b, false); }
  Dvt meet_branches(const Dvt& a, const Dvt& b) { return product(a, b, true); }
  Dvt join(Dvt a, const Dvt& b);
  // Whether each disjunct of `inner` lies within one of `outer`.
  bool includes(const Dvt& outer, const Dvt& inner);
  // Without the disjuncts that others include, and within the cap.
  Dvt reduced(Dvt dvt);
  Dvt reduced(Dvt dvt, size_t cap);
  // The same states in larger disjuncts: (a, P) or (b, Q) becomes (a or b, P) if Q includes P.
  Dvt merged(Dvt dvt);

  // The quantifiers of section 5.1. The variables are sorted.
  Dvt exists(Dvt dvt, std::span<const uint32_t> variables);
  Dvt for_all(Dvt dvt, std::span<const uint32_t> variables);
  // What is enough, together with `given`, for `wanted` to hold.
  Dvt pseudo_complement(const Dvt& given, const Dvt& wanted);
  // What must hold of the other variables, given that these are fresh.
  Dvt given_fresh(Dvt dvt, std::span<const uint32_t> variables);

 private:
  Dvt product(const Dvt& a, const Dvt& b, bool of_branches);
  void allow(size_t disjuncts) const;
  bool absorb(Conjunct& conjunct, const Conjunct& other);
  size_t narrowness(const Conjunct& conjunct);

  Types& types_;
  Excess excess_;
};

}  // namespace pltypes
