#include "forward/assignments.h"

namespace pltypes {

void Assignments::add(FunctorId functor, std::optional<size_t> position) {
  pending_[functor] |= position ? bit(*position) : ~uint64_t{0};
}

bool Assignments::commit() {
  if (pending_ == positions_ && pending_unground_ == unground_) return false;
  positions_ = pending_;
  unground_ = pending_unground_;
  loosened_.clear();
  retried_.clear();
  return true;
}

TypeId Assignments::loosen(TypeId type) {
  if (empty()) return type;
  const auto [place, added] = loosened_.try_emplace(type, type);
  if (added) {
    place->second = types_.loosen(
        type, [this](FunctorId functor, size_t position) { return is_assigned(functor, position); },
        unground_);
  }
  return place->second;
}

TypeId Assignments::loosen_for_retry(TypeId type) {
  if (!is_lasting_) return type;
  const auto [place, added] = retried_.try_emplace(type, type);
  const auto is_changed = [this](FunctorId functor, size_t position) {
    return functor != cons_ && is_assigned(functor, position);
  };
  if (added) place->second = types_.loosen(type, is_changed, false);
  return place->second;
}

uint64_t Assignments::positions_of(FunctorId functor) const {
  const auto found = positions_.find(functor);
  return found == positions_.end() ? 0 : found->second;
}

}  // namespace pltypes
