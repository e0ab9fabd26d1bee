// Clauses in the form that backward analysis takes them in: every goal is resolved, and closures
// and the goals within meta-calls are written out.
#pragma once

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "domain/dvt/dvt.h"
#include "domain/integers/int_arithmetic.h"
#include "program/program.h"

namespace pltypes {

enum class ProcedureId : uint32_t {};
using Variables = std::vector<uint32_t>;  // Sorted.

struct Equation {
  uint32_t variable = 0;
  TermId term{};
};

struct Step;
using Steps = std::vector<Step>;

namespace step {

struct Fail {};
// May keep a goal from succeeding, and does nothing else.
struct Cut {};
struct Unify {
  Equation equation;
  // Whether the variable, and the term if it is one, are not used after this step.
  bool variable_ends = false;
  bool term_ends = false;
};
// An equation that holds already. It does nothing.
struct Recall {
  Equation equation;
};
// Succeeds exactly if the variable has the type, and binds nothing. For var/1 it is kFresh.
struct Test {
  uint32_t variable = 0;
  TypeId type = TypeId::any;
};
struct Evaluate {
  TermId result{};
  TermId expression{};
};
struct Compare {
  Relation relation{};
  TermId left{};
  TermId right{};
};
// Is safe if the term has one of the types, and binds nothing.
struct Need {
  TermId term{};
  std::vector<TypeId> types;
};
struct Call {
  ProcedureId procedure{};
  uint32_t selection = 0;  // The clauses whose heads may match.
  std::vector<TermId> args;
  bool binds = true;
  // An argument that is a partial list, and will do for a fresh variable if these are fresh.
  std::optional<uint32_t> open_list{};
  Variables open_variables{};
};
// May bind its variables, now or later.
struct Touch {};
// May unify a variable with a copy of another.
struct Copy {
  uint32_t from = 0;
  uint32_t to = 0;
};
// Is not known to be safe in any call.
struct Blocked {
  std::string_view reason;
};
struct Choice {
  std::vector<Steps> branches;
  bool is_disjunction = true;  // Otherwise a later branch is taken after an exception.
};
struct Conditional {
  Steps condition;
  Steps then;
  Steps otherwise;
};
// Runs a goal, undoes its bindings, and gives a list of the instances of a term.
struct Collect {
  Steps goal;
  TermId element{};
  TermId list{};
  bool may_be_empty = true;
};

}  // namespace step

struct Step {
  std::variant<step::Fail, step::Cut, step::Unify, step::Recall, step::Test, step::Evaluate,
               step::Compare, step::Need, step::Call, step::Touch, step::Copy, step::Blocked,
               step::Choice, step::Conditional, step::Collect>
      action;
  Variables variables{};   // Those of the action itself, without the steps within it.
  Variables repeated{};    // Those of them that occur in it more than once.
  Variables born{};        // Those that nothing can have touched before it, within it too.
  Extent extent{};         // The goal as it is written.
  uint32_t number = 0;     // Ascends through the clauses of a procedure.
  bool is_caught = false;  // Any error that it raises is caught and dropped.
};

struct Body {
  ClauseId clause{};
  std::vector<TermId> head{};
  Variables locals{};  // The variables that are not in the head.
  Steps steps{};
  std::optional<size_t> guard{};  // The steps before a cut that later clauses can rely on.
};

// Calls `visit` on each sequence of steps directly within a step.
template <typename AnyStep, typename Visit>
void for_parts(AnyStep& whole, Visit visit) {
  if (auto* choice = std::get_if<step::Choice>(&whole.action)) {
    for (auto& branch : choice->branches) visit(branch);
  } else if (auto* conditional = std::get_if<step::Conditional>(&whole.action)) {
    visit(conditional->condition);
    visit(conditional->then);
    visit(conditional->otherwise);
  } else if (auto* collect = std::get_if<step::Collect>(&whole.action)) {
    visit(collect->goal);
  }
}

// Calls `visit` on each step, in the order of the text. Steps nest to kGoalDepth at most.
template <typename Visit>
void for_steps(const Steps& steps, const Visit& visit) {
  for (const Step& one : steps) {
    visit(one);
    for_parts(one, [&](const Steps& part) { for_steps(part, visit); });
  }
}

}  // namespace pltypes
