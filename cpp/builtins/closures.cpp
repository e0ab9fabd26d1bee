// Calling closures: call/N, lambdas, grammar bodies, and maplist and foldl.
#include <algorithm>

#include "budgets.h"
#include "builtins/copy.h"
#include "walk/intrinsics.h"

namespace pltypes {
namespace {

std::span<const CellId> from(const Cells& cells, size_t first) {
  return std::span(cells).subspan(first);
}

bool call_closure(Walk& walk, const Goal& goal) {
  return walk.call(goal.args[0], goal.module, from(goal.args, 1));
}

bool call_opaque(Walk& walk, CellId closure, std::span<const CellId> extra) {
  walk.effects.let_escape(walk.store.type_of(closure));
  return walk.call_unknown(closure, extra);
}

bool apply(Walk& walk, const Goal& goal) {
  const std::optional<Cells> extra = walk.store.exact_list(goal.args[1]);
  if (!extra) return call_opaque(walk, goal.args[0], from(goal.args, 1));
  return walk.call(goal.args[0], goal.module, *extra);
}

// library(clpfd) loads library(apply_macros), which compiles lambdas in every module.
bool may_be_compiled(Program& program, ModuleId module) {
  return program[module].compiled_lambdas ||
         program[program.module_named(program.terms().symbols().atom("clpfd"))].announced;
}

// Each call works on a copy, which shares only the variables that are declared free. A compiled
// lambda does not even see what its other variables are bound to.
CellId copy_lambda(Walk& walk, const Goal& goal, CellId lambda, std::optional<CellId> free) {
  CopyOptions options{.keeps_constraints = false,
                      .forgets_bindings = may_be_compiled(walk.context.program, goal.module)};
  if (free) {
    const CellId variables = *free;
    options.shared = walk.store.leaves({&variables, 1});
    // What a free variable is bound to is shared too.
    if (walk.store.functor(variables)) options.forgets_bindings = false;
  }
  return copy_term(walk.context, walk.store, lambda, options);
}

bool lambda(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  CellId parameters = goal.args[0];
  std::optional<CellId> free;
  if (store.unfold(parameters) && store.is(parameters, "/", 2)) {
    free = store.child(parameters, 0);
    parameters = store.child(parameters, 1);
    // A term that is known by its type alone does not show which variables it shares.
    if (!store.origin(goal.args[0])) store.touch(goal.args[1]);
  }
  const CellId whole = store.structure(walk.context.comma, Cells{parameters, goal.args[1]});
  const CellId copy = copy_lambda(walk, goal, whole, free);
  const std::optional<Cells> formal = store.exact_list(store.child(copy, 0));
  if (!formal) return call_opaque(walk, whole, from(goal.args, 2));
  if (formal->size() + 2 > goal.args.size()) {
    return walk.raise({.code = "domain_error",
                       .reason = "lambda_arity",
                       .text = std::to_string(goal.args.size() - 2)});
  }
  for (size_t i = 0; i < formal->size(); ++i) {
    if (!store.unify((*formal)[i], goal.args[i + 2])) return false;
  }
  return walk.call(store.child(copy, 1), goal.module, from(goal.args, formal->size() + 2));
}

bool lambda_with_free(Walk& walk, const Goal& goal) {
  return walk.call(copy_lambda(walk, goal, goal.args[1], goal.args[0]), goal.module,
                   from(goal.args, 2));
}

// One call of a closure may bind its variables for the next.
void prepare_for_repeated_calls(Store& store, CellId closure) {
  if (store.is(closure, ":", 2)) closure = store.child(closure, 1);
  if (!store.is(closure, ">>", 2)) {
    store.touch(closure);
  } else if (store.is(store.child(closure, 0), "/", 2)) {
    store.touch(store.child(store.child(closure, 0), 0));
  }
}

bool repeated(Walk& walk, const Goal& goal) {
  prepare_for_repeated_calls(walk.store, goal.args[0]);
  return true;
}

// Lists of one length that a closure is mapped over. One call stands for all their elements.
class Columns {
 public:
  Columns(Walk& walk, std::span<const CellId> lists) : walk_(walk), lists_(lists) {
    Types& types = walk.types;
    for (const Slot& list : walk.store.pattern_of(lists)) {
      // The closure is called on the first elements of a term that turns out to be no list, too.
      before_.push_back({types.elements(list.type), list.is_plain_variable()});
      may_be_empty_ = may_be_empty_ && types.contains(list.type, ConstId::nil);
    }
    after_.assign(lists.size(), TypeId::none);
  }

  [[nodiscard]] bool may_be_empty() const { return may_be_empty_; }
  [[nodiscard]] bool may_have_elements() const {
    return std::none_of(before_.begin(), before_.end(),
                        [](const Slot& element) { return element.type == TypeId::none; });
  }

  bool call(const Goal& goal, std::span<const CellId> extra) {
    Cells args;
    for (const Slot& element : before_) args.push_back(walk_.store.leaf(element));
    args.insert(args.end(), extra.begin(), extra.end());
    if (!walk_.call(goal.args[0], goal.module, args)) return false;
    for (size_t i = 0; i < after_.size(); ++i) {
      after_[i] = walk_.types.join(after_[i], walk_.store.type_of(args[i]));
    }
    return true;
  }

  bool finish() {
    for (size_t i = 0; i < lists_.size(); ++i) {
      const TypeId element = walk_.types.limit(after_[i]);
      const TypeId list = walk_.types.list(element);
      if (!walk_.store.bind(lists_[i], may_be_empty_ ? list : walk_.types.cons(element, list))) {
        return false;
      }
    }
    return true;
  }

 private:
  Walk& walk_;
  std::span<const CellId> lists_;
  Pattern before_;
  std::vector<TypeId> after_;
  bool may_be_empty_ = true;
};

bool map(Walk& walk, const Goal& goal) {
  prepare_for_repeated_calls(walk.store, goal.args[0]);
  Columns columns(walk, from(goal.args, 1));
  if (columns.may_have_elements()) {
    const Aside aside(walk.store);
    columns.call(goal, {});
  }
  return columns.finish();
}

// The type of the accumulator is a little fixpoint of its own.
bool fold(Walk& walk, const Goal& goal) {
  Store& store = walk.store;
  prepare_for_repeated_calls(store, goal.args[0]);
  const CellId initial = goal.args[goal.args.size() - 2];
  store.touch(initial);
  store.touch(goal.args.back());
  Columns columns(walk, from(goal.args, 1).first(goal.args.size() - 3));
  TypeId accumulator = walk.types.limit(store.type_of(initial));
  TypeId result = columns.may_be_empty() ? accumulator : TypeId::none;
  for (size_t round = kShortenRound - 1; columns.may_have_elements(); ++round) {
    const Aside aside(store);
    const Cells state{store.leaf(accumulator), store.variable()};
    if (!columns.call(goal, state)) break;
    const TypeId next = walk.types.limit(store.type_of(state[1]));
    result = walk.types.join(result, next);
    if (walk.types.includes(accumulator, next)) break;
    accumulator = walk.types.widen(accumulator, next, rung_of_round(round));
  }
  return columns.finish() && store.constrain(goal.args.back(), result);
}

// The second argument is a new term, of the type of the elements of the first.
bool element(Walk& walk, const Goal& goal) {
  return walk.store.bind(goal.args[1], walk.types.elements(walk.store.type_of(goal.args[0])));
}

// Whether a grammar body of this type may be more than a non-terminal.
bool may_be_composite(Walk& walk, TypeId body, size_t depth = 0) {
  Types& types = walk.types;
  Symbols& symbols = walk.context.symbols;
  const TypeId atoms =
      types.join(types.constant(symbols.atom("!")), types.constant(symbols.atom("{}")));
  if (depth > kQualifiers || types.overlap(body, atoms) ||
      types.overlap(body, types.join(walk.context.nil, types.basic(Basic::string)))) {
    return true;
  }
  const auto alternatives = types.alternatives(body);
  return std::any_of(alternatives.begin(), alternatives.end(), [&](const Alternative& form) {
    if (form.functor == walk.context.colon)
      return may_be_composite(walk, form.children[1], depth + 1);
    const std::string& name = symbols.text(symbols.name(form.functor));
    const size_t arity = form.children.size();
    return form.functor == Symbols::cons() || joins_goals(control_of(name, arity)) ||
           (arity == 1 && name == "{}");
  });
}

bool grammar_body(Walk& walk, const Goal& goal) {
  Types& types = walk.types;
  const CellId body = goal.args[0];
  const Cells lists{goal.args[1],
                    goal.args.size() > 2 ? goal.args[2] : walk.store.leaf(walk.context.nil)};
  const TypeId type = walk.store.type_of(body);
  if (walk.store.is_unbound(body) || !may_be_composite(walk, type)) {
    return walk.call(body, goal.module, lists);
  }
  const TypeId terminals = types.join(types.list(TypeId::any), types.basic(Basic::string));
  if (!types.includes(terminals, type)) return call_opaque(walk, body, lists);
  for (const CellId arg : goal.args) walk.store.touch(arg);
  return true;
}

bool grammar_lists(Walk& walk, const Goal& goal) {
  const TypeId start = walk.types.join(walk.context.nil, walk.types.cons(TypeId::any, TypeId::any));
  for (const CellId list : from(goal.args, 1)) {
    const TypeId type = walk.store.type_of(list);
    if (!walk.types.overlap(type, start) && !walk.types.may_be_variable(type)) {
      return walk.raise({"type_error", "phrase_input", {list}, walk.types.list(TypeId::any)});
    }
  }
  return true;
}

bool phrase(Walk& walk, const Goal& goal) {
  return grammar_lists(walk, goal) && grammar_body(walk, goal);
}

}  // namespace

void add_closures(Intrinsics& all) {
  using enum Intrinsic::Kind;
  for (uint32_t extra = 0; extra <= 10; ++extra) {
    all.push_back({"call", 1 + extra, checked, call_closure});
  }
  for (uint32_t extra = 0; extra <= 7; ++extra) {
    all.push_back({">>", 2 + extra, checked, lambda, nullptr, "yall"});
    all.push_back({"/", 2 + extra, checked, lambda_with_free, nullptr, "yall"});
  }
  for (uint32_t lists = 1; lists <= 4; ++lists) {
    all.push_back({"maplist", 1 + lists, checked, map, nullptr, "apply"});
    all.push_back({"foldl", 3 + lists, checked, fold, nullptr, "apply"});
  }
  all.insert(all.end(), {{"maplist", 6, checked, map, nullptr, "apply"},
                         {"maplist", 7, checked, map, nullptr, "apply"},
                         {"apply", 2, checked, apply},
                         {"phrase", 2, checked, phrase},
                         {"phrase", 3, checked, phrase},
                         {"call_dcg", 3, checked, grammar_body},
                         {"$pltypes_phrase", 3, checked, grammar_body},
                         {"$pltypes_phrase_lists", 3, checked, grammar_lists},
                         {"$pltypes_repeated", 1, control, repeated},
                         {"$pltypes_element", 2, control, element}});
}

}  // namespace pltypes
