#include <set>

#include "check/checkers.h"

namespace pltypes {

void check_remarks(const Evidence& evidence) {
  Context& context = evidence.context;
  std::set<std::pair<ModuleId, std::string>> static_predicates;
  for (const auto& [place, site] : evidence.survey.sites()) {
    if (site.remarks.empty()) continue;
    const Problem& remark = site.remarks.front();
    if (remark.reason == "undefined") continue;
    if (remark.reason == "static")
      evidence.survey.suspected.insert(context.program[site.clause].predicate);
    const bool is_raised = remark.code != "malformed_error" && remark.code != "never_selected";
    if (is_raised && !site.is_uncaught) continue;
    // What depends on the terms at hand needs a run that surely gets here. If the goal does not
    // even succeed, it is for check_failures().
    const bool is_about_terms = remark.code == "instantiation_error" || remark.code == "type_error";
    if (is_about_terms && (!site.is_unshielded || !site.succeeds)) continue;
    // One missing declaration is one finding.
    const ModuleId module = context.program[site.clause].module;
    if (remark.reason == "static" && !static_predicates.emplace(module, remark.text).second)
      continue;
    evidence.explainer.report_problem(place, site.first_entry, remark);
  }
}

}  // namespace pltypes
