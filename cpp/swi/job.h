// A session as Prolog holds it, and the guard that keeps C++ exceptions from Prolog.
#pragma once

#include <functional>

#include "budgets.h"
#include "session/session.h"
#include "swi/importer.h"
#include "swi/memory.h"

namespace pltypes {

struct Job {
  explicit Job(const Options& options)
      : session(options, [this] {
          heed_signals();
          check_memory();
        }) {}

  void check_memory() const { memory.require(items * kMemoryPerItem); }

  MemoryGuard memory;
  size_t items = 0;
  Session session;
  Importer importer{session};
  bool is_usable = true;  // Not while it is in use, nor after an exception has damaged it.
};

// Prolog knows a job by a number that is never given out again, so a stale one is harmless.
int64_t add_job(const Options& options);
void remove_job(int64_t number);
// Whether it is worth going on with.
bool is_usable(int64_t number);

// These two give what a foreign predicate is to return.
bool guarded(const std::function<void()>& action);
bool with_job(term_t handle, const std::function<void(Job&)>& action);

int64_t number_of(term_t integer);

}  // namespace pltypes
