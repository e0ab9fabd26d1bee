// The greatest fixpoint (paper 4, section 2): a table from demands to pre-conditions, which start
// as `true` and are strengthened until the clauses bear them all out.
#pragma once

#include <deque>
#include <map>
#include <set>

#include "backward/contracts.h"
#include "backward/preconditions.h"
#include "backward/procedures.h"

namespace pltypes {

// What stands in the way of a safe call.
struct Obstacle {
  PredId predicate{};  // In which it lies.
  std::string_view reason;
  std::optional<Span> goal{};
  std::optional<Demand> callee{};  // The demand for safety of what the goal calls.
};

class Demands {
 public:
  Demands(const Procedures& procedures, Domain& domain, TypeRules& rules);

  // The final answer. Its variables are the positions of the arguments.
  Dvt solve(const Demand& demand);
  // The calls after which the argument has the type, if they are safe.
  Dvt ensuring(ProcedureId id, uint32_t position, TypeId type);

  // For a solved demand for safety: why no call is safe, or else why some clause is not, if so.
  std::optional<Obstacle> obstacle(const Demand& demand);

 private:
  struct Entry {
    Demand demand;
    Dvt value = truth();
    std::vector<size_t> dependents{};
    std::optional<Obstacle> obstacle{};
    size_t rounds = 0;
  };

  Dvt answer(Demand demand);
  void settle(size_t first);
  void update(size_t index);
  Dvt evaluate(const Demand& demand);
  Dvt by_clauses(const Demand& demand, uint32_t checked);
  Dvt as_scheduled(PredId id, Dvt calls);
  TypeId abstracted(TypeId type);
  Obstacle find_obstacle(const Demand& demand, const std::function<bool(uint32_t)>& is_blocked);
  Obstacle blame(const Demand& demand);

  const Procedures& procedures_;
  Context& context_;
  Domain& domain_;
  Contracts contracts_;
  Arithmetic arithmetic_;
  Backdrop backdrop_;
  std::deque<Entry> entries_;
  std::map<Demand, size_t> table_;
  std::vector<size_t> postconditions_;  // How many each procedure has.
  std::set<size_t> stale_;
  std::optional<size_t> current_;
  FlatMap<TypeId> abstracted_;
};

}  // namespace pltypes
