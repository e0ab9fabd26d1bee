// The built-ins that a table cannot describe. Each file in builtins/ computes a family of them.
#pragma once

#include <span>
#include <string_view>

#include "walk/walk.h"

namespace pltypes {

struct Intrinsic {
  enum class Kind : uint8_t {
    plain,    // The tables say which of its calls raise.
    checked,  // It finds that out itself.
    test,     // Like `checked`, and it binds nothing.
    control   // It only joins other goals, so no finding is about it.
  };
  std::string_view name;
  uint32_t arity;
  Kind kind;
  bool (*call)(Walk&, const Goal&);
  Denial (*deny)(Walk&, const Goal&) = nullptr;
  std::string_view module = "system";
};

using Intrinsics = std::vector<Intrinsic>;
void add_control(Intrinsics& all);
void add_coroutines(Intrinsics& all);
void add_closures(Intrinsics& all);
void add_all_solutions(Intrinsics& all);
void add_term_tests(Intrinsics& all);
void add_term_inspection(Intrinsics& all);
void add_arithmetic(Intrinsics& all);
void add_finite_domains(Intrinsics& all);
void add_linear_constraints(Intrinsics& all);
void add_type_constraints(Intrinsics& all);
void add_database(Intrinsics& all);
void add_destructive_assignment(Intrinsics& all);
void add_dicts(Intrinsics& all);
void add_format(Intrinsics& all);
void add_errors(Intrinsics& all);

// Makes each intrinsic a predicate of its module.
void define_intrinsics(Program& program);
// The intrinsic that computes a predicate, if one does.
const Intrinsic* intrinsic_of(Program& program, PredId id);

// What the goals may assign that each module holds as data.
std::vector<std::pair<ModuleId, AssignedId>> stored_assignments(Context& context);
// Assumes that two terms can be unified, although they are not.
Denial assume_unifiable(Walk& walk, CellId a, CellId b);
// The type that library(error) knows by the name in this term, and whether it is exactly that.
struct NamedType {
  TypeId type;
  bool is_exact;
};
std::optional<NamedType> named_type(Walk& walk, CellId name);

// The integers that a term may be or become.
inline const IntSet& integers_of(Walk& walk, CellId term) {
  return walk.types.leaves(walk.store.type_of(term)).ints;
}

// The complaints that many of them make.
inline Complaint unbound(CellId culprit, TypeId expected) {
  return {"instantiation_error", "expects", {culprit}, expected};
}
inline Complaint ill_typed(CellId culprit, TypeId expected) {
  return {"type_error", "expects", {culprit}, expected};
}

}  // namespace pltypes
