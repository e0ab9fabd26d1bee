// The foreign predicates of library(pltypes/session/native).
#include "swi/exporter.h"
#include "swi/job.h"

namespace pltypes {
namespace {

std::string_view name_of(term_t atom) {
  char* text = nullptr;
  check(PL_get_chars(atom, &text, CVT_ATOM | CVT_EXCEPTION | REP_UTF8 | BUF_STACK));
  return text;
}

Analysis::Options options_of(term_t pairs) {
  Analysis::Options options;
  const term_t rest = PL_copy_term_ref(pairs);
  const term_t pair = new_term();
  const term_t name = new_term();
  const term_t value = new_term();
  while (PL_get_list(rest, pair, rest) != 0) {
    check(PL_get_arg(1, pair, name));
    check(PL_get_arg(2, pair, value));
    options.set(name_of(name), name_of(value));
  }
  return options;
}

}  // namespace

PREDICATE(new_analysis, 2) {
  return guarded([&] { check(PL_unify_int64(PL_A2.C_, add_job(options_of(PL_A1.C_)))); });
}

PREDICATE(analysis_destroy, 1) {
  return guarded([&] { remove_job(number_of(PL_A1.C_)); });
}

PREDICATE(add_item, 2) {
  return with_job(PL_A1.C_, [&](Job& job) {
    const Importer::Copy item = job.importer.copy(PL_A2.C_);
    job.analysis.add(item.term, item.variables);
    ++job.items;
  });
}

PREDICATE(analysis_wanted, 2) {
  return with_job(PL_A1.C_,
                  [&](Job& job) { unify_list(PL_A2.C_, job.analysis, job.analysis.wanted()); });
}

PREDICATE(analysis_solve, 2) {
  return with_job(PL_A1.C_,
                  [&](Job& job) { unify_list(PL_A2.C_, job.analysis, job.analysis.solve()); });
}

}  // namespace pltypes
