#include "backward/signatures.h"

#include <algorithm>

#include "backward/demands.h"
#include "budgets.h"
#include "domain/dvt/lower_bounds.h"
#include "domain/namer.h"
#include "program/places.h"
#include "solver/solver.h"

namespace pltypes {
namespace {

void learn_forward_types(Context& context, TypeRules& rules) {
  size_t clauses = 0;
  for (const PredId id : context.program.sources()) clauses += context.program[id].clauses.size();
  if (clauses > kForwardRuleClauses) return;
  Solver solver(context, Solver::Precision::per_pattern);
  for (const PredId id : context.program.sources()) solver.probe(most_general(context.program, id));
  for (size_t i = 0; i < solver.size(); ++i) {
    const Entry& entry = solver[EntryId(i)];
    for (const Slot& slot : entry.success.value_or(entry.call.pattern)) rules.learn(slot.type);
  }
}

class SignatureReport {
 public:
  explicit SignatureReport(Procedures& procedures)
      : procedures_(procedures), context_(procedures.context()), terms_(context_.terms) {
    rules_.set_teacher([this] { learn_forward_types(context_, rules_); });
  }

  std::vector<TermId> run() {
    for (const std::vector<ProcedureId>& component : procedures_.components()) {
      std::vector<Shapes::Member> members;
      members.reserve(component.size());
      for (const ProcedureId id : component)
        members.push_back({id, procedures_[id].arity, procedures_[id].bodies});
      shapes_.add_component(members);
      order_.insert(order_.end(), component.begin(), component.end());
    }
    for (const ProcedureId id : order_) {
      if (procedures_[id].closures.empty() &&
          context_.program[procedures_[id].predicate].in_sources)
        demands_.solve({id});
    }
    for (const PredId id : context_.program.sources()) {
      if (!context_.program[id].is_directive) report(id);
    }
    const std::vector<TermId> typedefs = namer_.typedefs();
    results_.insert(results_.end(), typedefs.begin(), typedefs.end());
    return std::move(results_);
  }

 private:
  void report(PredId id) {
    const TermId indicator = context_.program.indicator(id);
    const Demand safety{procedures_.plain(id)};
    const Dvt safe = demands_.solve(safety);
    Dvt calls = safe;
    for (const EntryDeclaration& demand : context_.program.entries()) {
      if (demand.predicate != id || demand.span) continue;
      const Dvt meeting = meet_demand(safe, safety.procedure, demand.call);
      calls = domain_.meet(calls, meeting);
      std::vector<TermId> wanted;
      for (const TermId type : demand.call)
        wanted.push_back(namer_.describe(context_.definitions.instantiate(type)));
      add("demand", {indicator, terms_.make_list(wanted), patterns(id, meeting)});
    }
    const TermId shown = patterns(id, calls);
    add("defined", {indicator, first_head(terms_, context_.program, id)});
    add("signature", {indicator, shown});

    std::optional<Blame> blame = demands_.blame(safety);
    if (terms_.elements(shown).empty() && is_useful(safe))
      blame = Blame{{id, calls == safe ? "unspellable" : "demand"}};
    if (!blame) return;
    std::vector<TermId> chain{term_of(blame->own)};
    if (blame->root) chain.push_back(term_of(*blame->root));
    add("obstacle", {indicator, terms_.make_list(chain)});
  }

  Dvt meet_demand(Dvt calls, ProcedureId id, std::span<const TermId> wanted) {
    for (uint32_t i = 0; i < wanted.size(); ++i) {
      const TypeId type = context_.definitions.instantiate(wanted[i]);
      if (type != TypeId::any) calls = domain_.meet(calls, demands_.ensuring(id, i, type));
    }
    return domain_.merged(std::move(calls));
  }

  // at(Span, Reason, Predicate, Callee), where Callee is `none` or Indicator-Calls.
  TermId term_of(const Obstacle& obstacle) {
    Program& program = context_.program;
    TermId callee = terms_.make("none");
    if (obstacle.callee && procedures_[obstacle.callee->procedure].closures.empty()) {
      const PredId id = procedures_[obstacle.callee->procedure].predicate;
      const Dvt calls = obstacle.reason == "needs" ? demands_.solve(*obstacle.callee) : Dvt();
      callee = terms_.make("-", {program.indicator(id), patterns(id, calls, true)});
    }
    return terms_.make(
        "at", {obstacle.goal ? span_term(terms_, *obstacle.goal) : terms_.make("none"),
               terms_.make(obstacle.reason), program.indicator(obstacle.predicate), callee});
  }

  // Whether it only says that the empty list or tree, which another call has too, needs less.
  bool is_base_case(const Conjunct& call, const Dvt& all) {
    Types& types = context_.types;
    return std::ranges::any_of(call.constraints, [&](Constraint own) {
      if (own.type == kFresh || !types.single_constant(own.type)) return false;
      return std::ranges::any_of(all, [&](const Conjunct& other) {
        const TypeId type = other[own.variable];
        return type != kFresh && types.automaton()[type].is_cyclic() &&
               types.includes(type, own.type);
      });
    });
  }

  // A report rounds a type up to one that it has words for, so here each is first rounded down.
  TermId patterns(PredId id, const Dvt& calls, bool as_sketch = false) {
    Dvt spelt;
    for (Conjunct call : calls) {
      const bool is_kept = std::ranges::all_of(call.constraints, [&](Constraint& constraint) {
        if (constraint.type == kFresh) return true;
        constraint.type = spellable_part(context_.types, constraint.type);
        return constraint.type != TypeId::none &&
               vocabulary_.spellable(constraint.type) == constraint.type;
      });
      if (is_kept && call.course != Course::idle) spelt.push_back(std::move(call));
    }
    const Dvt all = spelt;
    std::erase_if(spelt, [&](const Conjunct& call) { return is_base_case(call, all); });
    std::vector<TermId> lines;
    for (const Conjunct& call : domain_.reduced(std::move(spelt))) {
      std::vector<TermId> types;
      for (uint32_t i = 0; i < context_.program.arity(id); ++i) {
        if (call[i] == kFresh) {
          types.push_back(terms_.make("var"));
        } else {
          types.push_back(as_sketch ? namer_.sketch(call[i]) : namer_.describe(call[i]));
        }
      }
      lines.push_back(terms_.make_list(types));
    }
    return terms_.make_list(lines);
  }

  void add(std::string_view name, std::initializer_list<TermId> args) {
    results_.push_back(terms_.make(name, args));
  }

  Procedures& procedures_;
  Context& context_;
  Terms& terms_;
  Domain domain_{context_.types};
  Shapes shapes_{terms_, context_.types};
  TypeRules rules_{terms_, domain_, context_.definitions, shapes_};
  Demands demands_{procedures_, domain_, rules_};
  Vocabulary vocabulary_{terms_, context_.types, context_.definitions};
  Namer namer_{terms_, context_.types, context_.definitions};
  std::vector<ProcedureId> order_;
  std::vector<TermId> results_;
};

}  // namespace

Signatures::Signatures(Context& context) : context_(context) {}

Signatures::~Signatures() = default;

void Signatures::gather() {
  procedures_ = std::make_unique<Procedures>(context_);
  procedures_->lower_all();
  if (!context_.resolver.wanted().empty()) procedures_.reset();
}

std::vector<TermId> Signatures::solve() {
  if (!procedures_) gather();
  return SignatureReport(*procedures_).run();
}

}  // namespace pltypes
