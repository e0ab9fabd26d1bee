// A message or an error term of the project's own that none of its rules puts into words:
//
//   prolog:message(saved(File)) --> ['saved ~w'-[File]].
//   save(File) :- ..., print_message(informational, saved(File, Size)).
#include <set>

#include "base/spelling.h"
#include "check/slips/slips.h"

namespace pltypes {
namespace {

// As far as each variable may be anything.
bool may_unify(const Terms& terms, TermId a, TermId b) {
  for (SmallVector<std::array<TermId, 2>, 16> pending{{a, b}}; !pending.empty();) {
    const auto [left, right] = pending.back();
    pending.pop_back();
    if (terms.kind(left) == TermKind::variable || terms.kind(right) == TermKind::variable) continue;
    if (!has_same_top(terms, left, right)) return false;
    for (size_t i = 0; i < terms.args(left).size(); ++i)
      pending.push_back({terms.args(left)[i], terms.args(right)[i]});
  }
  return true;
}

class Messages {
 public:
  Messages(Slips& slips, GroupId group)
      : slips_(slips), program_(slips.program), terms_(slips.terms), group_(group) {
    for (const ClauseId id : slips.usage.clauses_of(group)) {
      const auto [module, name, arity] = program_.name_of(program_[id].predicate);
      if (arity != 3 || (module != "prolog" && !program_[program_[id].predicate].is_public))
        continue;
      if (name == "message") rules_.push_back(id);
      if (name == "error_message") error_rules_.push_back(id);
      if (name == "message_hook") hooks_.push_back(id);
    }
  }

  void run() {
    if (rules_.empty() && error_rules_.empty()) return;
    std::vector<Occurrence> unworded;
    size_t worded = 0;
    slips_.for_each_goal(group_, [&](LiteralSite call) {
      const std::string_view name = slips_.usage.library_name(*call);
      if (name == "print_message" && call->arity == 2) check_printed(call);
      if (name != "throw" || !terms_.is(call.argument(0).term(), "error", 2)) return;
      const Occurrence formal = call.argument(0).argument(0);
      if (!is_own(formal.term(), "error")) return;
      if (!rejected(rules_, 0, call.argument(0), 0) || !rejected(error_rules_, 0, formal, 0)) {
        ++worded;
      } else if (!is_written_elsewhere(formal)) {
        unworded.push_back(formal);
      }
    });
    // It is a slip only where the project words nearly all its errors.
    if (worded < 3 * unworded.size()) return;
    for (const Occurrence formal : unworded) report(formal, "error_message", error_rules_);
  }

 private:
  bool is_own(TermId term, std::string_view around) {
    const std::optional<FunctorId> functor = callable_functor(terms_, term);
    return functor &&
           std::ranges::none_of(program_.system_facts.known_terms, [&](const KnownTerm& known) {
             return known.functor == *functor &&
                    slips_.symbols.text(slips_.symbols.name(known.around)) == around;
           });
  }

  void check_printed(LiteralSite call) {
    const Occurrence message = call.argument(1);
    const std::string_view kind = terms_.name(call.argument(0).term());
    const auto is_hooked = [&](ClauseId hook) {
      const TermId pattern = terms_.args(program_[hook].head)[0];
      return terms_.kind(pattern) != TermKind::variable &&
             may_unify(terms_, pattern, message.term());
    };
    // A message that many clauses print is likely to be that of a library which was not found.
    const Module& module = program_[call.outline->clause.module];
    if ((module.opaque || module.rewritable) && is_written_elsewhere(message)) return;

    if (kind == "silent" || rules_.empty() || !is_own(message.term(), "message") ||
        std::ranges::any_of(hooks_, is_hooked))
      return;
    const std::optional<Occurrence> culprit = rejected(rules_, 0, message, 0);
    if (culprit && !is_worded_by_library(message.term())) report(*culprit, "message", rules_);
  }

  // A library that is not read may have the rule. That of one which is read is among the clauses.
  bool is_worded_by_library(TermId message) {
    return std::ranges::any_of(program_[program_[rules_[0]].predicate].clauses, [&](ClauseId id) {
      return slips_.usage.group_of(program_[id]) != group_ &&
             program_[program_[id].module].is_library &&
             may_unify(terms_, terms_.args(program_[id].head)[0], message);
    });
  }

  bool is_written_elsewhere(Occurrence term) {
    const Lexicon& lexicon = slips_.lexicon(group_);
    const auto* entry = lexicon.find(slips_.symbols.atom(terms_.name(term.term())));
    return entry == nullptr || entry->clauses > 1;
  }

  // The part of the term that no clause takes, here or in the rules that they hand it to.
  std::optional<Occurrence> rejected(std::span<const ClauseId> clauses, uint32_t position,
                                     Occurrence term, size_t depth) {
    std::optional<Occurrence> culprit = term;
    for (const ClauseId id : clauses) {
      if (!may_unify(terms_, terms_.args(program_[id].head)[position], term.term())) continue;
      const Outline& outline = slips_.usage.outline(id);
      if (outline.literals.empty() || depth == kProfileDepth) return std::nullopt;
      Occurrence pattern{&outline, static_cast<PartId>(position)};
      Occurrence inner = term;
      while (terms_.args(pattern.term()).size() == 1 && terms_.args(inner.term()).size() == 1) {
        pattern = pattern.argument(0);
        inner = inner.argument(0);
      }
      const PartId next = outline.is_variable(pattern.part) ? outline[pattern.part].next : kNowhere;
      if (next == kNowhere || !outline.is_argument(next) || outline.is_in_head(next))
        return std::nullopt;
      const Literal& call = outline.literal_of(next);
      if (call.scope != 0 || !call.predicate || !slips_.is_closed(*call.predicate))
        return std::nullopt;
      culprit =
          rejected(program_[*call.predicate].clauses, outline.position(next), inner, depth + 1);
      if (!culprit) break;
    }
    return culprit;
  }

  void report(Occurrence term, std::string_view hook, std::span<const ClauseId> rules) {
    const std::optional<FunctorId> own = callable_functor(terms_, term.term());
    if (!own || !reported_.emplace(term.outline->clause.file, *own).second) return;
    std::vector<TermId> meant;
    for (const ClauseId id : rules) {
      const TermId pattern = terms_.args(program_[id].head)[0];
      const std::string_view name = terms_.name(pattern);
      if (!name.empty() && (name == terms_.name(term.term()) ||
                            likeness(name, terms_.name(term.term())) != Likeness::none)) {
        meant = {slips_.text(program_[id], pattern), slips_.place(program_[id], pattern)};
      }
    }
    slips_.report(
        "missing_case", term,
        terms_.make("unworded", {slips_.text(term), terms_.make(hook), terms_.make_list(meant)}));
  }

  Slips& slips_;
  Program& program_;
  Terms& terms_;
  GroupId group_;
  std::vector<ClauseId> rules_;
  std::vector<ClauseId> error_rules_;
  std::vector<ClauseId> hooks_;
  std::set<std::pair<FileId, FunctorId>> reported_;
};

}  // namespace

void check_messages(Slips& slips) {
  for (const GroupId group : slips.usage.groups()) Messages(slips, group).run();
}

}  // namespace pltypes
