#include "walk/branches.h"

#include <algorithm>

#include "budgets.h"

namespace pltypes {

void Branches::add(bool succeeded, Store::Mark back) {
  if (succeeded) {
    const bool is_first = survivors_++ == 0;
    Cells changed;
    for (size_t i = mark_.changes; i < store_.trail_.size(); ++i) {
      const Store::Change& before = store_.trail_[i];
      if (is_first) first_state_.push_back({before.id, store_.at(before.id)});
      if (before.id < first_new_ && before.cell.kind == Store::Cell::Kind::leaf) {
        changed.push_back(before.id);
      }
    }
    sort_unique(changed);

    if (is_first) {
      for (const CellId leaf : changed) narrowed_.push_back({leaf, TypeId::none});
    }
    erase_if(narrowed_, [&](const Narrowed& entry) {
      return !std::binary_search(changed.begin(), changed.end(), entry.leaf);
    });
    for (Narrowed& entry : narrowed_) {
      entry.type = store_.types_.join(entry.type, store_.type_of(entry.leaf));
      if (survivors_ > kUnlimitedBranches) entry.type = store_.types_.limit(entry.type);
    }
    // The join forgets links, so a variable that became part of another term is no longer alone.
    touched_.insert(touched_.end(), changed.begin(), changed.end());
    for (const CellId leaf : store_.leaves(changed)) {
      if (leaf < first_new_ && store_.is_unbound(leaf)) touched_.push_back(leaf);
    }
  }
  store_.undo(back);
}

bool Branches::join() {
  store_.undo(mark_);
  if (survivors_ == 1) {
    for (const Store::Change& after : first_state_) store_.change(after.id) = after.cell;
  } else if (survivors_ > 1) {
    for (const CellId leaf : touched_) store_.touch(leaf);
    for (const Narrowed& entry : narrowed_) {
      store_.constrain(entry.leaf, store_.types_.limit(entry.type));
    }
  }
  return survivors_ > 0;
}

}  // namespace pltypes
