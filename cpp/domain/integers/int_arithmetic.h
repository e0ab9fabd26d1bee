// Prolog's integer functions on sets: each result holds at least every value that the function
// takes on members of its operands. Small sets give exact results.
#pragma once

#include <span>
#include <string_view>

#include "domain/integers/int_set.h"

namespace pltypes {

// The function of is/2 or #=/2 with this name, where all operands and the result are integers.
// Operands for which it raises give nothing; a function that is not known gives all integers.
IntSet apply_function(std::string_view name, std::span<const IntSet> operands);

// The members of operands[position] that can make the function give a member of `result`, or more.
IntSet invert_function(std::string_view name, std::span<const IntSet> operands, size_t position,
                       const IntSet& result);

enum class Relation : uint8_t { less, at_most, equal, unequal, at_least, greater };
Relation negated(Relation relation);   // Holds where `relation` does not.
Relation mirrored(Relation relation);  // With its sides swapped.

// The members of `left` that stand in the relation to some member of `right`.
IntSet satisfying(const IntSet& left, Relation relation, const IntSet& right);

}  // namespace pltypes
