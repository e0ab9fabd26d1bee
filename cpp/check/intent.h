// Reads from the shape of a predicate whether the failure of one of its goals can be the intention.
#pragma once

#include "walk/walk.h"

namespace pltypes {

class Intent {
 public:
  // About the conjunct at `position` in clause number `index` of the called predicate.
  Intent(Context& context, const Call& call, size_t index, size_t position);

  // It is a guard before a cut, a switch, or it comes before `fail`.
  [[nodiscard]] bool allows_failure() const;
  // It is one of the tests with which a clause among several begins.
  [[nodiscard]] bool is_leading_test() const;
  // Another clause may serve the same call.
  [[nodiscard]] bool has_alternative() const;

 private:
  [[nodiscard]] bool is_switch() const;
  [[nodiscard]] bool is_alternative(size_t other) const;
  [[nodiscard]] bool clash(TermId a, TermId b, bool is_input, size_t depth) const;

  Context& context_;
  const Terms& terms_;
  const Call& call_;
  const std::vector<ClauseId>& clauses_;
  const Clause& clause_;
  size_t index_;
  size_t position_;
};

}  // namespace pltypes
