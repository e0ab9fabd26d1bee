// An exported predicate that needs the module of its caller, and does not ask for it:
//
//   :- module(counting, [count/2]).
//   %! count(:Goal, -N)
//   count(Goal, N) :- findall(x, Goal, Xs), length(Xs, N).
#include "check/slips/slips.h"

namespace pltypes {
namespace {

class MetaDeclarations {
 public:
  explicit MetaDeclarations(Slips& slips)
      : slips_(slips), program_(slips.program), terms_(slips.terms) {}

  void check(PredId id) {
    const Predicate& predicate = program_[id];
    if (!predicate.exported || !is_plain(id) || !program_[predicate.module].has_header ||
        predicate.clauses.empty() || predicate.multifile || predicate.open) {
      return;
    }
    for (uint32_t i = 0; i < program_.arity(id); ++i) {
      if (check_goal(id, i) || check_qualified(id, i)) return;
    }
  }

 private:
  struct Need {
    LiteralSite site;
    MetaArgument as;
  };

  bool is_plain(PredId id) { return !program_[id].is_meta && !program_[id].transparent; }

  MetaArgument argument_of(const Literal& literal, uint32_t position) {
    if (literal.role == Literal::Role::other) return {MetaArgument::Role::closure};
    if (!literal.predicate || literal.role == Literal::Role::head) return {};
    const Predicate& callee = program_[*literal.predicate];
    const auto standard = MetaPredicate::of(terms_, literal.term);
    if (standard && program_[callee.module].is_library) return (*standard)[position];
    if (terms_.is(literal.term, "$pltypes_phrase", 3) && position == 0)
      return {MetaArgument::Role::grammar, 2};
    return position < callee.arguments.size() ? callee.arguments[position] : MetaArgument();
  }

  // The goal in which an argument is called, or is given the module of its own clause.
  std::optional<Need> need_of(PredId id, uint32_t position, size_t depth) {
    const std::vector<ClauseId>& clauses = program_[id].clauses;
    for (size_t i = 0; i < std::min(clauses.size(), kProfiledClauses); ++i) {
      if (program_[clauses[i]].is_fact()) continue;
      const Outline& outline = slips_.usage.outline(clauses[i]);
      if (outline.literals.empty() || !outline.is_variable(position)) continue;
      for (const PartId part : outline.occurrences(position)) {
        const LiteralSite site = site_of({&outline, part});
        if (!outline.is_argument(part) || site.index == 0 || site->module != outline.clause.module)
          continue;
        const MetaArgument as = argument_of(*site, outline.position(part));
        if (as.has_module() && !terms_.is(site->term, "^", 2)) return Need{site, as};
        const bool is_helper = site->predicate && site->predicate != id &&
                               is_plain(*site->predicate) &&
                               program_[*site->predicate].module == program_[id].module;
        if (!is_helper || depth == kProfileDepth) continue;
        if (const auto need = need_of(*site->predicate, outline.position(part), depth + 1))
          return need;
      }
    }
    return std::nullopt;
  }

  bool is_documented(PredId id, uint32_t position) {
    return std::ranges::any_of(program_[id].mode_lines, [&](const ModeLine& line) {
      return line.parameters[position].mode == ':';
    });
  }

  // A goal that only the module of the caller can see.
  std::optional<Occurrence> private_goal(PredId id, uint32_t position, MetaArgument as) {
    for (const LiteralSite call : slips_.usage.uses_of(id)) {
      if (position >= call->arity || call->module == program_[id].module || !as.is_called())
        continue;
      const Occurrence given = call.argument(position);
      const CompiledGoal& goal =
          first_goal(program_.compiler.argument(given.term(), call->module, as));
      if (!goal.is<CompiledGoal::Call>() || goal.written != goal.term) continue;
      const std::optional<PredId> meant = slips_.context.resolver.find(goal.module, goal.functor);
      if (!meant || program_[*meant].exported || program_[*meant].module != call->module) continue;
      const Module& home = program_[call->module];
      if ((home.has_header || home.has_chosen_parent) &&
          slips_.context.resolver.find(program_[id].module, goal.functor) != meant) {
        return given;
      }
    }
    return std::nullopt;
  }

  bool check_goal(PredId id, uint32_t position) {
    const std::optional<Need> need = need_of(id, position, 0);
    if (!need) return false;
    const TermId own = slips_.name(id);
    const TermId use = slips_.place(need->site);
    const TermId fix = declaration(id, position, need->as);
    if (const std::optional<Occurrence> given = private_goal(id, position, need->as)) {
      const TermId slip = terms_.make(
          "goal_without_module",
          {own, slips_.number(position + 1), use, fix, slips_.text(*given), slips_.place(*given)});
      return program_[id].in_sources ? report(id, slip)
                                     : slips_.report("missing_meta_predicate", *given, slip);
    }
    return is_documented(id, position) &&
           report(id,
                  terms_.make("goal_without_module", {own, slips_.number(position + 1), use, fix}));
  }

  // Each head takes Module:Term, and no caller writes a module.
  bool check_qualified(PredId id, uint32_t position) {
    bool passes_module = is_documented(id, position);
    for (const ClauseId clause : program_[id].clauses) {
      const TermId argument = terms_.args(program_[clause].head)[position];
      if (!terms_.is(argument, ":", 2)) return false;
      const Outline& outline = slips_.usage.outline(clause);
      if (outline.literals.empty() || !outline.is_variable(outline[position].arguments))
        return false;
      for (const PartId part : outline.occurrences(outline[position].arguments)) {
        const PartId pair = outline[part].parent;
        passes_module |= !outline.is_in_head(part) && pair != kNowhere &&
                         outline.is_argument(pair) && terms_.is(outline[pair].term, ":", 2) &&
                         argument_of(outline.literal_of(part), outline.position(pair)).role ==
                             MetaArgument::Role::qualified;
      }
    }
    const auto may_qualify = [&](LiteralSite call) {
      return position >= call->arity || terms_.is(call.argument(position).term(), ":", 2) ||
             call.outline->is_variable(call.argument(position).part);
    };
    return passes_module && std::ranges::none_of(slips_.usage.uses_of(id), may_qualify) &&
           report(id, terms_.make("module_not_passed",
                                  {slips_.name(id), slips_.number(position + 1),
                                   declaration(id, position, {MetaArgument::Role::qualified})}));
  }

  TermId declaration(PredId id, uint32_t position, MetaArgument as) {
    using enum MetaArgument::Role;
    std::vector<TermId> modes;
    for (uint32_t i = 0; i < program_.arity(id); ++i) {
      const std::optional<Need> other = i > position ? need_of(id, i, 0) : std::nullopt;
      const MetaArgument own = i == position ? as : other ? other->as : MetaArgument();
      const std::string_view mark = own.role == grammar       ? "//"
                                    : own.role == qualified   ? ":"
                                    : own.role == existential ? "^"
                                                              : "?";
      modes.push_back(own.role == closure ? slips_.number(own.extra) : terms_.make(mark));
    }
    return terms_.make("term", {terms_.make_compound(program_[id].functor, modes)});
  }

  bool report(PredId id, TermId slip) {
    const Outline& first = slips_.usage.outline(program_[id].clauses.front());
    return !first.literals.empty() &&
           slips_.report("missing_meta_predicate", LiteralSite{&first, 0}, slip);
  }

  Slips& slips_;
  Program& program_;
  Terms& terms_;
};

}  // namespace

void check_meta_declarations(Slips& slips) {
  MetaDeclarations declarations(slips);
  for (size_t i = 0; i < slips.program.predicate_count(); ++i) {
    if (slips.usage.group_of(slips.program[PredId(i)].module)) declarations.check(PredId(i));
  }
}

}  // namespace pltypes
