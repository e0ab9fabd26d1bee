// An export or a declaration of a predicate that is not defined, most often under another arity:
//
//   :- det(area/3).
//   area(Shape, Area) :- ...
#include <map>
#include <set>

#include "base/spelling.h"
#include "check/slips/slips.h"

namespace pltypes {
namespace {

// A module that lacks more of its exports gets them from elsewhere, such as foreign code.
constexpr size_t kForgottenExports = 4;

std::optional<PredId> namesake_of(Slips& slips, PredId id) {
  Program& program = slips.program;
  const auto [module, name, arity] = program.name_of(id);
  std::optional<std::tuple<bool, bool, uint32_t, std::string_view, PredId>> best;
  for (const PredId other : program[program[id].module].predicates) {
    if (program[other].clauses.empty()) continue;
    const std::string_view text = std::get<1>(program.name_of(other));
    const uint32_t theirs = program.arity(other);
    if (text != name && (theirs != arity || likeness(text, name) != Likeness::slip)) continue;
    const uint32_t distance =
        2 * (std::max(theirs, arity) - std::min(theirs, arity)) + (theirs < arity ? 1 : 0);
    const auto rank = std::tuple(program[other].exported, text != name, distance, text, other);
    if (!best || rank < *best) best = rank;
  }
  return best ? std::optional(std::get<PredId>(*best)) : std::nullopt;
}

}  // namespace

void check_announcements(Slips& slips) {
  Program& program = slips.program;
  Terms& terms = slips.terms;
  std::set<PredId> reported;
  std::map<ModuleId, std::vector<const Announcement*>> bare;  // That have no namesake.

  for (const Announcement& one : program.announcements) {
    const Predicate& predicate = program[one.predicate];
    const Module& module = program[predicate.module];
    if (program.is_defined(one.predicate) || predicate.imported || module.opaque || !module.read ||
        module.rewritable || !slips.context.mentions.groups().of(predicate.module) ||
        slips.context.effects.may_create(one.predicate) ||
        slips.context.resolver.find(predicate.module, predicate.functor)) {
      continue;
    }
    // A call of it has its own finding.
    if (!slips.usage.uses_of(one.predicate).empty()) continue;
    const std::optional<PredId> meant = namesake_of(slips, one.predicate);
    const bool is_export = slips.symbols.text(one.kind) == "export";
    const bool is_all_read = slips.context.mentions.unread_in(predicate.module).empty() &&
                             module.announced_names.empty();
    if ((!meant && !(is_export && is_all_read)) || !reported.insert(one.predicate).second) continue;
    if (meant) {
      slips.report("probably_undefined", one.span,
                   terms.make("announced", {terms.make_constant(one.kind),
                                            slips.name(one.predicate), slips.name(*meant)}));
    } else {
      bare[predicate.module].push_back(&one);
    }
  }
  for (const auto& [module, exports] : bare) {
    if (exports.size() > kForgottenExports) continue;
    for (const Announcement* one : exports) {
      slips.report(
          "probably_undefined", one->span,
          terms.make("announced", {terms.make_constant(one->kind), slips.name(one->predicate)}));
    }
  }
}

}  // namespace pltypes
