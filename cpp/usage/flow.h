// Where a written term may travel, and which other written terms it may be unified with there. The
// search goes by the text alone, in both directions and within a budget, so it proves nothing.
#pragma once

#include <unordered_map>
#include <vector>

#include "usage/usage.h"

namespace pltypes {

// A step from a term to one of its arguments. Position 0 of a list cell is any element of the list.
struct FlowStep {
  FunctorId functor{};
  uint32_t position = 0;
  bool operator==(const FlowStep& other) const = default;
};
inline constexpr FlowStep kElement{FunctorId::cons, 0};
using FlowPath = SmallVector<FlowStep, 6>;  // The last step is the outermost.

struct Meeting {
  std::vector<Occurrence> terms;  // No variables. The nearer come first.
  // An argument of a predicate whose clauses are not followed, and where in it the term lies.
  struct Outlet {
    Occurrence argument;
    FlowPath path;
  };
  std::vector<Outlet> outlets;
  bool is_cut_short = false;  // By its budget.
  bool is_open = false;       // It may get somewhere that the search does not see.
};

class Flow {
 public:
  Flow(Context& context, Usage& usage) : context_(context), usage_(usage) {}

  // What the term, or its subterm at the path, may meet.
  Meeting meeting(Occurrence start, const FlowPath& path = {});
  // The same for an argument of a call, as far as the callee and what that calls are concerned.
  Meeting meeting_in_callee(Occurrence argument, const FlowPath& path = {});
  // The same for what the caller has in an argument, or supplies there to a closure.
  Meeting meeting_at(LiteralSite call, uint32_t position, const FlowPath& path = {});

 private:
  class Search;
  // A place in the arguments of a built-in. A link joins two that hold the same terms.
  struct Port {
    uint32_t position = 0;
    FlowPath path;
    bool operator==(const Port& other) const = default;
  };
  using Links = std::vector<std::pair<Port, Port>>;
  const Links& links_of(PredId id);

  Context& context_;
  Usage& usage_;
  std::unordered_map<PredId, Links> links_;
};

}  // namespace pltypes
