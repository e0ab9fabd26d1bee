// The types that the variables of heads and written goals have, joined over all the walks that
// are given this log.
#pragma once

#include <map>
#include <vector>

#include "walk/store.h"

namespace pltypes {

struct LoggedVariable {
  TermId written{};  // Its first occurrence in the goal.
  Slot before{TypeId::none, true};
  Slot after{TypeId::none, true};
};

// For a head, `before` is once it is unified, and `after` is at the end of the clause.
struct LoggedGoal {
  PredId predicate{};
  bool succeeds = false;
  std::vector<LoggedVariable> variables;
};

struct VariableLog {
  Context& context;
  std::map<TermId, LoggedGoal> goals{};
};

// One arrival at a head or a goal. Without a log it does nothing.
class Arrival {
 public:
  Arrival(VariableLog* log, Store& store, const Clause& clause, Frame frame);
  Arrival(VariableLog* log, Store& store, CellId cell, TermId term, PredId predicate);
  void succeed();

 private:
  void arrive(CellId cell, TermId term, PredId predicate);
  void absorb(Slot& known, CellId cell);

  VariableLog* log_;
  Store& store_;
  LoggedGoal* goal_ = nullptr;
  Cells cells_;  // Of the goal's variables. Those of a lambda that was copied are the copies.
};

}  // namespace pltypes
