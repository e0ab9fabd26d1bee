// Joins the states in which the alternatives of a choice end, so that they never multiply.
#pragma once

#include "walk/store.h"

namespace pltypes {

class Branches {
 public:
  explicit Branches(Store& store)
      : store_(store), mark_(store.mark()), first_new_(CellId(store.cells_.size())) {}

  // Takes the state that an alternative has left, and restores the one before the choice.
  void add(bool succeeded) { add(succeeded, mark_); }
  // Likewise, but goes back only to a later mark: what was assumed before it holds for the rest.
  void add(bool succeeded, Store::Mark back);
  // Leaves the join in the store. Tells whether any alternative succeeded.
  bool join();

 private:
  struct Narrowed {
    CellId leaf;
    TypeId type;
  };

  Store& store_;
  Store::Mark mark_;
  CellId first_new_;
  size_t survivors_ = 0;
  SmallVector<Store::Change, 4> first_state_;  // A sole survivor is kept as it is, links and all.
  SmallVector<Narrowed, 8> narrowed_;          // In every survivor.
  Cells touched_;                              // In any.
};

}  // namespace pltypes
