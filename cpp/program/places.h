// Places in the sources, as the terms that results name them by.
#pragma once

#include "program/program.h"

namespace pltypes {

inline TermId span_term(Terms& terms, Span span) {
  return terms.make("span", {terms.make_integer(span.file), terms.make_integer(span.extent.from),
                             terms.make_integer(span.extent.to)});
}

// The span of the first head that the sources have for the predicate, or `none`.
inline TermId first_head(Terms& terms, Program& program, PredId predicate) {
  for (const ClauseId id : program[predicate].clauses) {
    const Clause& clause = program[id];
    if (clause.in_sources) return span_term(terms, {clause.file, terms.extent(clause.head)});
  }
  return terms.make("none");
}

}  // namespace pltypes
