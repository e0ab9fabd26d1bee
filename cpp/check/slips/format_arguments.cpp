// Templates that no walk gets to, such as those that are only formatted when a message is printed
// or a debug topic is on:
//
//   prolog:message(lost(File)) --> ['cannot find ~w in ~w'-[File]].
#include <set>

#include "builtins/format_template.h"
#include "check/slips/slips.h"

namespace pltypes {
namespace {

class FormatArguments {
 public:
  explicit FormatArguments(Slips& slips) : slips_(slips), terms_(slips.terms) {}

  void run() {
    for (const Outline* outline : slips_.outlines()) {
      for (LiteralId at = 1; at < outline->literal_count(); ++at) check_call({outline, at});
      if (outline->clause.is_grammar_rule && is_message_hook(outline->clause.predicate)) {
        reach(outline->clause.predicate);
      }
    }
    while (!pending_.empty()) {
      const PredId id = pending_.back();
      pending_.pop_back();
      for (const ClauseId clause : slips_.program[id].clauses) check_rule(clause);
    }
  }

 private:
  bool is_message_hook(PredId id) {
    const auto [module, name, arity] = slips_.program.name_of(id);
    return module == "prolog" && arity == 3 &&
           is_among(name, {"message", "error_message", "message_context", "message_location"});
  }

  void reach(PredId id) {
    if (rules_.insert(id).second) pending_.push_back(id);
  }

  void check_call(LiteralSite call) {
    const std::string_view name = slips_.usage.library_name(*call);
    if (call->arity == 3 && is_among(name, {"debug", "ansi_format", "format"})) {
      check(call.argument(1), call.argument(2));
    } else if (name == "format" && call->arity < 3) {
      check(call.argument(0), call->arity == 2 ? std::optional(call.argument(1)) : std::nullopt);
    } else if (call->arity == 3 && name == "print_message_lines") {
      check_lines(call.argument(2));
    } else if (call->arity == 2 && is_among(name, {"print_message", "message_to_string"})) {
      const Occurrence message = call.argument(name == "print_message" ? 1 : 0);
      if (terms_.is(message.term(), "format", 2)) check(message.argument(0), message.argument(1));
    }
  }

  void check_rule(ClauseId id) {
    const Clause& clause = slips_.program[id];
    if (!clause.is_grammar_rule || !slips_.is_checked(clause)) return;
    const Outline& outline = slips_.usage.outline(id);
    for (LiteralId at = 1; at < outline.literal_count(); ++at) {
      const LiteralSite site{&outline, at};
      if (site->arity < 2 || !site->predicate || site->role != Literal::Role::call) continue;
      const auto is_hidden = [&](size_t i) {
        return terms_.extent(site.argument(i).term()).empty();
      };
      if (terms_.is(site->term, "=", 2)) {
        if (is_hidden(0)) check_lines(site.argument(1));
      } else if (is_hidden(site->arity - 1) && !slips_.program[*site->predicate].multifile) {
        reach(*site->predicate);
      }
    }
  }

  void check_lines(Occurrence list) {
    for (const PartId element : list.outline->elements(list.part)) {
      const Occurrence line = list.with(element);
      if (terms_.is(line.term(), "-", 2)) {
        check(line.argument(0), line.argument(1));
      } else if (terms_.is(line.term(), "ansi", 3)) {
        check(line.argument(1), line.argument(2));
      } else {
        check(line, std::nullopt);
      }
    }
  }

  void check(Occurrence format, std::optional<Occurrence> given) {
    if ((sorts_of(terms_, format.term()) & ~(kAtom | kString)) != 0) return;
    const FormatTemplate parsed = parse_format(slips_.symbols.text(terms_.constant(format.term())),
                                               slips_.program.system_facts);
    const auto report = [&](Occurrence at, TermId slip) {
      slips_.report("format_error", at, slip);
    };
    if (terms_.extent(format.term()).empty() || format.literal().is_caught) return;
    if (!parsed.fault.empty()) {
      return report(format, terms_.make("format_directive",
                                        {slips_.text(format), terms_.make_string(parsed.fault)}));
    }
    SmallVector<PartId, 8> arguments;
    if (given && sorts_of(terms_, given->term()) == kList) {
      if (!is_proper_list(terms_, given->term())) return;
      arguments = given->outline->elements(given->part);
    } else if (given) {
      if (slips_.profiles.sorts(*given) == kAllSorts || given->outline->is_variable(given->part))
        return;
      arguments = {given->part};
    }
    if (arguments.size() != parsed.consumers.size()) {
      return report(format, terms_.make("format_count", {slips_.text(format),
                                                         slips_.number(parsed.consumers.size()),
                                                         slips_.number(arguments.size())}));
    }
    for (size_t i = 0; i < arguments.size(); ++i) {
      const Occurrence argument = format.with(arguments[i]);
      if (!refuses(parsed.consumers[i], argument.term())) continue;
      const TermId directive = terms_.make_string(std::string{'~', parsed.consumers[i]});
      report(argument, terms_.make("format_argument", {slips_.text(argument), directive}));
    }
  }

  bool refuses(char letter, TermId argument) {
    const auto& directives = slips_.program.system_facts.format_directives;
    const auto directive = directives.find(letter);
    return terms_.kind(argument) == TermKind::constant && directive != directives.end() &&
           directive->second.accepted &&
           !slips_.context.types.contains(
               slips_.context.definitions.instantiate(*directive->second.accepted),
               terms_.constant(argument));
  }

  Slips& slips_;
  Terms& terms_;
  std::set<PredId> rules_;
  std::vector<PredId> pending_;
};

}  // namespace

void check_format_arguments(Slips& slips) {
  if (!slips.context.mentions.has_name("format_predicate")) FormatArguments(slips).run();
}

}  // namespace pltypes
