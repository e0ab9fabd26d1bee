#include "swi/memory.h"

#include <sys/mman.h>
#include <sys/resource.h>

#include <new>

#include "budgets.h"

namespace pltypes {
namespace {

bool has_limit(int resource) {
  rlimit limit{};
  return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}

}  // namespace

MemoryGuard::MemoryGuard() : is_limited_(has_limit(RLIMIT_AS) || has_limit(RLIMIT_DATA)) {}

// The pages are never touched, so this costs no more than the two system calls.
void MemoryGuard::require(size_t bytes) const {
  if (!is_limited_) return;
  const size_t size = bytes + kMemoryReserve;
  void* const room = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                          MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (room == MAP_FAILED) throw std::bad_alloc();
  munmap(room, size);
}

}  // namespace pltypes
