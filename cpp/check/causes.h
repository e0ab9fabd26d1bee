// Why a call has no success: by design, because it raises, or because it fails.
#pragma once

#include <unordered_map>

#include "check/survey.h"

namespace pltypes {

struct Fate {
  enum class Kind : uint8_t {
    fails,
    raises,
    deliberate,  // It throws, halts or ends in `fail`.
    loops,       // It goes on for ever.
    descends     // It recurses on a smaller term, and so fails if nothing else succeeds.
  };
  Kind kind = Kind::fails;
  std::string_view code{};  // Of what it raises.
};

class Causes {
 public:
  Causes(Context& context, Solution& solver, Survey& survey)
      : context_(context), solver_(solver), survey_(survey) {}

  // Each question has a budget of its own, so that no answer depends on the others.
  Fate fate_of(const std::vector<Stop>& stops);
  // Whether all the clauses are `=>` rules and none applies.
  bool lacks_rule(EntryId id);

 private:
  Fate fate_of(const std::vector<Stop>& stops, size_t depth);
  Fate fate_of(const Stop& stop, size_t depth);
  Fate fate_of(EntryId id, size_t depth);
  bool has_exit(EntryId id);

  Context& context_;
  Solution& solver_;
  Survey& survey_;
  size_t probes_ = 0;
  std::unordered_map<EntryId, std::optional<Fate>> fates_;  // Empty while it is being found.
};

}  // namespace pltypes
