#include "backward/scopes.h"

#include <algorithm>

#include "backward/substitution.h"

namespace pltypes {
namespace {

using Flags = std::vector<bool>;

void add_flags(Flags& all, const Flags& more) {
  for (size_t i = 0; i < all.size(); ++i) all[i] = all[i] || more[i];
}

// `seen` holds the variables that some path to this point may have touched.
void mark_births(Steps& steps, Flags& seen) {
  for (Step& step : steps) {
    for (const uint32_t variable : step.variables) {
      if (!seen[variable]) step.born.push_back(variable);
    }
    for_parts(step, [&](const Steps& part) {
      for_steps(part, [&](const Step& inner) {
        for (const uint32_t variable : inner.variables) {
          if (!seen[variable]) step.born.push_back(variable);
        }
      });
    });
    sort_unique(step.born);

    if (auto* choice = std::get_if<step::Choice>(&step.action)) {
      const Flags before = seen;
      for (Steps& branch : choice->branches) {
        Flags own = before;
        mark_births(branch, own);
        add_flags(seen, own);
      }
    } else if (auto* conditional = std::get_if<step::Conditional>(&step.action)) {
      Flags own = seen;
      mark_births(conditional->condition, own);
      mark_births(conditional->then, own);
      mark_births(conditional->otherwise, seen);
      const Steps& then = conditional->then;
      if (then.empty() || !std::holds_alternative<step::Fail>(then.back().action))
        add_flags(seen, own);
    } else if (auto* collect = std::get_if<step::Collect>(&step.action)) {
      Flags own = seen;
      mark_births(collect->goal, own);
    }
    for (const uint32_t variable : step.variables) seen[variable] = true;
  }
}

// `live` holds the variables that some path from this point may use.
void mark_ends(const Terms& terms, Steps& steps, Flags& live) {
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    if (auto* unify = std::get_if<step::Unify>(&step->action)) {
      const auto [variable, term] = unify->equation;
      unify->variable_ends = !live[variable];
      unify->term_ends = terms.kind(term) == TermKind::variable && !live[terms.variable(term)];
    } else if (auto* choice = std::get_if<step::Choice>(&step->action)) {
      const Flags after = live;
      for (Steps& branch : choice->branches) {
        Flags own = after;
        mark_ends(terms, branch, own);
        add_flags(live, own);
      }
    } else if (auto* conditional = std::get_if<step::Conditional>(&step->action)) {
      Flags own = live;
      mark_ends(terms, conditional->then, own);
      mark_ends(terms, conditional->condition, own);
      mark_ends(terms, conditional->otherwise, live);
      add_flags(live, own);
    } else if (auto* collect = std::get_if<step::Collect>(&step->action)) {
      Flags own(live.size());
      mark_ends(terms, collect->goal, own);
      add_flags(live, own);
    }
    for (const uint32_t variable : step->variables) live[variable] = true;
  }
}

}  // namespace

void mark_scopes(const Terms& terms, Body& body, uint32_t variables) {
  if (body.steps.empty()) return;
  Flags seen(variables);
  for (const uint32_t variable : occurrences(terms, body.head)) seen[variable] = true;
  for (uint32_t variable = 0; variable < variables; ++variable) {
    if (!seen[variable]) body.locals.push_back(variable);
  }
  mark_births(body.steps, seen);
  Flags live(variables);
  mark_ends(terms, body.steps, live);
}

}  // namespace pltypes
