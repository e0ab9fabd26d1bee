// Lets any loop of the core be interrupted, at the cost of a count.
#pragma once

#include <cstddef>
#include <functional>
#include <utility>

#include "budgets.h"

namespace pltypes {

class Heartbeat {
 public:
  // The listener is called now and then. If it throws, the analysis can only be destroyed.
  void listen(std::function<void()> listener) { listener_ = std::move(listener); }

  // Marks a small step of work. No destructor may call it.
  void beat() {
    if (++beats_ % kBeatsPerListening == 0 && listener_) listener_();
  }
  [[nodiscard]] size_t beats() const { return beats_; }

 private:
  size_t beats_ = 0;
  std::function<void()> listener_;
};

}  // namespace pltypes
