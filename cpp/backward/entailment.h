// Whether one DVT element implies another, also where several disjuncts only cover one together.
#pragma once

#include "domain/dvt/dvt.h"

namespace pltypes {

// It is exact, and throws TooLarge where that takes too long. No type may be kFresh or have a
// dummy.
bool entails(Types& types, const Dvt& premise, const Dvt& conclusion);

}  // namespace pltypes
