// A recursive call that passes on unchanged all that its predicate chooses a clause by:
//
//   sum([X|Xs], S0, S) :- S1 is S0+X, sum([X|Xs], S1, S).
#include "check/slips/slips.h"

namespace pltypes {
namespace {

class IdleRecursion {
 public:
  explicit IdleRecursion(Slips& slips)
      : slips_(slips), program_(slips.program), terms_(slips.terms) {}

  void check(const Outline& outline) {
    const PredId id = outline.clause.predicate;
    for (LiteralId at = 1; at < outline.literal_count(); ++at) {
      const LiteralSite site{&outline, at};
      if (site->predicate == id && site->role == Literal::Role::call) return check_call(site);
      if (!is_inert(site)) return;
    }
  }

 private:
  // It neither reads the world nor binds an argument of the clause.
  bool is_inert(LiteralSite site) {
    const std::string_view name = slips_.usage.library_name(*site);
    if (name == "is" || name == "=") {
      return site.outline->is_variable(site.argument(0).part) &&
             site.outline->is_fresh(site.argument(0).part) &&
             (name == "=" || !is_random(site.argument(1).term()));
    }
    return is_comparison(name) ||
           is_among(name, {"write", "writeln", "print", "nl", "format", "debug"});
  }

  bool is_random(TermId expression) {
    bool found = false;
    for_subterms(terms_, expression, [&](TermId part) {
      return !(found = found || is_among(terms_.name(part),
                                         {"random", "random_float", "cputime", "realtime"}));
    });
    return found;
  }

  static bool is_comparison(std::string_view name) {
    return is_among(
        name, {"<", ">", "=<", ">=", "=:=", "=\\=", "==", "\\==", "\\=", "@<", "@>", "@=<", "@>="});
  }

  // Whether a clause may depend on it, other than to compute or to hand on a result.
  bool decides(PredId id, uint32_t position) {
    if (slips_.profiles.direction(id, position) == Direction::out) return false;
    return std::ranges::any_of(program_[id].clauses, [&](ClauseId clause) {
      const Outline& outline = slips_.usage.outline(clause);
      const auto own = static_cast<PartId>(position);
      if (outline.literals.empty() || !outline.is_variable(own)) return true;
      return std::ranges::any_of(outline.occurrences(own), [&](PartId part) {
        const Literal& literal = outline.literal_of(part);
        if (outline.is_in_head(part))
          return slips_.profiles.direction(id, outline.position(outline.root(part))) !=
                     Direction::out &&
                 part != own;
        return literal.predicate != id && slips_.usage.library_name(literal) != "is";
      });
    });
  }

  void check_call(LiteralSite call) {
    const Outline& outline = *call.outline;
    const PredId id = outline.clause.predicate;
    const auto is_unchanged = [&](uint32_t i) {
      return is_same_term(terms_, outline[static_cast<PartId>(i)].term, call.argument(i).term());
    };
    if (!program_[id].table_modes.empty() || program_[id].is_delayed() ||
        program_[id].clauses.size() > kProfiledClauses || call->scope != 0 ||
        outline.clause.is_grammar_rule) {
      return;
    }
    std::optional<uint32_t> input;
    for (uint32_t i = 0; i < call->arity; ++i) {
      if (!input && is_unchanged(i) && is_stepped(outline, static_cast<PartId>(i))) input = i;
    }
    for (uint32_t i = 0; input && i < call->arity; ++i) {
      if (!is_unchanged(i) && decides(id, i)) return;
    }
    if (input && slips_.is_closed(id)) {
      slips_.report(
          "suspect_arguments", call.argument(*input),
          terms_.make("unchanged_input", {slips_.name(id), slips_.text(call.argument(*input))}));
    }
  }

  // The head takes it apart, or the clause compares it.
  bool is_stepped(const Outline& outline, PartId parameter) {
    if (!outline.is_variable(parameter)) return outline.is_cell(parameter);
    return std::ranges::any_of(outline.occurrences(parameter), [&](PartId part) {
      return is_comparison(slips_.usage.library_name(outline.literal_of(part)));
    });
  }

  Slips& slips_;
  Program& program_;
  Terms& terms_;
};

}  // namespace

void check_idle_recursion(Slips& slips) {
  IdleRecursion recursion(slips);
  for (const Outline* outline : slips.outlines()) recursion.check(*outline);
}

}  // namespace pltypes
