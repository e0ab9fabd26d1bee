// A clause that is filed under the wrong name, and so is missing from the predicate or the hook
// that it was written for:
//
//   size([], 0).
//   szie([_|T], N) :- size(T, M), N is M+1.
#include "base/spelling.h"
#include "check/slips/slips.h"

namespace pltypes {
namespace {

class ClauseNames {
 public:
  explicit ClauseNames(Slips& slips)
      : slips_(slips), program_(slips.program), terms_(slips.terms) {}

  void check(PredId id) {
    const Predicate& predicate = program_[id];
    const ClauseId first = predicate.clauses.front();
    if (predicate.is_directive || !slips_.is_wanted(program_[first])) return;
    check_fallback(first);
    if (predicate.clauses.size() > 1 || predicate.exported || predicate.declared ||
        !slips_.usage.uses_of(id).empty()) {
      return;
    }
    if (predicate.module != program_[first].module || predicate.is_public) {
      check_hook(first);
    } else {
      check_neighbours(first);
    }
  }

 private:
  // The clause before or after one in its file, if it is of another predicate of that arity.
  const Clause* neighbour(ClauseId id, int step) {
    const size_t at = size_t{raw(id)} + step;
    if (at >= program_.clause_count()) return nullptr;
    const Clause& own = program_[id];
    const Clause& other = program_[ClauseId(at)];
    const bool is_alike = other.file == own.file && !other.is_directive && !other.is_model &&
                          other.predicate != own.predicate &&
                          program_.arity(other.predicate) == program_.arity(own.predicate);
    return is_alike ? &other : nullptr;
  }

  std::string_view name_of(PredId id) { return std::get<1>(program_.name_of(id)); }

  bool is_written_once(const Clause& clause) {
    const auto* entry =
        slips_.lexicon_of(clause).find(slips_.symbols.name(program_[clause.predicate].functor));
    return entry != nullptr && entry->clauses == 1;
  }

  // A head that takes every call is a whole predicate.
  bool is_one_case(const Clause& clause) {
    return std::ranges::any_of(terms_.args(clause.head), [&](TermId argument) {
      return terms_.kind(argument) != TermKind::variable;
    });
  }

  void check_neighbours(ClauseId id) {
    const Clause& clause = program_[id];
    for (const Clause* other : {neighbour(id, -1), neighbour(id, 1)}) {
      if (other == nullptr) continue;
      const std::string_view own = name_of(clause.predicate);
      if (likeness(own, name_of(other->predicate)) != Likeness::slip || !is_written_once(clause) ||
          is_written_once(*other))
        continue;
      // Related predicates often differ in one letter, but hardly stand within each other.
      const auto is_other = [&](const Clause* one) {
        return one != nullptr && one->predicate == other->predicate;
      };
      const bool is_between = is_other(neighbour(id, -1)) && is_other(neighbour(id, 1));
      const bool is_recursion =
          std::ranges::any_of(slips_.usage.uses_of(other->predicate),
                              [&](LiteralSite call) { return call.outline->id == id; });
      const bool is_replaced =
          edit_between(own, name_of(other->predicate)).kind == Edit::Kind::replaced;
      if (!is_between && (!is_one_case(clause) || slips_.usage.uses_of(other->predicate).empty() ||
                          (is_replaced && !is_recursion) ||
                          (clause.is_fact() && other->is_fact() &&
                           program_[other->predicate].clauses.size() == 1)))
        continue;
      return report(clause, terms_.make("misnamed_clause", {slips_.name(clause.predicate),
                                                            slips_.name(other->predicate)}));
    }
  }

  // What a head with a module in front of it was probably meant to add to.
  void check_hook(ClauseId id) {
    const Clause& clause = program_[id];
    const auto [module, name, arity] = program_.name_of(clause.predicate);
    std::vector<std::pair<ConstId, FunctorId>> meant;
    const auto consider = [&, own_module = module, own_name = name, own_arity = arity](
                              ConstId home, FunctorId functor) {
      const std::string_view their_module = slips_.symbols.text(home);
      const std::string_view their_name = slips_.symbols.text(slips_.symbols.name(functor));
      if (slips_.symbols.arity(functor) != own_arity) return;
      const bool is_unknown_module = !program_[program_[clause.predicate].module].has_header;
      if ((their_module == own_module && likeness(their_name, own_name) == Likeness::slip &&
           is_written_once(clause)) ||
          (their_name == own_name && is_unknown_module &&
           likeness(their_module, own_module) == Likeness::slip)) {
        meant.emplace_back(home, functor);
      }
    };
    for (const auto& [home, functor] : program_.system_facts.hooks) consider(home, functor);
    for (const PredId hook : hooks()) {
      const auto group = slips_.usage.group_of(program_[hook].module);
      const auto is_near = [&](ClauseId other) {
        return slips_.usage.group_of(program_[other]) == slips_.usage.group_of(clause);
      };
      if (group == slips_.usage.group_of(clause) ||
          std::ranges::any_of(program_[hook].clauses, is_near)) {
        consider(program_[program_[hook].module].name, program_[hook].functor);
      }
    }
    if (meant.empty()) return;
    const auto [home, functor] = std::ranges::min(meant, {}, [&](const auto& one) {
      return std::pair(slips_.symbols.digest(one.first), slips_.symbols.digest(one.second));
    });
    const auto qualified = [&](TermId prefix, FunctorId own) {
      return terms_.make("qualified", {prefix, slips_.name(own)});
    };
    report(clause, terms_.make("misnamed_clause",
                               {qualified(terms_.make(module), program_[clause.predicate].functor),
                                qualified(terms_.make_constant(home), functor)}));
  }

  const std::vector<PredId>& hooks() {
    for (; scanned_ < program_.predicate_count(); ++scanned_) {
      if (program_[PredId(scanned_)].multifile) hooks_.push_back(PredId(scanned_));
    }
    return hooks_;
  }

  std::vector<std::optional<ConstId>> parameter_names(const Clause& clause) {
    std::vector<std::optional<ConstId>> names;
    for (const TermId argument : terms_.args(clause.head)) {
      const bool is_variable = terms_.kind(argument) == TermKind::variable;
      names.push_back(is_variable ? variable_name(terms_, clause, argument) : std::nullopt);
    }
    return names;
  }

  // It has the head of the predicate above, whose last clause cuts for a fallback that is not
  // there. And it takes all the calls of its own predicate, which goes on to call that one.
  void check_fallback(ClauseId id) {
    const Clause& clause = program_[id];
    const std::vector<ClauseId>& own = program_[clause.predicate].clauses;
    const Clause* above = neighbour(id, -1);
    if (above == nullptr || own.size() < 2 || clause.cut || clause.is_fact() ||
        above->cut.value_or(0) == 0 ||
        &program_[program_[above->predicate].clauses.back()] != above ||
        program_[above->predicate].multifile) {
      return;
    }
    const auto names = parameter_names(clause);
    const auto next = parameter_names(program_[own[1]]);
    if (names.empty() || names != parameter_names(*above)) return;
    for (size_t i = 0; i < names.size(); ++i) {
      if (!names[i] || !next[i] ||
          slips_.profiles.names[*names[i]].stem == slips_.profiles.names[*next[i]].stem)
        return;
    }
    report(clause, terms_.make("stray_fallback",
                               {slips_.name(clause.predicate), slips_.name(above->predicate)}));
  }

  void report(const Clause& clause, TermId slip) {
    slips_.report("unmatched_clause", slips_.span(clause, clause.head), slip);
  }

  Slips& slips_;
  Program& program_;
  Terms& terms_;
  std::vector<PredId> hooks_;
  size_t scanned_ = 0;
};

}  // namespace

void check_clause_names(Slips& slips) {
  ClauseNames names(slips);
  for (const PredId id : slips.program.sources()) names.check(id);
}

}  // namespace pltypes
