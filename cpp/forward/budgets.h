// Limits on the work of the forward analysis. Where one bites, precision is lost and soundness is
// kept. They count work, never time, so that results repeat.
#pragma once

#include <cstddef>

namespace pltypes {

// A list written out with more elements is typed as a list of any length. Otherwise each of its
// suffixes would be a type, and a call pattern, of its own.
inline constexpr size_t kExactListLength = 12;

// How deep a term is followed to type or evaluate it. Bounds the use of the C++ stack.
inline constexpr size_t kTermDepth = 48;

// How deep a term is copied. The body of a lambda is a term, and a long one is deep.
inline constexpr size_t kCopyDepth = 300;

// Steps of one narrowing after which it begins to watch for cycles and shared terms.
inline constexpr size_t kUnwatchedSteps = 64;

// Subterms of one arithmetic expression that are looked at. A shared or cyclic one has no end.
inline constexpr size_t kExpressionSteps = 2000;

// Goals nested in one clause, and goals nested in all the clauses that are being walked at once,
// beyond which a callee is left to the worklist. Both bound the use of the C++ stack.
inline constexpr size_t kGoalDepth = 120;
inline constexpr size_t kSolverDepth = 160;

// Goals in one walk of a clause, beyond those written in it. Closures and negations are walked
// more than once, so nesting them multiplies.
inline constexpr size_t kGoalsPerWalk = 20000;

// The modules that a goal is tried in when its module is one of several.
inline constexpr size_t kModulesPerGoal = 6;

// Rounds in which the CLP(FD) constraints of a clause narrow each other, and how many of the latest
// take part. `X #< Y, Y #< X` on a large domain would go on for as long as it is large.
inline constexpr size_t kPropagationRounds = 12;
inline constexpr size_t kPropagatedConstraints = 48;

// The arity up to which functor/3 and =../2 build a term with typed arguments.
inline constexpr size_t kBuiltArity = 32;

// Call patterns of one predicate that are kept apart. Further ones share one widened pattern.
// A table of facts costs no calls, so it may have more, until patterns times clauses is large.
inline constexpr size_t kVariants = 24;
inline constexpr size_t kFactVariants = 256;
inline constexpr size_t kFactWork = 100000;

// A small program in which nothing is found is solved once more, following its recursion on exactly
// known terms: so deep, in so many patterns of a predicate, on terms of so many symbols. It is
// small if the first solution walked no more goals than this, and the second is given up after
// that.
inline constexpr size_t kUnrolledCalls = 16;
inline constexpr size_t kUnrolledVariants = 64;
inline constexpr size_t kUnrolledSize = 200;
inline constexpr size_t kSmallProgramGoals = 60000;

// The widening ladder: the round from which each rung is used. The last is only there to make every
// chain end: the types of a grammar of a hundred rules grow a hundred times and still say much.
inline constexpr size_t kShortenRound = 2;
inline constexpr size_t kMergeRound = 6;
inline constexpr size_t kCollapseRound = 160;

// Evaluations after which the solver looks for entries that no call leads to any more. It waits
// longer as the table grows, so that looking stays a small part of the work.
inline constexpr size_t kEvaluationsPerSweep = 100;

// Rounds of plain joins granted to a result that is not known to depend on itself.
inline constexpr size_t kAcyclicRounds = 6;

// The heads of a predicate are compared pairwise, to this depth, unless there are more of them.
inline constexpr size_t kComparedClauses = 200;
inline constexpr size_t kComparedDepth = 3;

// Calls that are followed to learn why one has no success, and those that a message lists.
inline constexpr size_t kCauseDepth = 100;
inline constexpr size_t kCauseProbes = 20000;
inline constexpr size_t kExplainedCalls = 6;

// Goals between two looks at whether the user has interrupted.
inline constexpr size_t kGoalsPerPoll = 256;

}  // namespace pltypes
