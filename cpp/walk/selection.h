// Which calls get as far as each clause of a predicate, given its delays and the earlier cuts.
#pragma once

#include <vector>

#include "walk/walk.h"

namespace pltypes {

class Selection {
 public:
  Selection(Context& context, Store& store, AnswerSource& answers, const Call& call);

  // Null if no call gets that far.
  [[nodiscard]] const Call* call_of(size_t clause) const;
  // Whether the guard of the clause may tell calls apart in a way that types do not show.
  [[nodiscard]] bool is_vague(size_t clause) const {
    return clause < reaches_.size() && reaches_[clause].is_vague;
  }

 private:
  struct Reach {
    std::optional<uint32_t> call;
    bool is_vague = false;
  };
  std::vector<Call> calls_;
  std::vector<Reach> reaches_;  // Empty if no clause has a cut.
};

// Whether tabling aggregates this argument, so that the clauses never see the caller's term.
bool is_aggregated(const Terms& terms, const Predicate& predicate, size_t position);

}  // namespace pltypes
