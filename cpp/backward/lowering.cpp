#include "backward/lowering.h"

#include <algorithm>

#include "backward/recalls.h"
#include "backward/scopes.h"
#include "budgets.h"
#include "walk/walk.h"

namespace pltypes {
namespace {

// With an implication for G, (G ; Else) stays a disjunction in a clause, but not under call/1.
bool becomes_conditional(const Terms& terms, TermId body, const Substitution& values) {
  bool found = false;
  for_subterms(terms, body, [&](TermId part) {
    if (control_of(terms, part) == Control::disjunction &&
        terms.kind(terms.args(part)[0]) == TermKind::variable) {
      const std::optional<TermId>& value = values[terms.variable(terms.args(part)[0])];
      found = found || (value && control_of(terms, *value) == Control::if_then);
    }
    return !found;
  });
  return found;
}

}  // namespace

Lowering::Lowering(Procedures& procedures, const Procedure& procedure, ClauseId clause)
    : procedures_(procedures),
      procedure_(procedure),
      context_(procedures.context()),
      terms_(context_.terms),
      types_(context_.types),
      id_(clause),
      clause_(context_.program[clause]),
      variables_(clause_.variables),
      extent_(terms_.extent(clause_.head)) {}

Body Lowering::run(uint32_t& count) {
  number_ = count;
  const auto written = terms_.args(clause_.head);
  Body body{id_, {written.begin(), written.end()}};
  const auto goals = procedure_.closures.empty() ? written_goals(clause_) : specialise(body.head);
  std::optional<uint32_t> cut;
  if (goals) {
    // Where matching a closure has become a step, the head alone does not decide on the cut.
    const bool commits =
        steps_.empty() && !clause_.conditional && !context_.program[clause_.predicate].dynamic;
    uses_ = occurrences(terms_, *goals);
    for (const uint32_t variable : occurrences(terms_, body.head)) uses_.push_back(variable);
    std::ranges::sort(uses_);
    for (size_t i = 0; i < goals->size(); ++i) {
      if (commits && clause_.cut == i) cut = number_;
      lower((*goals)[i], clause_.module);
    }
  } else {
    block("too_large");
  }
  body.steps = std::move(steps_);
  add_recalls(terms_, body.steps);
  if (cut) body.guard = std::ranges::find(body.steps, *cut, &Step::number) - body.steps.begin();
  mark_scopes(terms_, body, variables_);
  count = number_;
  return body;
}

// Puts the closures of the procedure into the clause, and gives its goals.
std::optional<std::vector<TermId>> Lowering::specialise(std::vector<TermId>& head) {
  Substitution passed;
  while (head.size() < procedure_.arity) passed.emplace_back(head.emplace_back(new_variable()));
  Substitution values(clause_.variables);
  std::vector<std::pair<TermId, TermId>> unmatched;
  for (const auto& [position, term] : procedure_.closures) {
    const std::optional<TermId> closure = substitute(terms_, term, passed, false);
    if (!closure) return std::nullopt;
    if (!match_term(terms_, head[position], *closure, values))
      unmatched.emplace_back(head[position], *closure);
    head[position] = new_variable();
  }
  if (becomes_conditional(terms_, clause_.body, values)) block("unknown_goal");
  bool is_whole = true;
  const auto instantiate = [&](TermId& term) {
    const std::optional<TermId> instance = substitute(terms_, term, values, true);
    is_whole = is_whole && instance;
    term = instance.value_or(term);
  };
  std::vector<TermId> goals = written_goals(clause_);
  std::ranges::for_each(head, instantiate);
  std::ranges::for_each(goals, instantiate);
  for (auto& [pattern, closure] : unmatched) {
    instantiate(pattern);
    unify(pattern, closure);
  }
  return is_whole ? std::optional(goals) : std::nullopt;
}

Step& Lowering::add(decltype(Step::action) action, std::span<const TermId> terms) {
  Step& step = steps_.emplace_back(Step{std::move(action)});
  step.variables = occurrences(terms_, terms);
  std::ranges::sort(step.variables);
  for (size_t i = 1; i < step.variables.size(); ++i) {
    if (step.variables[i] == step.variables[i - 1]) step.repeated.push_back(step.variables[i]);
  }
  sort_unique(step.variables);
  step.extent = extent_;
  step.number = number_++;
  return step;
}

void Lowering::lower(TermId term, ModuleId module, std::span<const TermId> extra) {
  const Scoped place(extent_, terms_.extent(term).empty() ? extent_ : terms_.extent(term));
  const Scoped deeper(depth_, depth_ + 1);
  if (depth_ > kGoalDepth) return block("too_large");
  for (const TermId plain = without_modules(terms_, term); term != plain;
       term = terms_.args(term)[1])
    module = context_.program.module_named(terms_.constant(terms_.args(term)[0]));
  const std::optional<FunctorId> written = callable_functor(terms_, term);
  if (!written || terms_.is(term, ":", 2)) return block("unknown_goal");

  std::vector<TermId> args(terms_.args(term).begin(), terms_.args(term).end());
  args.insert(args.end(), extra.begin(), extra.end());
  const FunctorId functor =
      context_.symbols.functor(context_.symbols.name(*written), static_cast<uint32_t>(args.size()));
  if (!extra.empty()) term = terms_.make_compound(functor, args);
  if (!extra.empty() && (hides_unknown_goal(terms_, term) || terms_.is(term, ":", 2)))
    return block("unknown_goal");
  if (control_of(terms_, term) != Control::none) {
    return lower_control(context_.program.compiler.goal(term, module));
  }

  const std::optional<PredId> callee = context_.resolver.resolve(module, functor);
  if (!callee) return block("unread");
  // The goals that a transparent predicate passes on are looked up in the module of its caller.
  const Predicate& own = context_.program[clause_.predicate];
  if (own.transparent && !own.is_meta &&
      (MetaPredicate::of(terms_, term) || terms_.is(term, ">>", 2) ||
       context_.program[*callee].is_meta || context_.program[*callee].transparent ||
       !procedures_.unfoldings(*callee).empty() || terms_.name(term).starts_with("$pltypes")))
    return block("unknown_goal");
  const ConstId name = context_.symbols.name(context_.program[*callee].functor);
  lower_goal({*callee, module, context_.symbols.text(name), std::move(args)});
}

// call/1 raises if any goal of a control construct is not callable, even one that is not reached.
void Lowering::lower_called(TermId term, ModuleId module, std::span<const TermId> extra) {
  if (hides_unknown_goal(terms_, term)) return block("unknown_goal");
  lower(term, module, extra);
}

void Lowering::negate(Steps steps) {
  Steps then = nested([&] { add(step::Fail{}); });
  add(step::Conditional{std::move(steps), std::move(then), {}});
}

void Lowering::lower_control(const CompiledGoal& goal) {
  using G = CompiledGoal;
  const Scoped deeper(depth_, depth_ + 1);
  if (depth_ > kGoalDepth) return block("too_large");
  const auto part = [&](const G& inner) { return nested([&] { lower_control(inner); }); };
  // The arms after a conditional one are its else-branch.
  const auto choice = [&](G::Goals arms) {
    const auto first = std::ranges::find_if(arms, &G::is<G::Conditional>) - arms.begin();
    const G::Goals rest = arms.subspan(first == 0 ? 1 : first);
    const G others{.form = G::Choice{rest}};
    const auto otherwise = [&] { return part(rest.size() == 1 ? rest[0] : others); };
    if (const auto* arm = std::get_if<G::Conditional>(&arms[0].form)) {
      add(step::Conditional{part(*arm->condition), part(*arm->then),
                            rest.empty() ? part({.form = G::Falsity()}) : otherwise()});
      return;
    }
    step::Choice all;
    for (const G& arm : arms.first(first)) all.branches.push_back(part(arm));
    if (!rest.empty()) all.branches.push_back(otherwise());
    add(std::move(all));
  };
  std::visit(Overloaded{[&](const G::Conjunction& all) {
                          for (const G& inner : all.parts) lower_control(inner);
                        },
                        [&](const G::Choice& all) { choice(all.arms); },
                        [&](const G::Conditional&) {
                          choice({&goal, 1});
                        },
                        [&](const G::Negation& negation) { negate(part(*negation.goal)); },
                        [&](const G::Cut&) { add(step::Cut{}); },
                        [&](const G::Falsity&) { add(step::Fail{}); }, [&](const G::Truth&) {},
                        [&](const auto&) { lower(goal.term, goal.module); }},
             goal.form);
}

void Lowering::lower_goal(const Goal& goal) {
  const Predicate& predicate = context_.program[goal.predicate];
  const Module& home = context_.program[predicate.module];
  if (home.is_library && !predicate.declares(Use::Kind::trust)) {
    const std::string key = context_.symbols.text(home.name) + ":" + std::string(goal.name);
    for (const Handler handler : {meta_call_handler(key), primitive_handler(key)}) {
      if (handler != nullptr && (this->*handler)(goal)) return;
    }
    if (unfold(goal)) return;
  }
  call(goal);
}

// In the head of a rule, goal(G) takes an argument together with the module of the caller.
bool Lowering::unfold(const Goal& goal) {
  for (const ClauseId id : procedures_.unfoldings(goal.predicate)) {
    const Clause& rule = context_.program[id];
    const auto patterns = terms_.args(terms_.args(rule.head)[1]);
    Substitution values(rule.variables);
    const bool matches = std::ranges::equal(patterns, goal.args, [&](TermId pattern, TermId arg) {
      if (!terms_.is(pattern, "goal", 1)) return match_term(terms_, pattern, arg, values);
      return match_term(terms_, terms_.args(pattern)[0], procedures_.qualified(arg, goal.module),
                        values);
    });
    if (!matches) continue;
    for (std::optional<TermId>& value : values) {
      if (!value) value = new_variable();
    }
    const std::optional<TermId> body = substitute(terms_, rule.body, values, false);
    if (!body) return false;
    lower_called(*body, procedures_.helpers());
    return true;
  }
  return false;
}

void Lowering::call(const Goal& goal) {
  step::Call call = procedures_.call(goal.predicate, goal.module, goal.args, procedure_.generation);
  const Predicate& predicate = context_.program[goal.predicate];
  const bool is_builtin = predicate.module == context_.program.system();
  call.binds = !is_builtin || !binds_nothing(goal.name);
  if (is_builtin) mark_open_list(goal, call);
  const std::vector<TermId> args = call.args;
  // Catching what it raises is enough only if it calls nothing and changes no term.
  const auto calls_goals = [&](const Use& use) {
    return std::ranges::any_of(use.call, [&](TermId type) {
      return declared_argument(terms_, type).role != MetaArgument::Role::data;
    });
  };
  add(std::move(call), args).is_caught = is_caught_ && is_builtin && !predicate.safe.empty() &&
                                         std::ranges::none_of(predicate.table, calls_goals);
}

void Lowering::unify(TermId a, TermId b) {
  const std::optional<std::vector<Equation>> equations = equations_of(terms_, a, b);
  if (!equations) {
    add(step::Fail{});
    return;
  }
  for (const Equation& equation : *equations)
    add(step::Unify{equation}, std::array{terms_.make_variable(equation.variable), equation.term});
}

void Lowering::need(TermId term, std::vector<TypeId> types) {
  add(step::Need{term, std::move(types)}, {&term, 1});
}

}  // namespace pltypes
