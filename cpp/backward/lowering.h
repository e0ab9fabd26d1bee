// Turns one clause into steps.
#pragma once

#include <unordered_map>

#include "backward/procedures.h"
#include "backward/substitution.h"

namespace pltypes {

class Lowering {
 public:
  Lowering(Procedures& procedures, const Procedure& procedure, ClauseId clause);
  // The steps are numbered from `count`, which then counts them too.
  Body run(uint32_t& count);

 private:
  struct Goal {
    PredId predicate;
    ModuleId module;
    std::string_view name;
    std::vector<TermId> args;
  };
  // Tells whether it has dealt with the goal. If not, it has added nothing.
  using Handler = bool (Lowering::*)(const Goal&);

  // lowering.cpp
  std::optional<std::vector<TermId>> specialise(std::vector<TermId>& head);
  void lower(TermId term, ModuleId module, std::span<const TermId> extra = {});
  void lower_called(TermId term, ModuleId module, std::span<const TermId> extra = {});
  void lower_control(const CompiledGoal& goal);
  void lower_goal(const Goal& goal);
  bool unfold(const Goal& goal);
  void call(const Goal& goal);
  void unify(TermId a, TermId b);
  void need(TermId term, std::vector<TypeId> types);
  void touch(TermId term) { add(step::Touch{}, {&term, 1}); }
  void block(std::string_view reason) { add(step::Blocked{reason}); }
  Step& add(decltype(Step::action) action, std::span<const TermId> terms = {});
  TermId new_variable() { return terms_.make_variable(variables_++); }
  // The steps that `fill` adds, apart from the others.
  template <typename Fill>
  Steps nested(const Fill& fill) {
    Steps outer = std::exchange(steps_, {});
    fill();
    return std::exchange(steps_, std::move(outer));
  }
  void negate(Steps steps);

  // meta_calls.cpp
  static Handler meta_call_handler(std::string_view key);
  bool call_closure(const Goal& goal);
  bool lambda(const Goal& goal);
  bool phrase(const Goal& goal);
  bool all_solutions(const Goal& goal);
  bool catch_errors(const Goal& goal);
  bool throw_ball(const Goal& goal);
  bool later(const Goal& goal);
  [[nodiscard]] bool is_anonymous(TermId term) const;

  // primitives.cpp
  static Handler primitive_handler(std::string_view key);
  bool equate(const Goal& goal);
  bool identical(const Goal& goal);
  bool type_test(const Goal& goal);
  bool arithmetic(const Goal& goal);
  bool finite_domain(const Goal& goal);
  bool format(const Goal& goal);
  bool database(const Goal& goal);
  bool refuse(const Goal& goal);
  void test(TermId term, TypeId type);
  bool format_arguments(std::string_view directives, TermId given);
  void mark_open_list(const Goal& goal, step::Call& call) const;
  static bool binds_nothing(std::string_view name);

  Procedures& procedures_;
  const Procedure& procedure_;
  Context& context_;
  Terms& terms_;
  Types& types_;
  ClauseId id_;
  const Clause& clause_;
  uint32_t variables_;
  std::vector<uint32_t> uses_;  // The occurrences of variables in the clause, sorted.
  Steps steps_;
  uint32_t number_ = 0;
  Extent extent_;
  size_t depth_ = 0;
  bool is_caught_ = false;
  std::optional<uint32_t> ball_;  // The variable that holds what the enclosing catch/3 caught.
};

}  // namespace pltypes
