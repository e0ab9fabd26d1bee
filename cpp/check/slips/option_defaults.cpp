// library(optparse) gives an unbound value for an option that has no default and is not on the
// command line. The program then reads that value, and uses it without a test:
//
//   [opt(since), type(atom), longflags([since])]
#include "check/slips/slips.h"

namespace pltypes {
namespace {

// The terms opt(Name) in the specifications that a call is given, where they have no default.
std::vector<Occurrence> options_without_default(Slips& slips, LiteralSite parse) {
  std::vector<Occurrence> found;
  for (const Occurrence list : slips.flow.meeting_at(parse, 0, {kElement}).terms) {
    std::optional<Occurrence> name;
    bool has_default = false;
    for (const PartId element : list.outline->elements(list.part)) {
      const TermId term = (*list.outline)[element].term;
      if (slips.terms.is(term, "opt", 1)) name = list.with(element);
      has_default |= slips.terms.is(term, "default", 1) || list.outline->is_variable(element);
    }
    if (name && !has_default && is_proper_list(slips.terms, list.term())) found.push_back(*name);
  }
  return found;
}

// Where the value that is read here is needed, unless it is tested.
std::optional<Occurrence> need_of_value(Slips& slips, Occurrence value) {
  const bool is_read_by_library = !slips.usage.library_name(value.literal()).empty();
  if (!is_read_by_library || !value.outline->is_variable(value.part) ||
      slips.usage.is_tested_for_binding(value))
    return std::nullopt;
  const PartId next = (*value.outline)[value.part].next;
  if (next == kNowhere || !value.outline->is_argument(next)) return std::nullopt;
  const Occurrence use = value.with(next);
  const std::optional<PredId> callee = use.literal().predicate;
  if (!callee || use.literal().is_caught) return std::nullopt;
  const auto is_needed = [&](const Meeting::Outlet& outlet) {
    const Occurrence argument = outlet.argument;
    return outlet.path.empty() &&
           slips.profiles.is_required(*argument.literal().predicate,
                                      argument.outline->position(argument.part));
  };
  const bool raises = std::ranges::any_of(slips.flow.meeting_in_callee(use).outlets, is_needed);
  return raises && slips.is_input(use) ? std::optional(use) : std::nullopt;
}

void check_parse(Slips& slips, LiteralSite parse) {
  Terms& terms = slips.terms;
  const Meeting results =
      slips.flow.meeting_at(parse, terms.name(parse->term) == "opt_parse" ? 2 : 1, {kElement});
  for (const Occurrence option : options_without_default(slips, parse)) {
    const std::string_view name = terms.name(option.argument(0).term());
    for (const Occurrence read : results.terms) {
      if (name.empty() || !terms.is(read.term(), name, 1) || !read.outline->clause.in_sources)
        continue;
      if (const std::optional<Occurrence> use = need_of_value(slips, read.argument(0))) {
        slips.report("unbound_result", option,
                     terms.make("no_default", {terms.make(name), slips.place(*use)}));
      }
    }
  }
}

}  // namespace

void check_option_defaults(Slips& slips) {
  slips.for_each_goal([&](LiteralSite call) {
    const std::string_view name = slips.usage.library_name(*call);
    if ((name == "opt_parse" && call->arity == 4) || (name == "opt_arguments" && call->arity == 3))
      check_parse(slips, call);
  });
}

}  // namespace pltypes
