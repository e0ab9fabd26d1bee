// An analysis as Prolog holds it, and the guard that keeps C++ exceptions from Prolog.
#pragma once

#include <functional>

#include "analysis/analysis.h"
#include "budgets.h"
#include "swi/importer.h"
#include "swi/memory.h"

namespace pltypes {

struct Job {
  explicit Job(const Analysis::Options& options)
      : analysis(options, [this] {
          heed_signals();
          check_memory();
        }) {}

  void check_memory() const { memory.require(items * kMemoryPerItem); }

  MemoryGuard memory;
  size_t items = 0;
  Analysis analysis;
  Importer importer{analysis};
  bool is_usable = true;  // Not while it is in use, nor after an exception has cut it short.
};

// Prolog knows a job by a number that is never given out again, so a stale one is harmless.
int64_t add_job(const Analysis::Options& options);
void remove_job(int64_t number);

// These two give what a foreign predicate is to return.
bool guarded(const std::function<void()>& action);
bool with_job(term_t handle, const std::function<void(Job&)>& action);

int64_t number_of(term_t integer);

}  // namespace pltypes
