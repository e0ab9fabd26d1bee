// Every limit of the type domain. Each counts size or work, never time, so that results repeat.
#pragma once

#include <cstddef>

namespace pltypes {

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
// What fits in one line of a message.
inline constexpr size_t kSketchAlternatives = 5;
inline constexpr size_t kSketchSize = 16;

}  // namespace pltypes
