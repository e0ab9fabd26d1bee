// Keeps a process with a limit on its memory from reaching it. SWI-Prolog aborts if it cannot store
// a clause or an atom, while the core can give up in good order.
#pragma once

#include <cstddef>

namespace pltypes {

class MemoryGuard {
 public:
  MemoryGuard();

  // Throws std::bad_alloc unless there is room for a reserve, and for `bytes` more.
  void require(size_t bytes) const;

 private:
  bool is_limited_;
};

}  // namespace pltypes
