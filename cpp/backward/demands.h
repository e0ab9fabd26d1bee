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

// An obstacle in a procedure and, if it is a call, the one that the trouble starts from.
struct Blame {
  Obstacle own;
  std::optional<Obstacle> root{};

  [[nodiscard]] const Obstacle& last() const { return root ? *root : own; }
};

class Demands {
 public:
  Demands(const Procedures& procedures, Domain& domain, TypeRules& rules);

  // The final answer. Its variables are the positions of the arguments.
  Dvt solve(const Demand& demand);
  // The calls after which the argument has the type, if they are safe.
  Dvt ensuring(ProcedureId id, uint32_t position, TypeId type);

  // For a solved demand for safety: why no call is safe, or else why some clause is not, if so.
  [[nodiscard]] std::optional<Blame> blame(const Demand& demand) const;

 private:
  struct Entry {
    Demand demand;
    Dvt value = truth();
    std::vector<size_t> dependents{};
    std::optional<Blame> for_all{};     // Why no call is safe.
    std::optional<Blame> for_clause{};  // Why a clause is safe only in calls that fail in it.
    bool has_unsafe_clause = false;
    size_t rounds = 0;
  };

  Dvt answer(Demand demand);
  void settle(size_t first);
  void update(size_t index);
  Dvt safety(Entry& entry);
  Dvt postcondition(const Demand& demand);
  Dvt abstracted(const Dvt& calls);
  Dvt as_scheduled(PredId id, Dvt calls);
  TypeId abstracted(TypeId type);

  // obstacles.cpp
  void note_blame(Entry& entry, const Dvt& value);
  Blame blame_for_all(const Demand& demand);
  Blame find_step(const Demand& demand, const std::function<bool(uint32_t)>& is_blocked);
  Blame blame_step(PredId id, const Clause& clause, const Step& step);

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
