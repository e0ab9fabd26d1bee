#include "solver/callers.h"

#include <numeric>

namespace pltypes {

EntryLists::EntryLists(size_t count, std::span<const std::pair<uint32_t, EntryId>> members)
    : starts_(count + 1), all_(members.size()) {
  for (const auto& [number, id] : members) ++starts_[number];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (size_t i = members.size(); i-- > 0;) all_[--starts_[members[i].first]] = members[i].second;
}

EntryLists callers_in(const Solution& solver, const Inference& inference) {
  std::vector<std::pair<uint32_t, EntryId>> calls;
  std::vector<uint32_t> last_caller(solver.size());  // Its id plus 1.
  for (const EntryId caller : inference.live()) {
    for (const Entry::Link& link : solver[caller].callees) {
      const EntryId callee = inference.callee(link);
      const bool is_new =
          std::exchange(last_caller[raw(callee)], raw(caller) + 1) != raw(caller) + 1;
      if (is_new && callee != caller) calls.emplace_back(raw(callee), caller);
    }
  }
  return {solver.size(), calls};
}

void CallerClosure::add(EntryId id) {
  for (std::vector<EntryId> pending{id}; !pending.empty();) {
    const EntryId next = pending.back();
    pending.pop_back();
    if (contains(next)) continue;
    is_found_.resize(std::max<size_t>(is_found_.size(), raw(next) + 1));
    is_found_[raw(next)] = true;
    std::ranges::copy(callers_[raw(next)], std::back_inserter(pending));
  }
}

}  // namespace pltypes
