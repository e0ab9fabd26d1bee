// A call that only the autoloader could resolve, in a program that switches it off:
//
//   :- set_prolog_flag(autoload, false).
//   both(A, B, C) :- ord_union(A, B, C).
#include <set>

#include "check/slips/slips.h"

namespace pltypes {
namespace {

// The directive that switches it off, for each group in which nothing makes up for that.
std::map<GroupId, LiteralSite> autoload_switches(Slips& slips) {
  std::map<GroupId, LiteralSite> off;
  std::set<GroupId> undone;
  for (const Outline* outline : slips.outlines()) {
    const GroupId group = *slips.usage.group_of(outline->clause);
    for (LiteralId at = 1; at < outline->literal_count(); ++at) {
      const LiteralSite site{outline, at};
      const std::string_view name = slips.usage.library_name(*site);
      if (name == "autoload_all") undone.insert(group);
      if (name != "set_prolog_flag" || !slips.terms.is(site.argument(0).term(), "autoload", 0))
        continue;
      if (!is_among(slips.terms.name(site.argument(1).term()), {"false", "explicit"})) {
        undone.insert(group);
      } else if (outline->clause.is_directive && site->scope == 0) {
        off.emplace(group, site);
      }
    }
  }
  for (const GroupId group : undone) off.erase(group);
  return off;
}

}  // namespace

void check_autoloading(Slips& slips) {
  Program& program = slips.program;
  const std::map<GroupId, LiteralSite> switches = autoload_switches(slips);
  std::set<std::pair<ModuleId, PredId>> reported;
  for (const Outline* outline :
       switches.empty() ? std::vector<const Outline*>() : slips.outlines()) {
    const Clause& clause = outline->clause;
    const auto off = switches.find(*slips.usage.group_of(clause));
    if (off == switches.end() || clause.is_directive || clause.conditional) continue;
    for (LiteralId at = 1; at < outline->literal_count(); ++at) {
      const LiteralSite site{outline, at};
      if (!site->predicate || site->is_caught || !program.is_defined(*site->predicate)) continue;
      const Predicate& callee = program[*site->predicate];
      const bool is_autoloaded = program[callee.module].is_library &&
                                 callee.module != program.system() &&
                                 site->module == clause.module &&
                                 !slips.context.resolver.find(site->module, callee.functor) &&
                                 !slips.context.resolver.is_opaque(site->module);
      if (!is_autoloaded || !reported.emplace(clause.module, *site->predicate).second) continue;
      slips.report("probably_undefined", site,
                   slips.terms.make("not_autoloaded",
                                    {slips.name(*site->predicate), slips.place(off->second)}));
    }
  }
}

}  // namespace pltypes
