// Brings a program to its fixpoint: from nothing, or from what an earlier run has left.
#pragma once

#include <optional>

#include "cache/reuse.h"
#include "solver/inference.h"

namespace pltypes {

class Fixpoint {
 public:
  Fixpoint(Context& context, Solver::Precision precision, Schedule schedule)
      : context_(context), precision_(precision), schedule_(schedule) {}

  // Goes on until all is solved, or until the resolver wants more of the program.
  void advance(Reuse* reuse);

  // These two exist once advance() has wanted nothing.
  Solver& solver() { return attempt_->solver; }
  Inference& inference() { return attempt_->inference; }

 private:
  struct Attempt {
    Attempt(Context& context, Solver::Precision precision, Schedule schedule)
        : solver(context, precision, schedule), inference(context, solver) {}
    Solver solver;
    Inference inference;
  };
  void start(Reuse* reuse);
  void forget_effects();

  Context& context_;
  Solver::Precision precision_;
  Schedule schedule_;
  std::unique_ptr<Attempt> attempt_;
};

}  // namespace pltypes
