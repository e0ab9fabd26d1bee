#include "walk/proofs.h"

#include <algorithm>
#include <bit>

#include "budgets.h"
#include "domain/rulc/dummies.h"
#include "program/continuations.h"
#include "solver/solver.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

uint64_t promised_parameters(Definitions& definitions, const Use& use) {
  uint64_t given = 0;
  uint64_t promised = 0;
  for (const TermId type : use.call) given |= definitions.parameters_in(type);
  for (const TermId type : use.success) promised |= definitions.parameters_in(type);
  return given & promised;
}

// One attempt. While it lives, the context is that of a proof.
class Prover : public Solver {
 public:
  Prover(Context& context, PredId id, const Use& use)
      : Solver(context, Precision::per_pattern),
        shared_(context),
        id_(id),
        use_(use),
        worst_(context.effects.assumes_worst, true),
        unlogged_(context.resolver.log, nullptr),
        inferred_(context.defined, nullptr),
        goals_(context.goals_walked, 0),
        poll_(context.poll, [&context] {
          if (context.goals_walked > kProofGoals) throw OutOfBudget{};
        }) {}

  std::optional<Proof> run() {
    const size_t waits = shared_.resolver.waits();
    Proof proof;
    try {
      prove_for_any(proof);
      proof.doubt = prove_for_dummies();
    } catch (const OutOfBudget&) {
      proof.doubt = Proof::Doubt();
    }
    if (shared_.resolver.waits() != waits) return std::nullopt;
    survey(proof);
    return proof;
  }

 private:
  using Reason = Proof::Doubt::Reason;
  struct OutOfBudget {};

  AssignedId hidden_assignments(ModuleId module) override {
    const auto stored = stored_assignments(shared_);
    const auto own = std::ranges::find_if(stored, [&](const auto& one) {
      return shared_.mentions.groups().of(one.first) == shared_.mentions.groups().of(module);
    });
    return own == stored.end() ? AssignedId::none : own->second;
  }

  const Clause& text_of(ClauseId id) override {
    const Clause& clause = shared_.program[id];
    if (clause.goals.size() < 2) return clause;
    const auto [place, is_new] = continued_.try_emplace(id);
    if (is_new) place->second = with_continuations(shared_.program, clause);
    return place->second;
  }

  const std::optional<Pattern>& success_of(std::span<const TypeId> parameters) {
    Call call{id_, shared_.program[id_].module, shared_.tables.pattern_of(use_.call)};
    for (size_t i = 0; i < call.pattern.size(); ++i) {
      call.pattern[i].type = shared_.definitions.instantiate(use_.call[i], parameters);
    }
    return (*this)[probe(call)].success;
  }

  // An argument stays in the type that it was called with, since that is closed under
  // instantiation.
  bool is_kept(size_t argument) {
    return shared_.definitions.compile(use_.call[argument]) ==
           shared_.definitions.compile(use_.success[argument]);
  }

  void prove_for_any(Proof& proof) {
    proof.success = success_of({});
    proof.holds_for_any = true;
    for (size_t i = 0; proof.success && i < proof.success->size(); ++i) {
      const TypeId declared = shared_.definitions.instantiate(use_.success[i]);
      proof.holds_for_any &=
          is_kept(i) || shared_.types.includes(declared, (*proof.success)[i].type);
    }
  }

  // A dummy swallows what else is known of a term, so this proves only where the parameters go.
  std::optional<Proof::Doubt> prove_for_dummies() {
    const uint64_t promised = promised_parameters(shared_.definitions, use_);
    if (promised == 0) return std::nullopt;
    if (std::cmp_greater(std::popcount(promised), kDummies)) return Proof::Doubt();
    // No dummy stands for the variables that are constrained to another.
    const auto is_constraining = [&](TermId type) {
      return shared_.definitions.constrains_parameter(type);
    };
    if (std::ranges::any_of(use_.success, is_constraining)) return Proof::Doubt();
    std::vector<TypeId> parameters(std::bit_width(promised), TypeId::any);
    for (size_t i = 0, dummies = 0; i < parameters.size(); ++i) {
      if ((promised >> i & 1U) != 0) parameters[i] = dummy(shared_.types, dummies++);
    }
    const std::optional<Pattern>& success = success_of(parameters);
    for (size_t i = 0; success && i < success->size(); ++i) {
      if (is_kept(i)) continue;
      const TypeId declared = shared_.definitions.instantiate(use_.success[i], parameters);
      if (const auto stray = stray_terms(shared_.types, declared, (*success)[i].type)) {
        return {
            {*stray == TypeId::none ? Reason::other_parameter : Reason::stray_terms, i, *stray}};
      }
    }
    return std::nullopt;
  }

  void survey(Proof& proof) {
    proof.is_self_contained = true;
    for (size_t i = 0; i < size(); ++i) {
      const Entry& entry = (*this)[EntryId(i)];
      const bool assigns = entry.assigned != AssignedId::none;
      if (assigns) proof.doubt = {Reason::assignment};
      if (assigns || entry.calls_unknown || !entry.effects.empty()) proof.is_self_contained = false;
      const PredId reached = entry.call.predicate;
      const Predicate& predicate = shared_.program[reached];
      if (predicate.in_sources || shared_.effects.is_open(reached)) proof.is_self_contained = false;
    }
  }

  Context& shared_;
  PredId id_;
  const Use& use_;
  std::unordered_map<ClauseId, Clause> continued_;
  Scoped<bool> worst_;
  Scoped<Resolver::Log*> unlogged_;
  Scoped<DefinedPatterns*> inferred_;
  Scoped<size_t> goals_;
  Scoped<std::function<void()>> poll_;
};

}  // namespace

bool Proofs::is_parametric(const Use& use) {
  return promised_parameters(context_.definitions, use) != 0;
}

const Proof* Proofs::prove(PredId id, const Use& use) {
  const std::pair key(id, static_cast<size_t>(&use - context_.program[id].declarations.data()));
  if (const auto known = proofs_.find(key); known != proofs_.end()) return &known->second;
  std::optional<Proof> proof = Prover(context_, id, use).run();
  return proof ? &proofs_.emplace(key, std::move(*proof)).first->second : nullptr;
}

// The clauses of the sources are solved in any case, so there only a parameter can add anything.
// What a meta-predicate does depends on who calls it.
std::optional<std::vector<Proofs::Guarantee>> Proofs::guarantees(PredId id) {
  const Predicate& predicate = context_.program[id];
  std::vector<Guarantee> found;
  if (predicate.transparent || predicate.is_meta) return found;
  for (const Use& use : predicate.declarations) {
    if (use.kind != Use::Kind::check || (predicate.in_sources && !is_parametric(use))) continue;
    const Proof* proof = prove(id, use);
    if (proof == nullptr) return std::nullopt;
    if (proof->holds() && proof->success) {
      found.push_back({&use, &*proof->success, proof->is_self_contained});
    }
  }
  return found;
}

// Within a proof the clauses speak for themselves, which keeps it from resting on itself.
Proofs::Promise Proofs::promise(const Call& call) {
  const Predicate& predicate = context_.program[call.predicate];
  if (predicate.declarations.empty() || context_.effects.assumes_worst) return {};
  const auto all = guarantees(call.predicate);
  if (!all) return {.must_wait = true};
  Types& types = context_.types;
  Promise promise;
  for (const Guarantee& guarantee : *all) {
    const auto declared = context_.tables.apply(*guarantee.use, call.pattern);
    if (!declared) continue;
    promise.replaces_clauses |= guarantee.is_self_contained;
    promise.success.resize(declared->size(), TypeId::any);
    for (size_t i = 0; i < declared->size(); ++i) {
      const TypeId proved = types.meet((*declared)[i], (*guarantee.success)[i].type);
      promise.success[i] = types.meet(promise.success[i], proved);
    }
  }
  // Only the clauses can tell why a call has no success.
  for (size_t i = 0; i < promise.success.size(); ++i) {
    if (!types.overlap(promise.success[i], call.pattern[i].type)) promise.replaces_clauses = false;
  }
  return promise;
}

}  // namespace pltypes
