// What a walk saw in one clause under one call pattern. The checkers work from this alone.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "program/program.h"
#include "walk/pattern.h"

namespace pltypes {

enum class EntryId : uint32_t {};

// How the code around a goal takes its failure or its exception.
struct GoalContext {
  bool tolerant = false;     // Failure is ordinary here.
  bool caught = false;       // So is an exception.
  bool shielded = false;     // A test that the analysis cannot decide may keep a run from here.
  bool is_fallback = false;  // It is reached when a condition or an earlier clause was not taken.
  bool speculative = false;  // It is one of several goals that a closure may be.
  bool blurred = false;      // It runs later, on terms that code out of sight has bound.
  uint32_t position = 0;     // Among the conjuncts of the clause.
};

// A term that matters to a problem.
struct Operand {
  Slot slot;
  std::optional<size_t> argument;  // Of the goal, from 0.
  std::optional<TermId> written;   // Where it stands in the goal.
  std::optional<TermId> source;    // The goal, or the head, that gave it its type.
};

struct Problem {
  std::string_view code;    // As in findings.
  std::string_view reason;  // Chooses the wording in library(pltypes/report/finding_text).
  std::optional<PredId> predicate{};
  std::vector<Operand> operands{};
  std::optional<TypeId> expected{};
  std::string text{};
};

// Why a path through a clause ends.
struct Stop {
  enum class Cause : uint8_t {
    mismatch,    // A unification or a test fails.
    deliberate,  // fail/0, throw/1, halt/1 and the like.
    error,       // A built-in raises.
    callee       // A predicate has no success.
  };
  Cause cause = Cause::mismatch;
  std::optional<TermId> site{};  // The innermost goal around it that is written in the clause.
  std::optional<Problem> problem{};
  std::optional<Call> call{};  // A mismatch with a success that may be that of a wider pattern.
  EntryId callee{};
  bool descends = false;  // The call is recursive, on a proper part of a bound argument.
};

// One arrival at a goal that is written in the clause.
struct Visit {
  TermId goal{};
  PredId predicate{};
  GoalContext around;
  bool succeeded = false;
  std::vector<Operand> arguments;  // If it did not succeed.
  std::vector<Stop> stops;         // Likewise; empty if they lie in goals written within it.
  std::vector<Problem> remarks;    // What is wrong with it although the walk went on.
};

struct CallSite {
  std::optional<TermId> site;
  EntryId callee{};
  GoalContext around;
  Pattern pattern;
};

// A call of a predicate that has a `pred` declaration or a mode line.
struct DeclaredCall {
  std::optional<TermId> site;
  PredId predicate{};
  Pattern pattern;
};

struct VariableLog;

struct Trace {
  VariableLog* variables = nullptr;  // Where the types of variables go, if they are wanted.
  std::optional<Pattern> success;
  bool matched = false;    // The head can unify.
  bool committed = false;  // The first cut is reached.
  bool is_vague = false;   // Its guard may tell calls apart in a way that types do not show.
  bool calls_unknown = false;
  std::vector<Visit> visits;
  std::vector<CallSite> calls;
  std::vector<DeclaredCall> declared_calls;
  std::vector<Stop> stops;  // If there is no success.
};

}  // namespace pltypes
