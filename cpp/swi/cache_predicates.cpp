// The foreign predicates for the cache. They are documented in library(pltypes/session/native).
#include "swi/job.h"

namespace pltypes {
namespace {

std::string utf8_of(term_t text) {
  size_t length = 0;
  char* bytes = nullptr;
  check(PL_get_nchars(text, &length, &bytes,
                      CVT_ATOM | CVT_STRING | REP_UTF8 | CVT_EXCEPTION | BUF_DISCARDABLE));
  return {bytes, length};
}

void unify_digest(term_t target, std::optional<uint64_t> digest) {
  check(digest ? PL_unify_int64(target, static_cast<int64_t>(*digest))
               : PL_unify_atom_chars(target, "none"));
}

void unify_text(term_t target, std::optional<std::string_view> text) {
  check(text ? PL_unify_chars(target, PL_STRING | REP_UTF8, text->size(), text->data())
             : PL_unify_atom_chars(target, "none"));
}

}  // namespace

PREDICATE(file_digest, 2) {
  return guarded([&] { unify_digest(PL_A2.C_, Session::file_digest(path_of(PL_A1.C_))); });
}

PREDICATE(analysis_restore, 4) {
  return with_job(PL_A1.C_, [&](Job& job) {
    unify_text(PL_A4.C_, job.session.restore(path_of(PL_A2.C_), utf8_of(PL_A3.C_)));
  });
}

PREDICATE(analysis_save, 5) {
  return with_job(PL_A1.C_, [&](Job& job) {
    unify_text(PL_A5.C_, job.session.save(path_of(PL_A2.C_), utf8_of(PL_A3.C_), utf8_of(PL_A4.C_)));
  });
}

}  // namespace pltypes
