#include "usage/outline.h"

#include "budgets.h"

namespace pltypes {

class Outline::Builder {
 public:
  Builder(Outline& outline, Program& program, Resolver& resolver)
      : outline_(outline), program_(program), resolver_(resolver), terms_(program.terms()) {}

  // Tells whether the clause is small enough.
  bool run() {
    const Clause& clause = outline_.clause;
    lasts_.assign(clause.variables, kNowhere);
    outline_.firsts_.assign(clause.variables, kNowhere);
    outline_.scopes.emplace_back();
    module_ = clause.module;
    add(Literal::Role::head, clause.head, clause.predicate, terms_.args(clause.head));
    visit_all(clause.goals);
    outline_.scopes[0].end = literal_count();
    return !is_full_;
  }

 private:
  using Goal = CompiledGoal;
  using Role = Literal::Role;
  using Kind = Scope::Kind;

  [[nodiscard]] LiteralId literal_count() const {
    return static_cast<LiteralId>(outline_.literals.size());
  }
  bool has_room(size_t more) {
    is_full_ |= outline_.parts.size() + outline_.literals.size() + outline_.scopes.size() + more >
                kOutlineParts;
    return !is_full_;
  }

  // The reader has not been asked for what is called after `fail`.
  void visit_all(Goal::Goals goals) {
    const bool was_dead = is_dead_;
    for (const Goal& goal : goals) {
      visit(goal);
      is_dead_ |= goal.is<Goal::Falsity>();
    }
    is_dead_ = was_dead;
  }

  void visit(const Goal& goal) {
    if (!has_room(1)) return;
    module_ = goal.module;
    if (goal.is<Goal::Conjunction>()) {
      visit_all(goal.parts());
    } else if (goal.is<Goal::Choice>()) {
      for (const Goal& arm : goal.parts()) visit_within(Kind::arm, goal, arm);
    } else if (goal.is<Goal::Conditional>()) {
      visit_within(Kind::condition, goal, goal.parts()[0]);
      visit(goal.parts()[1]);
    } else if (goal.is<Goal::Negation>()) {
      visit_within(Kind::undone, goal, goal.parts()[0]);
    } else if (goal.is<Goal::Wrapper>()) {
      visit_within(terms_.is(goal.term, ">>", 2) ? Kind::lambda : Kind::called, goal,
                   goal.parts()[0]);
    } else if (goal.is<Goal::Unknown>()) {
      add(Role::other, goal.term, std::nullopt, {&goal.term, 1});
    } else if (goal.is<Goal::Call, Goal::MetaCall, Goal::Unification>()) {
      visit_call(goal);
    }
  }

  void visit_within(Kind kind, const Goal& construct, const Goal& goal) {
    const auto own = static_cast<ScopeId>(outline_.scopes.size());
    outline_.scopes.push_back({kind, scope_, literal_count(), 0, &goal, &construct});
    const ScopeId outer = std::exchange(scope_, own);
    const bool was_caught = std::exchange(is_caught_, is_caught_ || goal.as.is_caught);
    if (construct.is<Goal::Wrapper>()) {
      add(Role::other, construct.term, std::nullopt, terms_.args(construct.term).first(1));
    }
    visit(goal);
    outline_.scopes[own].end = literal_count();
    scope_ = outer;
    is_caught_ = was_caught;
  }

  void visit_call(const Goal& goal) {
    const std::optional<PredId> callee =
        is_dead_ ? std::nullopt : resolver_.resolve(goal.module, goal.functor);
    const auto args = terms_.args(goal.term);
    const LiteralId first = literal_count();
    SmallVector<TermId, 4> goals;
    for (size_t i = 0; callee && i < args.size(); ++i) {
      if (const Goal* inner = called_argument(goal, *callee, i)) {
        visit_within(inner->as.is_undone ? Kind::undone : Kind::called, goal, *inner);
        goals.push_back(args[i]);
      }
    }
    module_ = goal.module;
    if (callee && goal.as.extra == 0 && add_database_term(goal)) goals.push_back(args[0]);
    for (LiteralId inner = first; inner < literal_count(); ++inner) {
      LiteralId& host = outline_.literals[inner].host;
      if (host == kNowhere) host = literal_count();
    }
    add(goal.as.extra > 0 ? Role::closure : Role::call, goal.term, callee, args, goals);
  }

  // A goal that is a variable stays a plain argument.
  const Goal* called_argument(const Goal& goal, PredId id, size_t position) {
    const Predicate& callee = program_[id];
    const TermId argument = terms_.args(goal.term)[position];
    const Goal* inner = nullptr;
    if (goal.is<Goal::MetaCall>() && program_[callee.module].is_library) {
      for (const Goal& part : goal.parts()) {
        if (part.written == argument) inner = &part;
      }
    } else if (position < callee.arguments.size() && callee.arguments[position].is_called() &&
               outline_.scopes.size() < kTranslationDepth) {
      inner = &program_.compiler.argument(argument, goal.module, callee.arguments[position]);
    }
    return inner != nullptr && !inner->is<Goal::Unknown>() ? inner : nullptr;
  }

  // A fact that is asserted is as good as a head, and one that is retracted as a call.
  bool add_database_term(const Goal& goal) {
    if (terms_.args(goal.term).size() != 1) return false;
    const std::string_view name = terms_.name(goal.term);
    const bool stores = name == "assert" || name == "asserta" || name == "assertz";
    if (!stores && name != "retract" && name != "retractall") return false;
    ModuleId module = goal.module;
    const TermId fact = unqualified(program_, module, terms_.args(goal.term)[0]);
    const std::optional<FunctorId> functor = callable_functor(terms_, fact);
    if (!functor || terms_.is(fact, ":-", 2) || terms_.is(fact, ":", 2)) return false;
    add(stores ? Role::stored : Role::call, fact, resolver_.find(module, *functor),
        terms_.args(fact));
    return true;
  }

  void add(Role role, TermId term, std::optional<PredId> predicate, std::span<const TermId> args,
           std::span<const TermId> goals = {}) {
    if (!has_room(1 + args.size())) return;
    std::vector<TermPart>& parts = outline_.parts;
    const auto first = static_cast<PartId>(parts.size());
    const LiteralId own = literal_count();
    outline_.literals.push_back({role, is_caught_, scope_, first,
                                 static_cast<uint16_t>(args.size()), kNowhere, module_, term,
                                 predicate});
    for (const TermId arg : args) parts.push_back({arg, own});
    for (PartId at = first; at < outline_.part_count(); ++at) {
      const TermId part = parts[at].term;
      if (terms_.kind(part) == TermKind::variable) link(at, terms_.variable(part));
      if (terms_.args(part).empty() || std::ranges::count(goals, part) > 0) continue;
      if (!has_room(terms_.args(part).size())) return;
      parts[at].arguments = static_cast<PartId>(parts.size());
      for (const TermId arg : terms_.args(part)) parts.push_back({arg, own, at});
    }
  }

  void link(PartId part, uint32_t variable) {
    const PartId last = std::exchange(lasts_[variable], part);
    (last == kNowhere ? outline_.firsts_[variable] : outline_.parts[last].next) = part;
  }

  Outline& outline_;
  Program& program_;
  Resolver& resolver_;
  const Terms& terms_;
  SmallVector<PartId, 32> lasts_;  // By variable.
  ModuleId module_{};
  ScopeId scope_ = 0;
  bool is_caught_ = false;
  bool is_dead_ = false;
  bool is_full_ = false;
};

Outline::Outline(Program& program, Resolver& resolver, ClauseId own)
    : id(own), clause(program[own]), terms_(program.terms()) {
  terms_.symbols().heartbeat.beat();
  if (Builder(*this, program, resolver).run()) return;
  scopes = {};
  literals = {};
  parts = {};
}

PartId Outline::root(PartId part) const {
  while (!is_argument(part)) part = parts[part].parent;
  return part;
}

SmallVector<PartId, 8> Outline::elements(PartId list) const {
  SmallVector<PartId, 8> found;
  for (; is_cell(list); list = parts[list].arguments + 1) found.push_back(parts[list].arguments);
  return found;
}

SmallVector<PartId, 8> Outline::occurrences(PartId part) const {
  SmallVector<PartId, 8> found;
  for (PartId at = first(part); at != kNowhere; at = parts[at].next) found.push_back(at);
  return found;
}

std::optional<ConstId> variable_name(const Terms& terms, const Clause& clause, TermId variable) {
  const uint32_t number = terms.variable(variable);
  if (number >= clause.names.size() || terms.name(clause.names[number]).empty()) return {};
  return terms.constant(clause.names[number]);
}

bool Outline::is_fresh(PartId part, bool but_for_head) const {
  const LiteralId own = parts[part].literal;
  for (PartId at = first(part); parts[at].literal < own; at = parts[at].next) {
    if (is_in_head(at) ? !but_for_head : is_seen_by(parts[at].literal, own)) return false;
  }
  return own != 0;
}

std::optional<ScopeId> Outline::around(LiteralId literal, Scope::Kind kind) const {
  for (ScopeId at = literals[literal].scope; at != kNowhere; at = scopes[at].parent) {
    if (scopes[at].kind == kind) return at;
  }
  return std::nullopt;
}

bool Outline::are_exclusive(LiteralId a, LiteralId b) const {
  const auto outermost_without = [&](LiteralId own, LiteralId other) {
    const Scope* found = nullptr;
    for (ScopeId at = literals[own].scope; !holds(at, other); at = scopes[at].parent) {
      found = &scopes[at];
    }
    return found;
  };
  const Scope* left = outermost_without(a, b);
  if (left == nullptr || left->kind != Scope::Kind::arm) return false;
  const Scope* right = outermost_without(b, a);
  return right != nullptr && right->construct == left->construct;
}

// The action of forall/2 sees its condition, and findall/3 its own goal.
bool Outline::is_seen_by(LiteralId earlier, LiteralId later) const {
  if (earlier >= later) return false;
  for (ScopeId at = literals[earlier].scope; !holds(at, later); at = scopes[at].parent) {
    if (scopes[at].kind != Scope::Kind::undone) continue;
    const LiteralId host = literals[scopes[at].end - 1].host;
    if (host == kNowhere || literals[host].term != scopes[at].construct->term || later > host) {
      return false;
    }
  }
  return !are_exclusive(earlier, later);
}

}  // namespace pltypes
