#include "walk/variable_log.h"

#include <unordered_set>
#include <utility>

namespace pltypes {

Arrival::Arrival(VariableLog* log, Store& store, const Clause& clause, Frame frame)
    : log_(log), store_(store) {
  if (log_ != nullptr) arrive(store.cell(clause.head, frame), clause.head, clause.predicate);
}

Arrival::Arrival(VariableLog* log, Store& store, CellId cell, TermId term, PredId predicate)
    : log_(log), store_(store) {
  if (log_ != nullptr) arrive(cell, term, predicate);
}

void Arrival::succeed() {
  if (goal_ == nullptr) return;
  goal_->succeeds = true;
  for (size_t i = 0; i < cells_.size(); ++i) absorb(goal_->variables[i].after, cells_[i]);
}

// Follows the written term and its cell side by side, so each arrival meets the same variables.
void Arrival::arrive(CellId cell, TermId term, PredId predicate) {
  const Terms& terms = log_->context.terms;
  goal_ = &log_->goals[term];
  goal_->predicate = predicate;
  std::unordered_set<uint32_t> met;
  std::vector<std::pair<TermId, CellId>> pending{{term, cell}};
  while (!pending.empty()) {
    const auto [written, held] = pending.back();
    pending.pop_back();
    if (terms.is_ground(written)) continue;
    if (terms.kind(written) == TermKind::compound) {
      const bool is_alike = store_.functor(held) == terms.functor(written);
      for (size_t i = terms.args(written).size(); i-- > 0;) {
        pending.emplace_back(terms.args(written)[i],
                             is_alike ? store_.child(held, i) : store_.leaf(TypeId::any));
      }
    } else if (!terms.extent(written).empty() && met.insert(terms.variable(written)).second) {
      if (goal_->variables.size() == cells_.size()) goal_->variables.push_back({written});
      absorb(goal_->variables[cells_.size()].before, held);
      cells_.push_back(held);
    }
  }
}

void Arrival::absorb(Slot& known, CellId cell) {
  Types& types = log_->context.types;
  known.type = types.limit(types.join(known.type, store_.type_of(cell)));
  known.unbound = known.unbound && store_.is_unbound(cell);
}

}  // namespace pltypes
