// Every limit on size and work. Where one bites, precision is lost and soundness is kept. None
// counts time, so that results repeat.
#pragma once

#include <cstddef>

namespace pltypes {

// ---- The type domain

// What Types::limit() lets an inferred type keep. A declared type is never cut.

// States that list functors. The cost of a meet or a join is up to the square of this.
inline constexpr size_t kTypeStates = 128;
// Functors of one state: twice what `evaluable` needs.
inline constexpr size_t kStateFunctors = 256;
// Constants of one state: enough for a column of a table of facts.
inline constexpr size_t kStateConstants = 512;
// Within a recursive type, each new constant costs the solver another round.
inline constexpr size_t kRecursiveConstants = 48;
// Intervals of one state: enough for a class of characters; likewise fewer within recursion.
inline constexpr size_t kStateIntervals = 32;
inline constexpr size_t kRecursiveIntervals = 12;
// A fold may bring together states that only the next fold can merge.
inline constexpr size_t kFoldPasses = 3;

// Widening.

// So many separate integers look like a table. More look like a counter with a stride.
inline constexpr size_t kScatteredIntervals = 8;
// How far up a state looks for an ancestor to fold into. It keeps folding linear.
inline constexpr size_t kFoldDistance = 24;
// Lists of lists, and terms like A-B-C, keep their levels apart up to this depth.
inline constexpr size_t kFixedNesting = 3;

// One operation. Past these it gives a larger type than it should, and counts a loss.

// Pairs of states in a meet or a join: room for the longest literal list that anyone writes.
inline constexpr size_t kProductStates = 250'000;
// Members of all the sets of a subset construction, which may be exponentially many.
inline constexpr size_t kSubsetMembers = 1'000'000;
// Steps to minimise one cycle, which are quadratic in its length.
inline constexpr size_t kRefinementSteps = 4'000'000;
// Instances of typedefs in one type, which are endless only if a typedef is not regular.
inline constexpr size_t kTypedefInstances = 10'000;
// How deep subtract() looks: far enough to take [] and [_] from a list.
inline constexpr size_t kSubtractionDepth = 3;

// Arithmetic.

// So many combinations of operands are tried one by one, which is exact.
inline constexpr size_t kExactOperands = 128;
// So many combinations of intervals are kept apart. With more, the hulls stand in for them.
inline constexpr size_t kIntervalPairs = 64;
// Larger bounds are given up, since repeated squaring would fill the memory.
inline constexpr size_t kIntegerBits = 512;

// Writing types.

// A union with more alternatives, or more symbols in all, is easier to read under a name.
inline constexpr size_t kInlineAlternatives = 6;
inline constexpr size_t kInlineUnionSize = 24;
// Any other type gets a name at this many symbols, which keeps the output linear and shallow.
inline constexpr size_t kInlineSize = 32;
// The same under types(defined), where only a declaration can be that long.
inline constexpr size_t kUnabbreviatedSize = 10'000;
// What fits in one line of a message.
inline constexpr size_t kSketchAlternatives = 5;
inline constexpr size_t kSketchSize = 16;

// Under types(defined), parametric types nest so deep. It makes the defined types finitely many.
inline constexpr size_t kDefinedDepth = 3;

// ---- Loading a program

// Modules that re-export or inherit from each other may form a cycle.
inline constexpr size_t kImportChain = 32;

// How deep translation follows nested terms, which bounds its use of the C++ stack. What lies
// deeper becomes a goal about which nothing is known.
inline constexpr size_t kTranslationDepth = 400;

// ---- The walk, the solver and the checkers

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
// Likewise for all the summaries under way, beyond which the innermost is solved first.
inline constexpr size_t kSummaryDepth = 200;

// Goals in one walk of a clause, beyond those written in it. Closures and negations are walked
// more than once, so nesting them multiplies.
inline constexpr size_t kGoalsPerWalk = 20000;

// Modules in front of one term, as in a:b:goal. A cyclic term has no end of them.
inline constexpr size_t kQualifiers = 6;

// The modules that a goal is tried in when its module is one of several.
inline constexpr size_t kModulesPerGoal = 6;

// Rounds in which the CLP(FD) constraints of a clause narrow each other, and how many of the latest
// take part. `X #< Y, Y #< X` on a large domain would go on for as long as it is large.
inline constexpr size_t kPropagationRounds = 12;
inline constexpr size_t kPropagatedConstraints = 48;

// The arity up to which functor/3 and =../2 build a term with typed arguments.
inline constexpr size_t kBuiltArity = 32;

// A component of the call graph that weighs more is answered by its most general summary. It bounds
// the work that one call can cause.
inline constexpr size_t kLightWeight = 1000;
// The patterns of each predicate that the general table of such a cycle keeps apart.
inline constexpr size_t kGeneralVariants = 4;
// The calls of such a predicate that are solved one by one afterwards. More are joined by mode.
inline constexpr size_t kHeavyVariants = 4;

// The call patterns of one predicate that a report lists. More are joined by mode.
inline constexpr size_t kReportedPatterns = 32;

// Call patterns of one predicate that one table keeps apart. Further ones share a widened pattern.
// A table of facts costs no calls, so it may have more, until patterns times clauses is large.
inline constexpr size_t kVariants = 24;
inline constexpr size_t kFactVariants = 256;
inline constexpr size_t kFactWork = 100000;
// All clauses are walked again whenever the shared pattern grows. After so many, it is collapsed.
inline constexpr size_t kSharedPatternWork = 1'000'000;

// Alternatives of one choice after which their join is kept within the limits on types as it grows.
// Each partial join is interned, which is quadratic.
inline constexpr size_t kUnlimitedBranches = 512;

// A second look follows a recursion on exactly known terms: so deep, in so many patterns of a
// predicate, on terms of so many symbols. It is given up after so many goals. It blames a goal
// below its start only if the start leads to no more entries than this, and the goal's predicate
// has no more than that.
inline constexpr size_t kUnrolledCalls = 16;
inline constexpr size_t kUnrolledVariants = 64;
inline constexpr size_t kUnrolledSize = 200;
inline constexpr size_t kSecondLookGoals = 20000;
inline constexpr size_t kSecondLookEntries = 400;
inline constexpr size_t kSecondLookOwn = kVariants + 1;
// A callee that has cost more goals than this is not solved again.
inline constexpr size_t kLightGoals = 2000;

// Goals after which the proof of one declaration is given up.
inline constexpr size_t kProofGoals = 50'000;
// Paths through the choices of one clause that a proof keeps apart.
inline constexpr size_t kProofPaths = 16;

// The widening ladder: the round from which each rung is used. The last is only there to make every
// chain end: the types of a grammar of a hundred rules grow a hundred times and still say much.
inline constexpr size_t kShortenRound = 2;
inline constexpr size_t kMergeRound = 6;
inline constexpr size_t kCollapseRound = 160;

// Evaluations after which the solver looks for entries that no call leads to any more. It waits
// longer as the table grows, so that looking stays a small part of the work.
inline constexpr size_t kEvaluationsPerSweep = 100;

// Predicates that no call reaches become entries a level at a time, the callers first. Each round
// looks at all predicates, so from this level on the rest are taken at once.
inline constexpr size_t kUnreachedLevels = 64;

// Rounds of plain joins granted to the clauses that are asserted. Each solves their users again.
inline constexpr size_t kAssertRounds = 2;

// Rounds of plain joins granted to a result that is not known to depend on itself.
inline constexpr size_t kAcyclicRounds = 6;

// With success_policy(over), how often an answer that other modules have used may shrink. Between
// modules that call each other, it might do so for ever.
inline constexpr size_t kRefinements = 12;

// How far the arity of a predicate may be from that of an undefined one, to be named in its place.
inline constexpr unsigned kNearArities = 4;

// The heads of a predicate are compared pairwise, to this depth, unless there are more of them.
inline constexpr size_t kComparedClauses = 200;
inline constexpr size_t kComparedDepth = 3;

// A module that lacks so many predicates is written to find them in `user`.
inline constexpr size_t kInheritedNames = 4;

// Where so many predicates are called outside a module that does not export them, and there is
// unread code, that code exports them.
inline constexpr size_t kLateExports = 8;

// Calls that are followed to learn why one has no success, and those that a message lists.
inline constexpr size_t kCauseDepth = 100;
inline constexpr size_t kCauseProbes = 100;
inline constexpr size_t kExplainedCalls = 6;

// Evidence from the text. Where one of these bites, a slip may go unreported.

// A clause of more subterms is data, and no checker compares its parts.
inline constexpr size_t kOutlineParts = 4000;
// A predicate of more clauses is a table that a program has made, so its names are not misspelt.
inline constexpr size_t kWrittenClauses = 3000;
// One search for the terms that a term may meet: its steps, the calls that it returns through, and
// the constructors that it carries the term in.
inline constexpr size_t kFlowSteps = 4000;
inline constexpr size_t kFlowCalls = 8;
inline constexpr size_t kFlowNesting = 6;
// The arguments whose options are kept once they have been searched for.
inline constexpr size_t kRememberedOptionLists = 512;
// The clauses of a predicate, and the calls from there, that tell what an argument is for.
inline constexpr size_t kProfiledClauses = 48;
inline constexpr size_t kProfileDepth = 3;
// Only so many arguments of a call are compared with each other.
inline constexpr size_t kComparedArguments = 16;
// What is done so many times as often as its alternative is the habit of a project.
inline constexpr size_t kHabit = 5;
// So many clauses that agree show what one more was meant to do.
inline constexpr size_t kCopies = 2;
// A longer name is not held against others.
inline constexpr size_t kSpeltLength = 48;

// The ways of selecting a delayed goal that are kept apart, and the parts of a condition of when/2
// that are looked at. Beyond either, the goal counts as one that may be blocked.
inline constexpr size_t kTriggers = 16;
inline constexpr size_t kConditionSteps = 64;

// Diagnosis. The instances of one parametric declaration that clauses are checked against; further
// calls get its most general one. And the uses that are suggested for one predicate.
inline constexpr size_t kInstances = 24;
inline constexpr size_t kSuggestedUses = 4;
// Parts into which a call is split to see whether several uses cover it together.
inline constexpr size_t kCoverSteps = 2000;
// More separate integers than this in a declared type are a range of values, not constructors.
inline constexpr size_t kConstructorIntegers = 8;

// Terms and types of earlier versions that any session may hold, beyond as many as its first had.
inline constexpr size_t kSessionSlack = 2'000'000;
// A larger cache file, or a functor of more arguments, is not believed.
inline constexpr size_t kCacheBytes = size_t{1} << 30U;
inline constexpr size_t kCachedArity = size_t{1} << 24U;

// Goals between two looks at whether a proof or a second solution has used up its budget.
inline constexpr size_t kGoalsPerPoll = 256;

// Small steps, such as a new term or a meet, between two looks at whether the user has interrupted.
inline constexpr size_t kBeatsPerListening = 1024;
// Such steps for which an interrupt waits for a point at which the session loses nothing.
inline constexpr size_t kPatientBeats = 200'000;

// ---- Backward analysis. Where one of these bites, a signature admits fewer calls.

// Disjuncts of one type constraint. The least general are dropped.
inline constexpr size_t kDisjuncts = 16;
// Rewriting steps of one backward unification, for each disjunct.
inline constexpr size_t kRewrites = 256;
// The k of depth-k abstraction: a type has no compound terms at this distance from its root.
inline constexpr size_t kDemandDepth = 7;
// Changes of one pre-condition, after which it may only lose disjuncts.
inline constexpr size_t kDemandRounds = 10;
// Post-conditions that are demanded of one procedure, and subsets of its clauses that calls select.
inline constexpr size_t kPostconditions = 48;
inline constexpr size_t kSelections = 32;
// Goals that one clause may take, beyond those written in it. Conditions are taken more than once.
inline constexpr size_t kBackwardGoals = 4000;
// A predicate is copied for a closure of so many symbols, so many times over, and so often in all.
inline constexpr size_t kClosureSize = 200;
inline constexpr size_t kSpecialisationDepth = 6;
inline constexpr size_t kSpecialisations = 20000;
// Calls that are followed to see whether an argument ends up being called.
inline constexpr size_t kClosureDistance = 8;
// Classes of terms that a caller takes over from a callee, and that one inferred type rule has.
inline constexpr size_t kImportedShapes = 24;
inline constexpr size_t kRecursiveShapes = 12;
// Constructors of one inferred type rule, and how deep a term is looked at for them.
inline constexpr size_t kShapeConstructors = 64;
inline constexpr size_t kShapeDepth = 6;
// Steps after a choice that are copied into its branches.
inline constexpr size_t kMovedSteps = 4;
// Steps after its unification within which an equation is restated.
inline constexpr size_t kRecallDistance = 48;
// Clauses up to which forward analysis is asked for the types of trees.
inline constexpr size_t kForwardRuleClauses = 2000;

// library(pltypes/domain).

// The disjuncts that a DVT operation may have in hand. More raise a resource error.
inline constexpr size_t kExactDisjuncts = 10'000;
// The work of deciding one implication. More raises a resource error.
inline constexpr size_t kEntailmentSteps = 200'000'000;
// The terms and states that a thread keeps for later operations, and the bytes of the handles that
// it works on, before it starts afresh. They bound memory and do not affect results.
inline constexpr size_t kHandleStoreNodes = 50'000;
inline constexpr size_t kHandleStoreTraffic = 2'000'000;

// Characters of a number that is read. SWI-Prolog takes quadratic time, a twentieth of a second
// here.
inline constexpr size_t kNumberLength = 50'000;

// Bytes that are left to SWI-Prolog under a limit on memory: at the least; for each item so far, as
// its tables of atoms and clauses double; and for each character of a file, which may be held wide
// and is copied for reading.
inline constexpr size_t kMemoryReserve = size_t{24} << 20U;
inline constexpr size_t kMemoryPerItem = 256;
inline constexpr size_t kMemoryPerCharacter = 8;

}  // namespace pltypes
