// The strongly connected components of a directed graph.
#pragma once

#include <cstdint>
#include <vector>

namespace pltypes {

// The successors of each vertex.
using Graph = std::vector<std::vector<uint32_t>>;

Graph reversed(const Graph& graph);

// The vertices of each component. No edge leads to an earlier component.
std::vector<std::vector<uint32_t>> components_of(const Graph& graph);

// Marks all the vertices that a marked one leads to.
void spread_marks(const Graph& graph, std::vector<bool>& marks);

}  // namespace pltypes
