// Runs one clause abstractly. This is the only routine that does: the solver and the checkers
// differ in who answers its calls and in whether it keeps a trace.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "walk/delays.h"
#include "walk/store.h"
#include "walk/trace.h"

namespace pltypes {

class AnswerSource {
 public:
  struct Answer {
    EntryId entry{};
    const Pattern* success = nullptr;  // Null if there is none.
    AssignedId assigned = AssignedId::none;
    bool calls_unknown = false;
  };
  virtual ~AnswerSource() = default;
  virtual Answer answer(const Call& call) = 0;

  // Diagnosis takes what is intended of a predicate for true, whatever its clauses do. A walk then
  // tells it of all that it does to the predicate, and gets a success pattern or null.
  enum class Access : uint8_t { call, retract, assert_fact, assert_rule };
  virtual bool assumes(PredId /*id*/) { return false; }
  virtual const Pattern* assume(Access /*access*/, const Call& /*call*/) { return nullptr; }
};

struct Goal {
  PredId predicate{};
  ModuleId module{};  // In which its closures are called.
  Cells args;
};

// What follows from the failure of a goal.
enum class Denial : uint8_t {
  impossible,  // It cannot fail.
  exact,       // The store says as much about the failure as types can.
  vague        // The failure may mean more than the store says.
};

// A problem, while the terms that it is about are still cells.
struct Complaint {
  std::string_view code;
  std::string_view reason;
  Cells culprits{};
  std::optional<TypeId> expected{};
  std::string text{};
};

class Walk {
 public:
  Walk(Context& shared, Store& cells, AnswerSource& answers, Trace* trace = nullptr);

  // The success pattern of a clause, if it has one.
  std::optional<Pattern> run(const Clause& clause, const Call& call);
  // Narrows a call to what does not reach the cut of a clause, and so is left for later clauses.
  Denial pass(const Clause& clause, Call& call);

  // The rest is for the intrinsics. A function that gives a bool tells whether the walk goes on.
  Context& context;
  Types& types;
  Store& store;
  GoalContext around;
  EffectLog effects;

  bool call(CellId closure, ModuleId module, std::span<const CellId> extra = {});
  bool call_tolerantly(CellId goal, ModuleId module);
  // A control construct that a run has made, rather than one in the text of the clause.
  bool call_control(Control control, const Goal& goal);
  // Makes a remark of what the goal raises, so that it is not lost if another path succeeds.
  bool insist(CellId goal, ModuleId module);
  // The closure may be called at any later time, with any further arguments, or never.
  void call_later(CellId closure, ModuleId module, size_t extra);
  bool call_unknown(CellId closure, std::span<const CellId> extra = {});
  // Calls a predicate that has clauses, or may get them.
  bool call_clauses(const Goal& goal);
  // Takes a fact out of a dynamic predicate, and puts a clause into one.
  bool retract(const Goal& fact);
  void assert_clause(PredId id, std::span<const TypeId> args, bool is_rule);
  // Calls `run` now if a trigger certainly selects the goal, and else as it may be called later.
  bool suspend(const Goal& goal, const Triggers& triggers, const std::function<bool()>& run);
  // The predicate, unless the walk has to wait for the reader.
  std::optional<PredId> resolve(ModuleId module, FunctorId functor) {
    return context.resolver.resolve(module, functor);
  }

  // Assumes that the goal has failed. Nothing that it would do is done.
  Denial deny(CellId goal, ModuleId module);
  Denial deny_all(std::span<const CellId> goals, ModuleId module);
  Denial deny_unification(CellId a, CellId b);
  // Assumes that a goal has succeeded, if it is a test that binds nothing.
  Denial affirm(CellId goal, ModuleId module);

  bool stop_deliberately();
  bool fail(const Complaint& complaint);
  bool raise(const Complaint& complaint);
  void remark(const Complaint& complaint);
  [[nodiscard]] bool is_tracing() const { return trace_ != nullptr; }
  [[nodiscard]] const Clause& clause() const { return *clause_; }
  // The innermost goal being walked that is written in the clause, if a trace is kept.
  [[nodiscard]] std::optional<TermId> site() const;
  // Whether the goal that is being called is written in the clause.
  [[nodiscard]] bool is_written() const { return site_ && site_->goal->predicate == callee_; }
  // Whether a budget of this walk has cost precision.
  [[nodiscard]] bool is_exhausted() const { return exhausted_; }
  [[nodiscard]] size_t goals_walked() const { return goals_; }

 private:
  // A goal of a guard, or the unification of an argument with its place in the head.
  struct Step {
    CellId term;
    std::optional<CellId> head;
  };
  struct Site {
    CellId cell;
    TermId term;
    const Goal* goal;
    bool caught;
  };
  struct Calling {
    TypeId type;
    ModuleId module;
    bool has_extra;
  };

  // A goal in the text of the clause, or else a term.
  struct Part {
    const CompiledGoal* goal;
    CellId cell;
    ModuleId module;
  };
  struct Arm {
    std::optional<Part> condition;
    Part body;
  };
  using Parts = SmallVector<Part, 8>;
  using Arms = SmallVector<Arm, 4>;

  // control.cpp
  bool run(const CompiledGoal& goal);
  bool run(const Part& part) {
    return part.goal != nullptr ? run(*part.goal) : call(part.cell, part.module);
  }
  bool run_call(const CompiledGoal& goal);
  bool run_all(const Parts& parts, bool ends_in_failure);
  bool choose(const Arms& arms);
  CellId cell_of(const Part& part);

  // walk.cpp
  bool has_fuel();
  Cells enter(const Clause& clause, const Call& call);
  CellId qualified(CellId arg, size_t position, const Call& call);
  bool dispatch(CellId closure, ModuleId module, std::span<const CellId> extra);
  bool call_qualified(CellId closure, ModuleId module, std::span<const CellId> extra);
  bool call_type(CellId leaf, ModuleId module, std::span<const CellId> extra);
  bool call_functor(CellId closure, ConstId name, ModuleId module, std::span<const CellId> extra);
  bool expose(CellId closure, std::span<const CellId> extra);

  // assumptions.cpp
  bool call_goal(const Goal& goal, bool in_model = false);
  bool call_selected(const Goal& goal);
  bool call_assumed(const Goal& goal, AnswerSource::Access access);
  Pattern whole_pattern(std::span<const CellId> args);

  // suspension.cpp
  const Predicate* delay_of(const Goal& goal);
  void go_on_until_bound(const Cells& keys);
  Cells variables_left_behind();
  bool remark_if_abandoned(const Triggers& triggers, const Cells& keys);
  void remark_unselectable(const Trigger& trigger);

  // callees.cpp
  AnswerSource::Answer ask(const Call& call);
  bool call_predicate(const Goal& goal);
  bool call_specified(const Goal& goal);
  bool call_models(const Goal& goal);
  bool call_trusted(const Goal& goal);
  bool call_unread(const Goal& goal);
  void call_declared_closures(const Goal& goal);
  bool bind_all(const Goal& goal, std::span<const TypeId> success);

  // denial.cpp
  std::optional<Goal> known_goal(CellId term, ModuleId module);
  Denial deny_steps(std::span<const Step> steps, ModuleId module);
  Denial deny_step(const Step& step, ModuleId module);
  bool assume_step(const Step& step, ModuleId module);
  bool is_certain(const Goal& goal);

  // tracing.cpp
  bool visit(CellId cell, TermId term, const Goal& goal);
  bool stop(Stop stop);
  Problem problem_of(const Complaint& complaint);
  Operand operand_of(CellId cell);
  bool descends(const Goal& goal);

  AnswerSource& answers_;
  Trace* trace_;
  const Clause* clause_ = nullptr;
  const Call* call_ = nullptr;
  Frame frame_;
  CompiledGoal::Goals later_goals_;  // The conjuncts after the one that run() is at.
  std::optional<Site> site_;
  std::optional<PredId> callee_;
  std::vector<Problem> remarks_;
  std::vector<Calling> calling_;
  size_t depth_ = 0;
  size_t fuel_ = 0;
  size_t goals_ = 0;
  bool exhausted_ = false;
};

// The goals of a call of `,`.
Cells conjuncts_of(Store& store, const Goal& goal);

// Walks a clause for the most general call, as if its predicate had no other.
Trace trace_most_general(Context& context, AnswerSource& answers, const Clause& clause);

// Gives a variable another value until the end of the scope.
template <typename T>
class Scoped {
 public:
  Scoped(T& variable, T value)
      : variable_(variable), saved_(std::exchange(variable, std::move(value))) {}
  Scoped(const Scoped&) = delete;
  Scoped& operator=(const Scoped&) = delete;
  ~Scoped() { variable_ = std::move(saved_); }

 private:
  T& variable_;
  T saved_;
};

}  // namespace pltypes
