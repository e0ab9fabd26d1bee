#include <set>

#include "check/checkers.h"

namespace pltypes {
namespace {

// Whether nothing that was not read, and nothing that the program does, could define it.
bool is_surely_undefined(Context& context, const Clause& caller, PredId id) {
  const Predicate& predicate = context.program[id];
  const Module& module = context.program[predicate.module];
  const bool is_foreign_to_caller = predicate.module != caller.module;
  if (caller.conditional || (is_foreign_to_caller && predicate.module == context.program.user()) ||
      (is_foreign_to_caller && !module.in_sources && !predicate.exported && module.is_library)) {
    return false;
  }
  return !context.resolver.is_opaque(predicate.module) && !context.effects.may_create(id) &&
         !context.mentions.is_probed(id) && !context.mentions.is_named_by_unread_code(id) &&
         !context.mentions.loads_code(predicate.module) &&
         !context.mentions.loads_code(context.program.user());
}

// The arities with which the name of an undefined predicate does exist.
std::string other_arities(Context& context, PredId id) {
  const Predicate& predicate = context.program[id];
  const ConstId name = context.symbols.name(predicate.functor);
  std::string arities;
  for (uint32_t arity = 0; arity < context.program.arity(id) + 4; ++arity) {
    const auto other =
        context.resolver.find(predicate.module, context.symbols.functor(name, arity));
    if (other && context.program.is_defined(*other)) {
      arities += (arities.empty() ? "" : " ") + std::to_string(arity);
    }
  }
  return arities;
}

}  // namespace

void check_remarks(const Evidence& evidence) {
  Context& context = evidence.context;
  std::set<std::pair<ModuleId, std::string>> static_predicates;
  std::set<std::pair<FileId, PredId>> undefined;
  for (const auto& [goal, site] : evidence.survey.sites()) {
    if (site.remarks.empty()) continue;
    Problem remark = site.remarks.front();
    const bool is_raised = remark.code != "malformed_error" && remark.code != "never_selected";
    if (is_raised && !site.is_uncaught) continue;
    // What depends on the terms at hand needs a run that surely gets here. If the goal does not
    // even succeed, it is for check_failures().
    const bool is_about_terms = remark.code == "instantiation_error" || remark.code == "type_error";
    if (is_about_terms && (!site.is_unshielded || !site.succeeds)) continue;
    if (remark.reason == "undefined" && remark.predicate) {
      if (!is_surely_undefined(context, context.program[site.clause], *remark.predicate)) continue;
      const Clause& clause = context.program[site.clause];
      if (!undefined.emplace(clause.file, *remark.predicate).second) continue;
      remark.text = other_arities(context, *remark.predicate);
      if (clause.is_grammar_rule) remark.reason = "undefined_in_rule";
    }
    // One missing declaration is one finding.
    const ModuleId module = context.program[site.clause].module;
    if (remark.reason == "static" && !static_predicates.emplace(module, remark.text).second)
      continue;
    evidence.explainer.report_problem({site.clause, goal}, site.first_entry, remark);
  }
}

}  // namespace pltypes
