// The foreign predicates of library(pltypes/native).
#include <map>
#include <memory>
#include <mutex>
#include <new>
#include <stdexcept>

#include "swi/exporter.h"
#include "swi/importer.h"

namespace pltypes {
namespace {

struct Job {
  explicit Job(const Analysis::Options& options)
      : analysis(options, [] { check(PL_handle_signals() >= 0 ? 1 : 0); }) {}

  Analysis analysis;
  Importer importer{analysis};
  bool is_usable = true;  // Not while it is in use, nor after an exception has cut it short.
};

// Prolog knows an analysis by a number that is never given out again, so a stale one is harmless.
class Registry {
 public:
  int64_t add(std::shared_ptr<Job> job) {
    const std::lock_guard<std::mutex> lock(mutex_);
    jobs_.emplace(++last_, std::move(job));
    return last_;
  }

  void remove(int64_t number) {
    const std::lock_guard<std::mutex> lock(mutex_);
    jobs_.erase(number);
  }

  std::shared_ptr<Job> borrow(int64_t number) {
    const std::lock_guard<std::mutex> lock(mutex_);
    const auto found = jobs_.find(number);
    if (found == jobs_.end() || !found->second->is_usable) return nullptr;
    found->second->is_usable = false;
    return found->second;
  }

  void give_back(Job& job) {
    const std::lock_guard<std::mutex> lock(mutex_);
    job.is_usable = true;
  }

 private:
  std::mutex mutex_;
  std::map<int64_t, std::shared_ptr<Job>> jobs_;
  int64_t last_ = 0;
};

// Never destroyed: at exit, Prolog may be gone before it.
Registry& registry() {
  static Registry& jobs = *new Registry;
  return jobs;
}

bool raise_internal_error(const char* what) {
  const term_t error = PL_new_term_ref();
  return error != 0 &&
         PL_unify_term(error, PL_FUNCTOR_CHARS, "error", 2, PL_FUNCTOR_CHARS, "system_error", 1,
                       PL_UTF8_STRING, what, PL_VARIABLE) != 0 &&
         PL_raise_exception(error) != 0;
}

// No C++ exception may reach Prolog, which would abort.
template <typename Action>
bool guarded(Action action) {
  try {
    action();
    return true;
  } catch (const PlFail&) {
    return false;
  } catch (const std::bad_alloc&) {
    return PL_resource_error("memory") != 0;
  } catch (const std::exception& error) {
    return raise_internal_error(error.what());
  } catch (...) {
    return raise_internal_error("unknown exception");
  }
}

int64_t number_of(term_t handle) {
  int64_t number = 0;
  check(PL_get_int64_ex(handle, &number));
  return number;
}

template <typename Action>
bool with_job(term_t handle, Action action) {
  return guarded([&] {
    const std::shared_ptr<Job> job = registry().borrow(number_of(handle));
    if (!job) check(PL_existence_error("pltypes_analysis", handle));
    action(*job);
    registry().give_back(*job);
  });
}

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
}  // namespace pltypes

using pltypes::check;
using pltypes::Job;

PREDICATE(new_analysis, 2) {
  return pltypes::guarded([&] {
    const auto job = std::make_shared<Job>(pltypes::options_of(PL_A1.C_));
    check(PL_unify_int64(PL_A2.C_, pltypes::registry().add(job)));
  });
}

PREDICATE(analysis_destroy, 1) {
  return pltypes::guarded([&] { pltypes::registry().remove(pltypes::number_of(PL_A1.C_)); });
}

PREDICATE(add_item, 2) {
  return pltypes::with_job(PL_A1.C_, [&](Job& job) {
    if (PL_is_acyclic(PL_A2.C_) == 0) check(PL_type_error("acyclic_term", PL_A2.C_));
    job.importer.add(PL_A2.C_);
  });
}

PREDICATE(analysis_wanted, 2) {
  return pltypes::with_job(PL_A1.C_, [&](Job& job) {
    pltypes::unify_list(PL_A2.C_, job.analysis, job.analysis.wanted());
  });
}

PREDICATE(analysis_solve, 2) {
  return pltypes::with_job(PL_A1.C_, [&](Job& job) {
    pltypes::unify_list(PL_A2.C_, job.analysis, job.analysis.solve());
  });
}
