// Declared success types that hold constructors which their predicate never gives. Such a program
// is correct, so no prefix shows it (paper 2, example 4.7.2); the inferred types do.
#pragma once

#include <vector>

#include "check/checkers.h"
#include "diagnose/specification.h"

namespace pltypes {

struct Omission {
  Span declaration;
  size_t argument;
  TypeId declared;
  TypeId inferred;
  TypeId absent;  // The constructors, with `any` for their arguments.
};

// At most one for each use of the predicate.
std::vector<Omission> find_omissions(const Evidence& evidence, Specification& specification,
                                     PredId id);

}  // namespace pltypes
