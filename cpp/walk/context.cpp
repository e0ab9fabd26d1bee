#include "walk/context.h"

#include "walk/store.h"

namespace pltypes {

Context::Context(Universe& lasting) : universe(lasting) {}

Context::~Context() = default;

void Context::forget_effects() {
  std::destroy_at(&effects);
  std::construct_at(&effects, program, mentions, graph, types, universe.has_defined_types);
  hidden = {};
  assigned = {};
}

}  // namespace pltypes
