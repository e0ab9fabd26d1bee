// From the pre-conditions of the clauses of a procedure to that of the procedure.
#pragma once

#include <optional>
#include <vector>

#include "backward/preconditions.h"
#include "backward/procedures.h"

namespace pltypes {

// Answers one demand from the answers to the others. The variables of each result are the positions
// of the arguments.
class Clauses {
 public:
  // The steps with a number below `checked` have to be safe.
  Clauses(Backdrop& backdrop, const Procedures& procedures, const Demand& demand, uint32_t checked);

  Dvt precondition();
  // Whether some clause is safe only in the calls that fail in it.
  bool has_unsafe_clause();

 private:
  const Dvt& own(size_t clause);
  Dvt mismatch(size_t clause);
  Dvt commitment(size_t clause);
  Dvt combine(Dvt after_last, bool is_thorough);
  bool is_exhaustive();
  [[nodiscard]] Preconditions walk(const Body& body, uint32_t checked) const;

  Backdrop& backdrop_;
  Domain& domain_;
  Demand demand_;
  uint32_t checked_;
  std::vector<const Body*> bodies_;
  std::vector<std::optional<Dvt>> own_;
  Variables qualified_;  // The arguments that the clauses see with a module in front.
};

}  // namespace pltypes
