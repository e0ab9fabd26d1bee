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

uint64_t digest_in(term_t integer) { return static_cast<uint64_t>(number_of(integer)); }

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
  return guarded([&] { unify_digest(PL_A2.C_, Analysis::file_digest(path_of(PL_A1.C_))); });
}

PREDICATE(cache_open, 4) {
  return with_job(PL_A1.C_, [&](Job& job) {
    unify_digest(PL_A4.C_, job.analysis.open_cache(path_of(PL_A2.C_), utf8_of(PL_A3.C_)));
  });
}

PREDICATE(cache_piece, 3) {
  return with_job(PL_A1.C_,
                  [&](Job& job) { unify_text(PL_A3.C_, job.analysis.piece(digest_in(PL_A2.C_))); });
}

PREDICATE(cache_add, 3) {
  return with_job(PL_A1.C_, [&](Job& job) {
    unify_digest(PL_A3.C_, job.analysis.add_piece(utf8_of(PL_A2.C_)));
  });
}

PREDICATE(cache_keep, 2) {
  return with_job(PL_A1.C_, [&](Job& job) { job.analysis.keep_piece(digest_in(PL_A2.C_)); });
}

PREDICATE(cache_save, 4) {
  return with_job(PL_A1.C_, [&](Job& job) {
    unify_text(PL_A4.C_, job.analysis.save_cache(path_of(PL_A2.C_), digest_in(PL_A3.C_)));
  });
}

PREDICATE(tape_start, 1) {
  return with_job(PL_A1.C_, [&](Job& job) { job.analysis.start_tape(); });
}

PREDICATE(tape_end, 2) {
  return with_job(PL_A1.C_, [&](Job& job) { unify_digest(PL_A2.C_, job.analysis.end_tape()); });
}

PREDICATE(tape_play, 2) {
  return with_job(PL_A1.C_,
                  [&](Job& job) { check(job.analysis.play_tape(digest_in(PL_A2.C_)) ? 1 : 0); });
}

}  // namespace pltypes
