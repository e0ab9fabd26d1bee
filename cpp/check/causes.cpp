#include "check/causes.h"

#include <algorithm>

#include "budgets.h"

namespace pltypes {
namespace {

// The fate of a choice between two. It raises only if both do, and whatever may be meant, is.
Fate either(const Fate& a, const Fate& b) {
  using enum Fate::Kind;
  for (const Fate::Kind dominant : {deliberate, loops, fails, raises}) {
    if (a.kind == dominant) return a;
    if (b.kind == dominant) return b;
  }
  return a;
}

}  // namespace

bool Causes::lacks_rule(EntryId id) {
  const std::vector<ClauseId>& clauses = context_.program[solver_[id].call.predicate].clauses;
  const std::vector<Path>& paths = survey_.paths_of(id);
  const auto is_rejected = [](const Path& path) {
    return !path.committed &&
           std::all_of(path.stops.begin(), path.stops.end(),
                       [](const Stop& stop) { return stop.cause == Stop::Cause::mismatch; });
  };
  return !clauses.empty() && context_.program[clauses.back()].single_sided &&
         std::all_of(paths.begin(), paths.end(), is_rejected);
}

Fate Causes::fate_of(const std::vector<Stop>& stops) {
  probes_ = 0;
  fates_.clear();
  return fate_of(stops, 0);
}

Fate Causes::fate_of(const std::vector<Stop>& stops, size_t depth) {
  if (stops.empty()) return {};
  Fate fate{Fate::Kind::descends};
  for (const Stop& stop : stops) {
    if (fate.kind != Fate::Kind::deliberate) fate = either(fate, fate_of(stop, depth));
  }
  return fate;
}

Fate Causes::fate_of(const Stop& stop, size_t depth) {
  if (stop.cause == Stop::Cause::error && stop.problem)
    return {Fate::Kind::raises, stop.problem->code};
  if (stop.cause == Stop::Cause::deliberate) return {Fate::Kind::deliberate};
  if (stop.cause == Stop::Cause::mismatch && !stop.call) return {};
  if (stop.call && ++probes_ > kCauseProbes) return {Fate::Kind::deliberate};
  const EntryId callee = stop.call ? solver_.probe(*stop.call) : stop.callee;
  const auto known = fates_.find(callee);
  if (known == fates_.end()) return fate_of(callee, depth + 1);
  return known->second.value_or(Fate{stop.descends ? Fate::Kind::descends : Fate::Kind::loops});
}

Fate Causes::fate_of(EntryId id, size_t depth) {
  if (depth > kCauseDepth) return {Fate::Kind::deliberate};
  fates_[id].reset();
  Fate fate{Fate::Kind::descends};
  if (lacks_rule(id)) {
    fate = {Fate::Kind::raises, "no_matching_rule"};
  } else {
    for (const Path& path : survey_.paths_of(id)) {
      if (fate.kind != Fate::Kind::deliberate) fate = either(fate, fate_of(path.stops, depth));
    }
  }
  // A loop that has a way out which it can never take was not meant to go on for ever.
  if (fate.kind == Fate::Kind::descends || (fate.kind == Fate::Kind::loops && has_exit(id))) {
    fate = {};
  }
  fates_[id] = fate;
  return fate;
}

bool Causes::has_exit(EntryId id) {
  const std::vector<ClauseId>& clauses = context_.program[solver_[id].call.predicate].clauses;
  return std::any_of(clauses.begin(), clauses.end(),
                     [&](ClauseId clause) { return context_.program[clause].is_fact(); });
}

}  // namespace pltypes
