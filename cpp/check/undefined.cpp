// Calls of predicates that nothing defines. One is an error if nothing that was not read could
// define it either. Otherwise it is a warning if it looks like a slip, and nothing speaks for it.
#include <algorithm>
#include <map>
#include <set>

#include "budgets.h"
#include "check/checkers.h"
#include "check/namesakes.h"
#include "program/written_calls.h"

namespace pltypes {
namespace {

struct UndefinedCall {
  ClauseId clause{};
  WrittenCall call;
  bool is_reached = false;
};

std::vector<UndefinedCall> written_undefined_calls(Context& context) {
  Program& program = context.program;
  std::vector<UndefinedCall> found;
  for (const PredId id : program.sources()) {
    if (!context.graph.calls_undefined(id)) continue;
    for (const ClauseId clause : program[id].clauses) {
      if (!program[clause].in_sources) continue;
      std::vector<WrittenCall> calls;
      add_written_calls(program, context.resolver, program[clause], calls);
      for (const WrittenCall& call : calls) {
        if (program.is_defined(call.callee) || context.terms.extent(call.goal).empty()) continue;
        found.push_back({clause, call});
      }
    }
  }
  return found;
}

// How sure it is that a call raises an existence error.
enum class Verdict : uint8_t {
  expected,   // The program itself allows for the predicate.
  named,      // Its name stands in what generates code.
  doubtful,   // Unread code of the same module may define it, or the call may never be made.
  inherited,  // Only unread code in `user` may.
  certain
};

class UndefinedCalls {
 public:
  explicit UndefinedCalls(const Evidence& evidence)
      : evidence_(evidence),
        context_(evidence.context),
        program_(context_.program),
        terms_(context_.terms) {}

  void run() {
    std::vector<UndefinedCall> calls = written_undefined_calls(context_);
    add_walked(calls);
    for (const UndefinedCall& call : calls) {
      callers_[program_[call.call.callee].functor].insert(program_[call.clause].predicate);
      lacking_[program_[call.call.callee].module].insert(call.call.callee);
    }
    note_late_exports(calls);
    // Of the calls in one file the first is reported, but rather one that certainly raises.
    std::ranges::stable_sort(calls, {}, [&](const UndefinedCall& call) {
      return std::tuple(verdict(call) != Verdict::certain, !call.is_reached,
                        terms_.extent(call.call.goal).from);
    });
    std::set<std::pair<FileId, PredId>> reported;
    for (const UndefinedCall& call : calls) {
      const std::pair key(program_[call.clause].file, call.call.callee);
      if (!reported.contains(key) && report(call)) reported.insert(key);
    }
  }

 private:
  // A walk also follows closures that are passed around, and knows which catch/3 is in force.
  void add_walked(std::vector<UndefinedCall>& calls) {
    std::map<TermId, size_t> by_goal;
    for (size_t i = 0; i < calls.size(); ++i) by_goal[calls[i].call.goal] = i;
    for (const auto& [place, site] : evidence_.survey.sites()) {
      if (site.remarks.empty() || site.remarks.front().reason != "undefined") continue;
      const std::optional<PredId> callee = site.remarks.front().predicate;
      if (!callee) continue;
      evidence_.survey.suspected.insert(program_[site.clause].predicate);
      const UndefinedCall walked{site.clause, {place.goal, *callee, !site.is_uncaught}, true};
      const auto written = by_goal.find(place.goal);
      if (written != by_goal.end() && calls[written->second].call.callee == *callee) {
        calls[written->second] = walked;
      } else {
        calls.push_back(walked);
      }
    }
    // Declared entries say which code is of interest.
    if (!program_.entries().empty()) {
      std::erase_if(calls, [](const UndefinedCall& call) { return !call.is_reached; });
    }
  }

  void note_late_exports(const std::vector<UndefinedCall>& calls) {
    std::set<PredId> hidden;
    for (const UndefinedCall& call : calls) {
      const Verdict sureness = verdict(call);
      if (sureness != Verdict::doubtful && sureness != Verdict::inherited) continue;
      if (const auto other = namesakes(call.call.callee).hidden) hidden.insert(*other);
    }
    exports_late_ = hidden.size() >= kLateExports;
  }

  const Namesakes& namesakes(PredId id) { return names_.namesakes_of(id); }

  Verdict verdict(const UndefinedCall& call) {
    const PredId id = call.call.callee;
    const Predicate& callee = program_[id];
    const Module& module = program_[callee.module];
    const Clause& clause = program_[call.clause];
    const bool is_elsewhere = callee.module != clause.module;
    const Mentions& mentions = context_.mentions;
    const bool is_unknown_module =
        is_elsewhere && module.opaque && !module.has_header && callee.module != program_.user();
    if (is_unknown_module || mentions.is_probed(callee.functor) || is_wrapper(call))
      return Verdict::expected;
    if (is_announced(callee) ||
        (context_.effects.may_create(id) && mentions.is_built(callee.functor))) {
      return Verdict::named;
    }
    const bool is_private =
        is_elsewhere && (callee.module == program_.user() ||
                         (module.is_library && !module.in_sources && !callee.exported));
    if (clause.conditional || call.call.is_caught || call.call.is_indirect || is_private ||
        has_own_unread_code(callee.module) || context_.effects.may_create(id) ||
        mentions.is_name_probed(id) || mentions.is_named_by_unread_code(id)) {
      return is_held_as_atom(call) ? Verdict::named : Verdict::doubtful;
    }
    if (!context_.resolver.is_opaque(callee.module)) return Verdict::certain;
    const bool relies_on_user = lacking_[callee.module].size() >= kInheritedNames;
    return callee.exported || relies_on_user ? Verdict::doubtful : Verdict::inherited;
  }

  // As in a table from which an expansion makes predicates.
  bool is_held_as_atom(const UndefinedCall& call) {
    Symbols& symbols = context_.symbols;
    const ConstId name = symbols.name(program_[call.call.callee].functor);
    return !terms_.args(call.call.goal).empty() &&
           context_.mentions.is_built(symbols.functor(name, 0));
  }

  // A predicate hands over to a namesake, as the wrappers of foreign code do. A recursive call that
  // has lost an argument has a base case beside it, and passes on a part of its head.
  bool is_wrapper(const UndefinedCall& call) {
    const Clause& clause = program_[call.clause];
    const Predicate& caller = program_[clause.predicate];
    return !clause.conditional && has_own_unread_code(caller.module) &&
           context_.symbols.name(caller.functor) ==
               context_.symbols.name(program_[call.call.callee].functor) &&
           (caller.clauses.size() == 1 || !share_variable(clause.head, call.call.goal));
  }

  bool share_variable(TermId a, TermId b) {
    std::set<uint32_t> seen;
    bool is_shared = false;
    for_subterms(terms_, a, [&](TermId part) {
      if (terms_.kind(part) == TermKind::variable) seen.insert(terms_.variable(part));
      return true;
    });
    for_subterms(terms_, b, [&](TermId part) {
      is_shared |= terms_.kind(part) == TermKind::variable && seen.contains(terms_.variable(part));
      return !is_shared;
    });
    return is_shared;
  }

  bool is_announced(const Predicate& callee) {
    const ConstId name = context_.symbols.name(callee.functor);
    const auto is_named = [&](FunctorId macro) { return context_.symbols.name(macro) == name; };
    if (std::ranges::any_of(program_.macros, is_named)) return true;
    std::optional<ModuleId> next = callee.module;
    for (size_t step = 0; next && step < kImportChain; ++step, next = program_[*next].parent) {
      if (program_[*next].announced_names.contains(name)) return true;
    }
    return false;
  }

  // A test unit, or a module with a chosen parent, is written with that parent in view.
  bool has_own_unread_code(ModuleId id) {
    for (size_t step = 0; step < kImportChain; ++step) {
      const Module& module = program_[id];
      if (module.opaque || !module.read) return true;
      if (!module.has_chosen_parent || !module.parent) break;
      id = *module.parent;
    }
    return false;
  }

  // A name that several predicates call is more likely real than mistyped by them all. And packs
  // often have a predicate of a standard library with more arguments.
  bool looks_like_slip(PredId id, const Namesakes& namesakes) {
    const uint32_t own = program_.arity(id);
    const bool has_near_arity = std::ranges::any_of(namesakes.arities, [&](PredId other) {
      const uint32_t arity = program_.arity(other);
      const ModuleId home = program_[other].module;
      const bool is_standard = program_[home].is_library && home != program_.system();
      return is_standard ? arity == own + 1 : arity + 2 >= own && arity <= own + 2;
    });
    return callers_[program_[id].functor].size() == 1 &&
           (has_near_arity || namesakes.likeness == Likeness::slip || namesakes.hidden ||
            has_own_prefix(id));
  }

  // The module lacks a library, but that would not name a predicate as the project names its own.
  bool has_own_prefix(PredId id) {
    const auto [module, name, arity] = program_.name_of(id);
    const std::string_view prefix = name.substr(0, name.find('_') + 1);
    if (!program_[program_[id].module].rewritable || prefix.empty() || !module.starts_with(prefix))
      return false;
    const auto has_prefix = [&](ModuleId other) {
      return context_.symbols.text(program_[other].name).starts_with(prefix);
    };
    return std::ranges::count_if(program_[program_[id].module].uses, has_prefix) >=
           static_cast<ptrdiff_t>(kCopies);
  }

  // Code that is generated from a name may have more arguments than the text shows, but hardly
  // fewer.
  bool lacks_argument(PredId id, const Namesakes& namesakes) {
    const auto is_written_longer = [&](PredId other) {
      return program_.arity(other) == program_.arity(id) + 1 &&
             (!program_[other].clauses.empty() || program_[program_[other].module].is_library);
    };
    return callers_[program_[id].functor].size() == 1 &&
           std::ranges::any_of(namesakes.arities, is_written_longer);
  }

  bool report(const UndefinedCall& call) {
    const Verdict sureness = verdict(call);
    if (sureness == Verdict::expected) return false;
    const PredId id = call.call.callee;
    const Namesakes& alike = namesakes(id);
    if (sureness != Verdict::certain && alike.hidden && exports_late_) return false;
    if (sureness == Verdict::doubtful && !looks_like_slip(id, alike)) return false;
    if (sureness == Verdict::named && !lacks_argument(id, alike)) return false;

    std::vector<TermId> notes = notes_on(alike);
    if (has_hidden_arguments(call) && !alike.hidden && !alike.spelling) {
      notes.push_back(terms_.make("in_rule"));
    }
    if (sureness == Verdict::inherited) notes.push_back(terms_.make("inherited"));
    const TermId step = terms_.make("undefined", {program_.indicator(id), terms_.make_list(notes)});
    evidence_.explainer.report(
        sureness == Verdict::certain ? "existence_error" : "probably_undefined",
        evidence_.explainer.span_of({call.clause, call.call.goal}), step);
    return true;
  }

  // A goal in braces has none.
  bool has_hidden_arguments(const UndefinedCall& call) {
    const auto args = terms_.args(call.call.goal);
    return program_[call.clause].is_grammar_rule && !args.empty() &&
           terms_.extent(args.back()).empty();
  }

  std::vector<TermId> notes_on(const Namesakes& namesakes) {
    std::vector<TermId> notes;
    std::vector<TermId> arities;
    for (const PredId id : namesakes.arities)
      arities.push_back(terms_.make_integer(program_.arity(id)));
    if (!arities.empty()) notes.push_back(terms_.make("arities", {terms_.make_list(arities)}));
    if (namesakes.spelling) {
      notes.push_back(terms_.make("spelling", {program_.indicator(*namesakes.spelling)}));
    }
    if (namesakes.hidden) {
      notes.push_back(terms_.make("hidden", {program_.indicator(*namesakes.hidden)}));
    }
    return notes;
  }

  const Evidence& evidence_;
  Context& context_;
  Program& program_;
  Terms& terms_;
  std::map<FunctorId, std::set<PredId>> callers_;
  std::map<ModuleId, std::set<PredId>> lacking_;
  NameIndex names_{context_};
  bool exports_late_ = false;
};

}  // namespace

void want_written_callees(Context& context) {
  std::set<PredId> undefined;
  for (const UndefinedCall& call : written_undefined_calls(context)) {
    undefined.insert(call.call.callee);
  }
  if (!context.resolver.wanted().empty()) return;
  NameIndex names(context);
  for (const PredId id : undefined) names.namesakes_of(id);
}

void check_undefined(const Evidence& evidence) { UndefinedCalls(evidence).run(); }

}  // namespace pltypes
