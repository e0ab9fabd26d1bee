#include "diagnose/influence.h"

#include <algorithm>
#include <numeric>

namespace pltypes {
namespace {

bool holds_term(const Terms& terms, TermId whole, TermId wanted) {
  bool found = false;
  for_subterms(terms, whole, [&](TermId part) {
    found = found || part == wanted;
    return !found;
  });
  return found;
}

// The goals that run on the way to a site, and the outermost goal around it that is no control.
struct Approach {
  std::vector<TermId> before;
  TermId goal;
};

Approach approach(const Terms& terms, CompiledGoal::Goals goals, TermId site) {
  using Goal = CompiledGoal;
  Approach way{{}, site};
  for (bool is_choice = false;;) {
    const auto around = std::find_if(goals.begin(), goals.end() - 1, [&](const Goal& goal) {
      return holds_term(terms, goal.written, site);
    });
    for (const Goal& earlier : std::span(goals.begin(), around)) {
      if (is_choice) {
        if (earlier.is<Goal::Conditional>()) way.before.push_back(earlier.parts()[0].written);
      } else {
        std::ranges::copy(conjuncts(terms, earlier.written), std::back_inserter(way.before));
      }
    }
    way.goal = around->written;
    if (!around->is<Goal::Conjunction, Goal::Choice, Goal::Conditional, Goal::Negation>())
      return way;
    is_choice = around->is<Goal::Choice>();
    goals = around->parts();
  }
}

}  // namespace

Influence::Influence(const Terms& terms, const Clause& clause, std::optional<TermId> site,
                     FunctorId target, const std::function<bool(TermId)>& is_insulating)
    : terms_(terms), clause_(clause), parents_(clause.variables) {
  std::iota(parents_.begin(), parents_.end(), 0);
  Approach way{{}, clause.body};
  if (site == clause.head) {
    way = {written_goals(clause), clause.head};
  } else if (site && !clause.is_fact()) {
    way = approach(terms, clause.goals, *site);
  }
  for (const TermId goal : way.before) {
    if (!is_insulating(goal)) add_unit(goal);
  }
  if (way.goal == site && callable_functor(terms, way.goal) == target) {
    for (const TermId arg : terms.args(way.goal)) arguments_.push_back(classes_of(arg));
  } else {
    arguments_.assign(terms.symbols().arity(target), {root(add_unit(way.goal))});
  }
}

bool Influence::flows(std::optional<TermId> source, size_t argument) {
  if (!source) return true;
  std::vector<size_t> classes;
  if (source == clause_.head) {
    classes = classes_of(*source);
  } else if (const auto unit = units_.find(*source); unit != units_.end()) {
    classes = {root(unit->second)};
  }
  return std::ranges::find_first_of(classes, arguments_[argument]) != classes.end();
}

// Within a unit, anything may influence anything.
size_t Influence::add_unit(TermId goal) {
  const size_t unit = parents_.size();
  parents_.push_back(unit);
  for_subterms(terms_, goal, [&](TermId part) {
    units_[part] = unit;
    if (terms_.kind(part) == TermKind::variable) parents_[root(terms_.variable(part))] = unit;
    return true;
  });
  return unit;
}

std::vector<size_t> Influence::classes_of(TermId term) {
  std::vector<size_t> classes;
  for_subterms(terms_, term, [&](TermId part) {
    if (terms_.kind(part) == TermKind::variable) classes.push_back(root(terms_.variable(part)));
    return !terms_.is_ground(part);
  });
  return classes;
}

size_t Influence::root(size_t node) {
  while (parents_[node] != node) node = parents_[node] = parents_[parents_[node]];
  return node;
}

}  // namespace pltypes
