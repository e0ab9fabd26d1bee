#include "solver/callers.h"

namespace pltypes {

CallerClosure::CallerClosure(const Solver& solver)
    : solver_(solver), callers_(1), first_caller_(solver.size()), is_found_(solver.size()) {
  for (size_t i = 0; i < solver.size(); ++i) {
    for (const Entry::Link link : solver[EntryId(i)].callees) {
      uint32_t& first = first_caller_[raw(link.entry)];
      callers_.push_back(
          {EntryId(i), std::exchange(first, static_cast<uint32_t>(callers_.size()))});
    }
  }
}

void CallerClosure::clear() {
  for (const EntryId id : std::exchange(found_, {})) is_found_[raw(id)] = false;
  closed_ = 0;
}

void CallerClosure::add(EntryId id) {
  if (!is_found_[raw(id)]) found_.push_back(id);
  is_found_[raw(id)] = true;
}

void CallerClosure::close() {
  for (; closed_ < found_.size(); ++closed_) {
    for (uint32_t at = first_caller_[raw(found_[closed_])]; at != 0; at = callers_[at].next) {
      add(callers_[at].entry);
    }
  }
}

}  // namespace pltypes
