#include "domain/namer.h"

#include <algorithm>

#include "budgets.h"

namespace pltypes {
namespace {

// Whether the parts are just a name with arguments, such as list(T).
bool is_application(const std::vector<Part>& parts) {
  return parts.size() == 1 && parts[0].kind != Part::Kind::constructor;
}

}  // namespace

Namer::Namer(Terms& terms, Types& types, Definitions& definitions)
    : terms_(terms), definitions_(definitions), vocabulary_(terms, types, definitions) {
  for (const Typedef& declaration : definitions.typedefs()) {
    if (declaration.by_user) user_names_.insert(raw(declaration.name));
  }
}

TermId Namer::describe(TypeId type) {
  const TermId term = write(vocabulary_.spellable(type));
  keep_promises();
  return term;
}

TermId Namer::describe(const DefinedType& type) {
  abbreviates_ = false;
  vocabulary_.name_partial_instances();
  const TermId term = write(type);
  keep_promises();
  return term;
}

// Two names may denote one set, so it is the head that tells whether it has been promised.
void Namer::promise(TermId head, TypeId type) {
  std::vector<uint32_t> symbols;
  for (std::vector<TermId> pending{head}; !pending.empty();) {
    const TermId term = pending.back();
    pending.pop_back();
    const bool is_constant = terms_.kind(term) == TermKind::constant;
    symbols.push_back(is_constant ? 2 * raw(terms_.constant(term))
                                  : 2 * raw(terms_.functor(term)) + 1);
    pending.insert(pending.end(), terms_.args(term).begin(), terms_.args(term).end());
  }
  if (promised_.intern(symbols).second) promises_.push_back({head, type, false});
}

void Namer::keep_promises() {
  for (; !promises_.empty(); promises_.pop_front()) {
    const auto [head, named, invented] = being_defined_.emplace(promises_.front());
    const TermId body = invented ? write(plan(named).parts) : write(vocabulary_.definition(named));
    typedefs_.push_back(terms_.make("typedef", {head, body}));
    if (invented) typedefs_.push_back(terms_.make("made_up", {head}));
  }
  being_defined_.reset();
}

Namer::Plan& Namer::plan(TypeId type) {
  if (Plan* const* known = plan_of_.find(raw(type))) return **known;
  Plan& added = plans_.emplace_back();
  added.parts = vocabulary_.parts(type);
  plan_of_[raw(type)] = &added;
  return added;
}

// Decides whether the type needs a name, and gives the size of what will stand for it. What is
// written in place is small and has no cycle, which bounds the depth of write().
size_t Namer::measure(Plan& plan) {
  if (plan.open) {
    break_cycle(plan);
    return 1;
  }
  if (plan.size == 0 && !plan.invented) {
    size_t size = plan.parts.size();
    plan.open = true;
    path_.push_back(&plan);
    for (const Part& part : plan.parts) {
      if (path_.size() > kInlineSize && !part.children.empty()) plan.invented = true;
      if (path_.size() > kInlineSize) continue;
      for (const TypeId child : part.children) size += measure(this->plan(child));
    }
    path_.pop_back();
    plan.open = false;
    plan.size = size;
    const size_t room = plan.parts.size() > 1 ? kInlineUnionSize : kInlineSize;
    const bool is_long = size > room || plan.parts.size() > kInlineAlternatives;
    if (abbreviates_ ? is_long : size > kUnabbreviatedSize) plan.invented = true;
  }
  return plan.invented ? 1 : plan.size;
}

// Names the types on the cycle that the innermost open plan closes, but leaves list(t1) as it is.
void Namer::break_cycle(Plan& target) {
  for (auto on_cycle = std::ranges::find(path_, &target); on_cycle != path_.end(); ++on_cycle) {
    if (!is_application((*on_cycle)->parts)) (*on_cycle)->invented = true;
  }
  if (!path_.back()->invented) target.invented = true;
}

TermId Namer::write(const DefinedType& type) {
  const Typedef* declaration = type.name ? definitions_.find(*type.name) : nullptr;
  if (declaration == nullptr) return write(vocabulary_.spellable(type.type));
  std::vector<TermId> args;
  for (const DefinedType* argument : type.arguments) args.push_back(write(*argument));
  if (!declaration->by_user) return terms_.make("list", {args[0]});
  Part part;
  part.kind = Part::Kind::declared;
  const TermId head = apply(part, report_name(*declaration), args);
  promise(head, vocabulary_.spellable(type.type));
  return head;
}

TermId Namer::write(TypeId type) {
  if (being_defined_ && being_defined_->type == type) return being_defined_->head;
  Plan& own = plan(type);
  if (own.term) return *own.term;
  measure(own);
  if (!own.invented) return own.term.emplace(write(own.parts));
  const TermId name = terms_.make_constant(fresh_name("t", 0, last_invented_));
  promises_.push_back({name, type, true});
  return own.term.emplace(name);
}

TermId Namer::write(const std::vector<Part>& parts) {
  std::vector<TermId> alternatives;
  for (const Part& part : parts) {
    std::vector<TermId> args;
    for (const TypeId child : part.children) args.push_back(write(child));
    const bool declared = part.kind == Part::Kind::declared;
    alternatives.push_back(
        apply(part, declared ? report_name(*part.declaration) : ConstId(), args));
    if (declared) promise(alternatives.back(), part.type);
  }
  return either(alternatives);
}

TermId Namer::apply(const Part& part, ConstId declared_name, std::span<const TermId> args) {
  switch (part.kind) {
    case Part::Kind::closed: return part.term;
    case Part::Kind::list: return terms_.make("list", {args[0]});
    case Part::Kind::constrained: return terms_.make("constrained", {args[0]});
    case Part::Kind::constructor: {
      const TermId term = terms_.make_compound(part.functor, args);
      return part.functor == FunctorId::cons ? term : terms_.make("^", {term});
    }
    case Part::Kind::declared: break;
  }
  if (args.empty()) return terms_.make_constant(declared_name);
  const auto arity = static_cast<uint32_t>(args.size());
  return terms_.make_compound(terms_.symbols().functor(declared_name, arity), args);
}

TermId Namer::either(std::span<const TermId> alternatives) {
  TermId term = alternatives.back();
  for (size_t i = alternatives.size() - 1; i-- > 0;)
    term = terms_.make(";", {alternatives[i], term});
  return term;
}

// The declared name, with a suffix if it means something else already.
ConstId Namer::report_name(const Typedef& declaration) {
  if (const ConstId* known = report_names_.find(raw(declaration.key))) return *known;
  const std::string& text = terms_.symbols().text(declaration.name);
  const bool is_free = !Vocabulary::is_reserved(text, declaration.arity) &&
                       given_names_.insert(pair_key(declaration.name, declaration.arity)).second;
  size_t number = 1;
  return report_names_[raw(declaration.key)] =
             is_free ? declaration.name : fresh_name(text + "_", declaration.arity, number);
}

// The stem with the next number that makes an unused name.
ConstId Namer::fresh_name(const std::string& stem, size_t arity, size_t& number) {
  for (;;) {
    const ConstId name = terms_.symbols().atom(stem + std::to_string(++number));
    if (user_names_.find(raw(name)) == nullptr &&
        given_names_.insert(pair_key(name, arity)).second) {
      return name;
    }
  }
}

TermId Namer::sketch(TypeId type) { return sketch(vocabulary_.spellable(type), kSketchSize); }

// Each level has less room than the one above, which bounds the depth.
TermId Namer::sketch(TypeId type, size_t room) {
  const std::vector<Part>& parts = plan(type).parts;
  const bool is_word = parts.size() == 1 && parts[0].children.empty();
  if (!is_word && (room == 0 || std::ranges::count(sketched_, type) > 0)) return terms_.make("...");

  // Leaving out one alternative would save nothing.
  const size_t most = std::clamp<size_t>(room, 2, kSketchAlternatives);
  const size_t shown = parts.size() > most + 1 ? most : parts.size();
  const auto has_children = [](const Part& part) { return !part.children.empty(); };
  const size_t branches = std::ranges::count_if(std::span(parts).first(shown), has_children);
  std::vector<TermId> alternatives;
  sketched_.push_back(type);
  for (const Part& part : std::span(parts).first(shown)) {
    std::vector<TermId> args;
    for (const TypeId child : part.children) {
      // Along a list, room shrinks by steps rather than by halves.
      const bool is_tail = part.kind == Part::Kind::constructor &&
                           part.functor == FunctorId::cons && args.size() == 1;
      const size_t share = (room - std::min<size_t>(room, is_tail ? 3 : 1)) / branches;
      args.push_back(sketch(child, is_tail ? share : share / part.children.size()));
    }
    const bool declared = part.kind == Part::Kind::declared;
    alternatives.push_back(apply(part, declared ? part.declaration->name : ConstId(), args));
  }
  sketched_.pop_back();
  if (shown < parts.size()) alternatives.push_back(terms_.make("..."));
  return either(alternatives);
}

}  // namespace pltypes
