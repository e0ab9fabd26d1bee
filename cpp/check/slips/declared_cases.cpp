// The heads of a predicate, held against the call types of its `pred` declarations:
//
//   :- typedef shape ---> circle(num) ; square(num).
//   :- pred area(+shape, -num).
//   area(circel(R), A) :- ...
#include "base/spelling.h"
#include "check/slips/slips.h"

namespace pltypes {
namespace {

class DeclaredCases {
 public:
  DeclaredCases(Slips& slips, PredId id)
      : slips_(slips), terms_(slips.terms), types_(slips.context.types), id_(id) {
    for (const Use& use : slips.program[id].declarations) {
      if (use.kind == Use::Kind::check && use.span) uses_.push_back(&use);
    }
  }

  void run() {
    if (uses_.empty() || !slips_.is_closed(id_)) return;
    bool has_stray = false;
    for (const ClauseId clause : slips_.program[id_].clauses)
      has_stray |= check_head(slips_.program[clause]);
    for (uint32_t i = 0; uses_.size() == 1 && i < slips_.program.arity(id_); ++i)
      check_cover(i, has_stray);
  }

 private:
  struct Stray {
    TermId term;
    TypeId type;
  };

  TypeId call_type(const Use& use, size_t position) {
    return slips_.context.definitions.instantiate(use.call[position]);
  }

  // The outermost part of a head that no term of the call types matches.
  std::optional<Stray> stray_in(TermId head, const Use& use) {
    std::vector<Stray> pending;
    for (size_t i = 0; i < use.call.size(); ++i)
      pending.push_back({terms_.args(head)[i], call_type(use, i)});
    for (size_t next = 0; next < pending.size(); ++next) {
      const auto [term, type] = pending[next];
      if (terms_.kind(term) == TermKind::variable || types_.may_be_variable(type)) continue;
      if (terms_.kind(term) == TermKind::constant) {
        if (!types_.contains(type, terms_.constant(term))) return pending[next];
        continue;
      }
      const auto inner = types_.arguments(type, terms_.functor(term));
      if (!inner) return pending[next];
      for (size_t i = 0; i < inner->size(); ++i)
        pending.push_back({terms_.args(term)[i], (*inner)[i]});
    }
    return std::nullopt;
  }

  // A clause that only throws, or that other sorts of term select, guards against wrong calls.
  bool check_head(const Clause& clause) {
    const auto misses = [&](const Use* use) { return stray_in(clause.head, *use).has_value(); };
    if (!std::ranges::all_of(uses_, misses) || !slips_.is_checked(clause) ||
        slips_.usage.never_returns(clause.goals)) {
      return false;
    }
    const Stray stray = *stray_in(clause.head, *uses_[0]);
    std::vector<TermId> meant;
    for (const FunctorId form : constructors_of(types_, stray.type)) {
      const std::string_view name = slips_.symbols.text(slips_.symbols.name(form));
      const std::string_view own = terms_.name(stray.term);
      if (name == own || edit_between(name, own).kind != Edit::Kind::none)
        meant = {slips_.name(form)};
    }
    return slips_.report(
        "unmatched_clause", slips_.span(clause, stray.term),
        terms_.make("outside_declaration",
                    {slips_.name(id_), slips_.text(clause, stray.term), slips_.type(stray.type),
                     slips_.place(*uses_[0]->span), terms_.make_list(meant)}));
  }

  // A predicate that gives no result may be a test, which is meant to fail for the other cases.
  void check_cover(uint32_t position, bool has_stray) {
    const TypeId type = call_type(*uses_[0], position);
    std::vector<FunctorId> missing = constructors_of(types_, type);
    const size_t all = missing.size();
    for (const ClauseId clause : slips_.program[id_].clauses) {
      const TermId term = terms_.args(slips_.program[clause].head)[position];
      if (terms_.kind(term) == TermKind::variable) return;
      if (const auto functor = callable_functor(terms_, term)) std::erase(missing, *functor);
    }
    std::erase(missing, FunctorId::cons);
    const bool gives_result = std::ranges::any_of(uses_[0]->call, [&](TermId call) {
      return terms_.is(call, "any", 0) || terms_.is(call, "var", 0);
    });
    const bool is_nearly_whole = gives_result && 3 * missing.size() <= all;
    if (missing.empty() || (!has_stray && !is_nearly_whole)) return;
    slips_.report("missing_case", *uses_[0]->span,
                  terms_.make("declared_case", {slips_.name(id_), slips_.name(missing[0]),
                                                slips_.number(position + 1)}));
  }

  Slips& slips_;
  Terms& terms_;
  Types& types_;
  PredId id_;
  std::vector<const Use*> uses_;
};

}  // namespace

void check_declared_cases(Slips& slips) {
  for (const PredId id : slips.program.sources()) {
    if (!slips.program[id].declarations.empty()) DeclaredCases(slips, id).run();
  }
}

}  // namespace pltypes
