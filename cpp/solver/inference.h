// Chooses the calls from which a program is analysed, and drives the solver until neither they nor
// the effects of the program change.
#pragma once

#include <unordered_set>
#include <vector>

#include "program/call_order.h"
#include "solver/solver.h"

namespace pltypes {

class Inference {
 public:
  Inference(Context& context, Solver& solver) : context_(context), solver_(solver) {}

  // Goes on until all is solved, or until the resolver wants more of the program.
  void advance();

  struct Root {
    EntryId entry;
    bool is_certain;  // The program says that it is called, rather than that it might be.
    Call call;
  };
  // Starts from these calls instead of choosing any. It is for a program that has not changed.
  void adopt(const Call& call, bool is_certain);
  [[nodiscard]] const std::vector<Root>& roots() const { return roots_; }
  // The entries that the roots lead to, in the order in which a depth-first search meets them.
  [[nodiscard]] std::vector<EntryId> live() const;

 private:
  void start();
  void add_root(const Call& call, bool is_certain);
  void add_default_root(PredId id);
  std::vector<Call> declared_calls(PredId id);
  bool apply_effects();
  bool apply_library_effects();
  bool apply_assignments();
  [[nodiscard]] std::vector<EntryId> assigning_entries() const;
  bool add_unreached();
  bool add_declared();

  Context& context_;
  Solver& solver_;
  size_t chosen_ = 0;   // How many of the roots are there from the start.
  size_t escaped_ = 0;  // How many of the escaped predicates are roots.
  size_t unreached_rounds_ = 0;
  bool started_ = false;
  bool is_adopted_ = false;
  bool has_declared_ = false;
  std::vector<Root> roots_;
  std::vector<Component> order_;  // Empty if the entries are declared.
  std::unordered_set<PredId> rooted_;
};

}  // namespace pltypes
