// Watches a run, for what each entry does and what each predicate looks up.
#pragma once

#include <unordered_map>
#include <vector>

#include "solver/solver.h"

namespace pltypes {

class Witness {
 public:
  // It listens to the context for as long as it lives.
  Witness(Context& context, const Solver& solver);
  Witness(const Witness&) = delete;
  Witness& operator=(const Witness&) = delete;
  ~Witness();

  // What follows are the checkers' questions, which change no result and have nothing read.
  void end_solving() { is_solving_ = false; }

  struct Lookup {
    PredId caller;
    ModuleId module;
    FunctorId functor;
    bool may_read;
    bool sees_clauses;
  };
  [[nodiscard]] const std::vector<Lookup>& lookups() const { return lookups_; }
  struct Deed {
    EntryId entry;
    Effect effect;
  };
  [[nodiscard]] const std::vector<Deed>& deeds() const { return deeds_; }

 private:
  void see(const Effect& effect);
  void see(ModuleId module, FunctorId functor, bool is_call);

  Context& context_;
  const Solver& solver_;
  bool is_solving_ = true;
  std::vector<Lookup> lookups_;
  std::vector<Deed> deeds_;
  FlatMap<bool> seen_;  // By the hash of either.
};

}  // namespace pltypes
