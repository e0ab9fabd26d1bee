// Orders the predicates of the sources by who mentions whom.
#pragma once

#include <vector>

#include "program/call_graph.h"

namespace pltypes {

struct Level {
  std::vector<PredId> members;  // They mention each other.
  size_t level = 0;             // The longest chain of components that leads to it.
};

// The strongly connected components, each before those that it mentions.
std::vector<Level> call_order(Program& program, CallGraph& graph);

// A number for each module, which is lower for one that calls another, cycles aside.
std::vector<uint32_t> module_ranks(Program& program, CallGraph& graph);

}  // namespace pltypes
