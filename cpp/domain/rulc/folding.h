// Makes a type recursive where it grows: the shortening of paper 1, section 4.5.
#pragma once

#include "domain/rulc/types.h"

namespace pltypes {

// A type that includes `newer`, in which states that differ from their counterparts in `older`
// are merged into like ancestors. The rung is `shorten` or `merge`.
TypeId fold(Types& types, TypeId older, TypeId newer, Rung rung);

}  // namespace pltypes
