#include "swi/job.h"

#include <map>
#include <memory>
#include <mutex>
#include <new>
#include <stdexcept>

#include "domain/rulc/too_large.h"

namespace pltypes {
namespace {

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

}  // namespace

int64_t add_job(const Options& options) { return registry().add(std::make_shared<Job>(options)); }

void remove_job(int64_t number) { registry().remove(number); }

bool is_usable(int64_t number) {
  const std::shared_ptr<Job> job = registry().borrow(number);
  if (!job) return false;
  const bool is_bloated = job->session.is_bloated();
  registry().give_back(*job);
  return !is_bloated;
}

// No C++ exception may reach Prolog, which would abort.
bool guarded(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const PlFail&) {
    return false;
  } catch (const std::bad_alloc&) {
    return PL_resource_error("memory") != 0;
  } catch (const TooLarge&) {
    return PL_resource_error("type_size") != 0;
  } catch (const std::exception& error) {
    return raise_internal_error(error.what());
  } catch (...) {
    return raise_internal_error("unknown exception");
  }
}

int64_t number_of(term_t integer) {
  int64_t number = 0;
  check(PL_get_int64_ex(integer, &number));
  return number;
}

bool with_job(term_t handle, const std::function<void(Job&)>& action) {
  return guarded([&] {
    const std::shared_ptr<Job> job = registry().borrow(number_of(handle));
    if (!job) check(PL_existence_error("pltypes_analysis", handle));
    try {
      action(*job);
      job->check_memory();
    } catch (...) {
      if (job->session.recover()) registry().give_back(*job);
      throw;
    }
    registry().give_back(*job);
  });
}

}  // namespace pltypes
