// What a session holds, which its header keeps from the bridge.
#pragma once

#include "session/analysis.h"
#include "session/items.h"
#include "session/session.h"

namespace pltypes {

struct Session::State {
  explicit State(const Options& options) : memory(options) {}

  // That of the items as they are now.
  Analysis& analysis();

  Memory memory;
  Sections sections{{0, {}}};
  uint64_t section = 0;                // That gets the next item.
  std::unique_ptr<Analysis> current;   // Unless items have been taken back.
  Resolver::Requests answered;         // What the reader has been asked for.
  std::optional<size_t> initial_size;  // After the first results.
};

}  // namespace pltypes
