// Prolog's integer functions on intervals.
#pragma once

#include "domain/integers/int_functions.h"
#include "domain/integers/int_set.h"

namespace pltypes {

// At least the values of the function on the intervals. A unary function ignores `b`.
IntSet bound_function(Function function, const Interval& a, const Interval& b);

}  // namespace pltypes
