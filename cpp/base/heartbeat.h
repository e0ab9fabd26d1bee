// Lets any loop of the core be interrupted, at the cost of a count.
#pragma once

#include <cstddef>
#include <exception>
#include <functional>
#include <utility>

#include "budgets.h"

namespace pltypes {

class Heartbeat {
 public:
  // The listener is called now and then. If it is `patient`, what it throws is held back until the
  // next pause(), or for a short while if none comes.
  void listen(std::function<void()> listener, bool is_patient = false) {
    listener_ = std::move(listener);
    is_patient_ = is_patient;
  }

  // Marks a small step of work. If this throws, the work in hand is damaged. No destructor may call
  // it.
  void beat() {
    if (++beats_ % kBeatsPerListening == 0 && listener_) consult();
  }
  // Marks a step at which work can be dropped without harm.
  void pause() {
    beat();
    if (!held_) return;
    has_paused_ = true;
    std::rethrow_exception(std::exchange(held_, nullptr));
  }
  // After an exception: whether it came from pause().
  bool has_ended_cleanly() {
    held_ = nullptr;
    return std::exchange(has_paused_, false);
  }
  [[nodiscard]] size_t beats() const { return beats_; }

 private:
  [[gnu::noinline]] void consult() {
    if (held_) {
      if (beats_ > deadline_) std::rethrow_exception(std::exchange(held_, nullptr));
      return;
    }
    try {
      listener_();
    } catch (...) {
      if (!is_patient_) throw;
      held_ = std::current_exception();
      deadline_ = beats_ + kPatientBeats;
    }
  }

  size_t beats_ = 0;
  size_t deadline_ = 0;
  bool is_patient_ = false;
  bool has_paused_ = false;
  std::exception_ptr held_;
  std::function<void()> listener_;
};

}  // namespace pltypes
