// Every limit of the type domain. Each counts size or work, never time, so that results repeat.
#pragma once

#include <cstddef>

namespace pltypes::budget {

// What Types::limit() lets an inferred type keep. A declared type is never cut.

// States that list functors. The cost of a meet or a join is up to the square of this.
inline constexpr size_t states = 128;
// Functors of one state: twice what `evaluable` needs.
inline constexpr size_t functors = 256;
// Constants of one state: enough for a column of a table of facts.
inline constexpr size_t constants = 512;
// Within a recursive type, each new constant costs the solver another round.
inline constexpr size_t recursive_constants = 48;
// Intervals of one state: enough for a class of characters; likewise fewer within recursion.
inline constexpr size_t intervals = 32;
inline constexpr size_t recursive_intervals = 12;
// A fold may bring together states that only the next fold can merge.
inline constexpr size_t folds = 3;

// Widening.

// So many separate integers look like a table. More look like a counter with a stride.
inline constexpr size_t scattered_intervals = 8;
// How far up a state looks for an ancestor to fold into. It keeps folding linear.
inline constexpr size_t fold_distance = 24;
// Lists of lists, and terms like A-B-C, keep their levels apart up to this depth.
inline constexpr size_t nesting = 3;

// One operation. Past these it gives a larger type than it should, and counts a loss.

// Pairs of states in a meet or a join: room for the longest literal list that anyone writes.
inline constexpr size_t product_states = 250'000;
// Members of all the sets of a subset construction, which may be exponentially many.
inline constexpr size_t subset_members = 1'000'000;
// Steps to minimise one cycle, which are quadratic in its length.
inline constexpr size_t refinement_steps = 4'000'000;
// Instances of typedefs in one type, which are endless only if a typedef is not regular.
inline constexpr size_t typedef_instances = 10'000;
// How deep subtract() looks: far enough to take [] and [_] from a list.
inline constexpr size_t subtraction_depth = 3;

// Arithmetic.

// So many combinations of operands are tried one by one, which is exact.
inline constexpr size_t exact_operands = 128;
// So many combinations of intervals are kept apart. With more, the hulls stand in for them.
inline constexpr size_t interval_pairs = 64;
// Larger bounds are given up, since repeated squaring would fill the memory.
inline constexpr size_t integer_bits = 512;

// Writing types.

// A union with more alternatives, or more symbols in all, is easier to read under a name.
inline constexpr size_t inline_alternatives = 6;
inline constexpr size_t inline_union_size = 24;
// Any other type gets a name at this many symbols, which keeps the output linear and shallow.
inline constexpr size_t inline_size = 64;
// What fits in one line of a message.
inline constexpr size_t sketch_alternatives = 5;
inline constexpr size_t sketch_size = 16;

}  // namespace pltypes::budget
