// What is wrong with the arguments of a built-in that shows in their terms but not in their types.
#pragma once

#include "walk/walk.h"

namespace pltypes {

void remark_on_arguments(Walk& walk, const Goal& goal);

}  // namespace pltypes
