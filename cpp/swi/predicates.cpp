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

Options options_of(term_t pairs) {
  Options options;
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
    job.session.add(item.term, item.variables);
    ++job.items;
  });
}

PREDICATE(analysis_section, 2) {
  return with_job(PL_A1.C_, [&](Job& job) { job.session.open_section(number_of(PL_A2.C_)); });
}

PREDICATE(analysis_clear, 1) {
  return with_job(PL_A1.C_, [&](Job& job) {
    job.session.clear();
    job.items = 0;
  });
}

PREDICATE(analysis_is_fit, 1) {
  bool is_fit = false;
  return guarded([&] { is_fit = is_usable(number_of(PL_A1.C_)); }) && is_fit;
}

PREDICATE(analysis_types_at, 5) {
  return with_job(PL_A1.C_, [&](Job& job) {
    const auto number = [](term_t term) { return static_cast<uint32_t>(number_of(term)); };
    unify_list(PL_A5.C_, job.session,
               job.session.types_at(number(PL_A2.C_), number(PL_A3.C_), number(PL_A4.C_)));
  });
}

PREDICATE(analysis_wanted, 2) {
  return with_job(PL_A1.C_,
                  [&](Job& job) { unify_list(PL_A2.C_, job.session, job.session.wanted()); });
}

PREDICATE(analysis_solve, 2) {
  return with_job(PL_A1.C_,
                  [&](Job& job) { unify_list(PL_A2.C_, job.session, job.session.solve()); });
}

}  // namespace pltypes
