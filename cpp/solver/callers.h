// The calls between the live entries of an inference, reversed.
#pragma once

#include <span>
#include <vector>

#include "solver/inference.h"

namespace pltypes {

// Lists of entries, by a number. They are filled all at once.
class EntryLists {
 public:
  EntryLists(size_t count, std::span<const std::pair<uint32_t, EntryId>> members);
  std::span<const EntryId> operator[](uint32_t number) const {
    if (size_t{number} + 1 >= starts_.size()) return {};
    return std::span(all_).subspan(starts_[number], starts_[number + 1] - starts_[number]);
  }

 private:
  std::vector<uint32_t> starts_;
  std::vector<EntryId> all_;
};

// By entry: the others that call it, in the order of Inference::live().
EntryLists callers_in(const Solution& solver, const Inference& inference);

// Gathers entries together with all those that lead to them.
class CallerClosure {
 public:
  explicit CallerClosure(const EntryLists& callers) : callers_(callers) {}

  void add(EntryId id);
  [[nodiscard]] bool contains(EntryId id) const {
    return raw(id) < is_found_.size() && is_found_[raw(id)];
  }

 private:
  const EntryLists& callers_;
  std::vector<bool> is_found_;
};

}  // namespace pltypes
