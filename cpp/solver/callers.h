// The calls between the entries of a solver, reversed.
#pragma once

#include <vector>

#include "solver/solver.h"

namespace pltypes {

// Gathers entries together with all those that lead to them.
class CallerClosure {
 public:
  explicit CallerClosure(const Solver& solver);

  template <typename Holds>
  void add_where(Holds holds) {
    for (size_t i = 0; i < is_found_.size(); ++i) {
      if (holds(solver_[EntryId(i)])) add(EntryId(i));
    }
    close();
  }
  void add_from(EntryId id) {
    add(id);
    close();
  }
  void clear();

  [[nodiscard]] bool contains(EntryId id) const {
    return raw(id) < is_found_.size() && is_found_[raw(id)];
  }
  [[nodiscard]] const std::vector<EntryId>& entries() const { return found_; }

 private:
  // The callers of each entry are a linked list, which ends at index 0.
  struct Caller {
    EntryId entry;
    uint32_t next;
  };
  void add(EntryId id);
  void close();

  const Solver& solver_;
  std::vector<Caller> callers_;
  std::vector<uint32_t> first_caller_;
  std::vector<EntryId> found_;
  std::vector<bool> is_found_;
  size_t closed_ = 0;
};

}  // namespace pltypes
