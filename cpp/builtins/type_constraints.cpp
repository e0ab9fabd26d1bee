// constrain_type/2 of library(pltypes/domain), where the file writes the type out.
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

bool is_written_as(Walk& walk, CellId type, TermId written) {
  const Terms& terms = walk.context.terms;
  for (std::vector<std::pair<CellId, TermId>> pending{{type, written}}; !pending.empty();) {
    const auto [cell, term] = pending.back();
    pending.pop_back();
    if (terms.kind(term) == TermKind::constant ? walk.store.constant(cell) != terms.constant(term)
                                               : walk.store.functor(cell) != terms.functor(term)) {
      return false;
    }
    for (size_t i = 0; i < terms.args(term).size(); ++i) {
      pending.emplace_back(walk.store.argument(cell, i), terms.args(term)[i]);
    }
  }
  return true;
}

bool constrain_to_type(Walk& walk, const Goal& goal) {
  Context& context = walk.context;
  for (const auto& [written, meaning] : context.program.type_literals[walk.clause().file]) {
    if (!is_written_as(walk, goal.args[1], written)) continue;
    const TypeId type = walk.types.constrained(context.definitions.instantiate(meaning));
    const bool is_possible = walk.types.overlap(walk.store.type_of(goal.args[0]), type);
    return is_possible ? walk.store.bind(goal.args[0], type)
                       : walk.fail({"never_succeeds", "expects", {goal.args[0]}, type});
  }
  walk.store.touch(goal.args[0]);
  return true;
}

}  // namespace

void add_type_constraints(Intrinsics& all) {
  all.push_back(
      {"constrain_type", 2, Intrinsic::Kind::plain, constrain_to_type, nullptr, "pltypes_domain"});
}

}  // namespace pltypes
