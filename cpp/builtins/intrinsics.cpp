#include "walk/intrinsics.h"

namespace pltypes {
namespace {

const Intrinsics& all_intrinsics() {
  static const Intrinsics all = [] {
    Intrinsics list;
    for (const auto add : {add_control, add_coroutines, add_closures, add_all_solutions,
                           add_term_tests, add_term_inspection, add_arithmetic, add_finite_domains,
                           add_linear_constraints, add_type_constraints, add_database,
                           add_destructive_assignment, add_dicts, add_format, add_errors}) {
      add(list);
    }
    return list;
  }();
  return all;
}

}  // namespace

void define_intrinsics(Program& program) {
  Symbols& symbols = program.terms().symbols();
  uint16_t index = 0;
  for (const Intrinsic& intrinsic : all_intrinsics()) {
    const ModuleId module = program.module_named(symbols.atom(intrinsic.module));
    const FunctorId functor = symbols.functor(intrinsic.name, intrinsic.arity);
    program[program.predicate_in(module, functor)].intrinsic = index++;
  }
}

const Intrinsic* intrinsic_of(Program& program, PredId id) {
  const std::optional<uint16_t> index = program[id].intrinsic;
  return index && program.is_specified(id) ? &all_intrinsics()[*index] : nullptr;
}

}  // namespace pltypes
