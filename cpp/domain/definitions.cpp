#include "domain/definitions.h"

#include <algorithm>
#include <array>
#include <bit>

#include "budgets.h"
#include "domain/rulc/draft.h"
#include "domain/rulc/matching.h"
#include "domain/rulc/subsets.h"

namespace pltypes {
namespace {

using Kind = Expression::Kind;

size_t parameter_count(const Expression& expression) {
  return std::bit_width(expression.parameters);
}

// The values of the parameters that the expression uses, `unused` for the others, and last the
// expression itself: all that its meaning depends on.
template <typename Id>
void write_key(std::vector<Id>& key, ExpressionId id, const Expression& expression,
               std::span<const Id> values, Id unused) {
  key.assign(parameter_count(expression), unused);
  for (size_t i = 0; i < std::min(key.size(), values.size()); ++i) {
    if ((expression.parameters >> i & 1) != 0) key[i] = values[i];
  }
  key.push_back(Id{raw(id)});
}

// Draws an expression as a draft, with a node for each subexpression under each binding of its
// parameters. There are finitely many as long as the typedefs are regular.
class Unfolding {
 public:
  Unfolding(const Definitions& definitions, Types& types)
      : definitions_(definitions), types_(types), automaton_(types.automaton()) {}

  TypeId run(ExpressionId expression, std::span<const TypeId> parameters) {
    std::vector<Ref> values(parameters.size());
    std::ranges::transform(parameters, values.begin(), type_ref);
    const Ref root = node(expression, values);
    draw_all();
    // constrained(T) has the ground members of T, so a first drawing without it gives the bounds.
    if (!constrained_.empty()) {
      for (const uint32_t wrapper : constrained_) {
        closures_[wrapper] =
            types_.constrained(determinise(automaton_, draft_, std::array{node_ref(wrapper)}));
      }
      draft_.clear();
      instances_ = 0;
      draw_all();
    }
    return determinise(automaton_, draft_, std::array{root});
  }

 private:
  static constexpr Ref kAny = type_ref(TypeId::any);

  void draw_all() {
    while (draft_.size() < keys_.size()) {
      const std::span<const Ref> key = keys_[draft_.size()];
      draw(definitions_.expressions()[ExpressionId{raw(key.back())}], key.first(key.size() - 1));
    }
  }

  Ref node(ExpressionId id, std::span<const Ref> values) {
    const Expression expression = definitions_.expressions()[id];
    switch (expression.kind) {
      case Kind::type: return type_ref(TypeId{expression.symbol});
      case Kind::parameter:
        return expression.symbol < values.size() ? values[expression.symbol] : kAny;
      case Kind::both: return kAny;
      default: break;
    }
    write_key(key_, id, expression, values, kAny);
    return node_ref(keys_.intern(key_).first);
  }

  void draw(const Expression& expression, std::span<const Ref> values) {
    std::vector<Ref> parts;
    for (const ExpressionId part : expression.parts) parts.push_back(node(part, values));
    if (expression.kind == Kind::constrained) {
      if (const TypeId* closure = closures_.find(draft_.size())) {
        parts = {type_ref(*closure)};
      } else {
        constrained_.push_back(draft_.size());
      }
    }
    draft_.add_node(LeavesId::none);
    if (expression.kind == Kind::term) {
      draft_.add_edge(FunctorId{expression.symbol});
      for (const Ref part : parts) draft_.add_child(part);
      return;
    }
    if (expression.kind == Kind::named) parts = {body(ConstId{expression.symbol}, parts)};
    for (const Ref part : parts) {
      draft_.add_edge(Draft::kSubset);
      draft_.add_child(part);
    }
  }

  Ref body(ConstId key, std::span<const Ref> arguments) {
    const Typedef* definition = definitions_.find(key);
    if (definition == nullptr) return kAny;
    if (!arguments.empty() && ++instances_ > kTypedefInstances) {
      automaton_.count_loss();
      return kAny;
    }
    return node(definition->body, arguments);
  }

  const Definitions& definitions_;
  Types& types_;
  Automaton& automaton_;
  Draft draft_;
  std::vector<uint32_t> constrained_;  // The nodes of that kind.
  FlatMap<TypeId> closures_;           // By such a node.
  SequenceTable<Ref> keys_;            // By node.
  std::vector<Ref> key_;
  size_t instances_ = 0;
};

}  // namespace

Definitions::Definitions(Terms& terms, Types& types)
    : terms_(&terms), types_(&types), expressions_(terms, types) {}

void Definitions::add(TermId item) {
  const std::span<const TermId> args = terms_->args(item);
  const Integer& arity = terms_->symbols().value(terms_->constant(args[2]));
  Typedef definition{terms_->constant(args[0]),
                     terms_->constant(args[1]),
                     static_cast<uint32_t>(arity.small().value_or(0)),
                     expressions_.compile(args[3]),
                     !terms_->is(args[4], "table", 0),
                     {}};
  if (terms_->is(args[4], "module", 1)) {
    definition.module = terms_->constant(terms_->args(args[4])[0]);
  }
  by_key_[raw(definition.key)] = static_cast<uint32_t>(typedefs_.size());
  typedefs_.push_back(definition);
  memo_ = {};
}

const Typedef* Definitions::find(ConstId key) const {
  const uint32_t* index = by_key_.find(raw(key));
  return index != nullptr ? &typedefs_[*index] : nullptr;
}

void Definitions::add(ConstId key, TypeId type) {
  by_key_[raw(key)] = static_cast<uint32_t>(typedefs_.size());
  typedefs_.push_back({key, key, 0, expressions_.make(Kind::type, raw(type)), false, {}});
  memo_ = {};
}

TypeId Definitions::named(std::string_view key) {
  const Typedef* definition = find(terms_->symbols().atom(key));
  return definition != nullptr ? instantiate(definition->body) : TypeId::any;
}

TypeId Definitions::instantiate(ExpressionId expression, std::span<const TypeId> parameters) {
  const Expression top = expressions_[expression];
  if (top.kind == Kind::type) return TypeId{top.symbol};
  if (top.kind == Kind::parameter) {
    return top.symbol < parameters.size() ? parameters[top.symbol] : TypeId::any;
  }
  if (top.parameters == 0 || parameters.empty()) {
    if (const TypeId* known = memo_.closed.find(raw(expression))) return *known;
    const TypeId type = build(expression, {});
    return memo_.closed[raw(expression)] = type;
  }
  write_key(key_, expression, top, parameters, TypeId::any);
  if (const auto known = memo_.keys.find(key_)) return memo_.instances[*known];
  const TypeId type = build(expression, parameters);
  memo_.keys.intern(key_);
  return memo_.instances.emplace_back(type);
}

TypeId Definitions::build(ExpressionId expression, std::span<const TypeId> parameters) {
  const Expression top = expressions_[expression];
  if (top.kind != Kind::both) return Unfolding(*this, *types_).run(expression, parameters);
  TypeId type = TypeId::any;
  for (const ExpressionId part : top.parts) {
    type = types_->meet(type, Unfolding(*this, *types_).run(part, parameters));
  }
  return type;
}

bool Definitions::constrains_parameter(TermId expression) {
  std::vector<ExpressionId> pending{expressions_.compile(expression)};
  FlatMap<bool> seen;
  while (!pending.empty()) {
    const ExpressionId id = pending.back();
    pending.pop_back();
    const Expression next = expressions_[id];
    if (next.parameters == 0 || !seen.insert(raw(id)).second) continue;
    if (next.kind == Kind::constrained) return true;
    pending.insert(pending.end(), next.parts.begin(), next.parts.end());
    const Typedef* used = next.kind == Kind::named ? find(ConstId{next.symbol}) : nullptr;
    if (used != nullptr) pending.push_back(used->body);
  }
  return false;
}

bool Definitions::match(TypeId type, ExpressionId expression, std::span<TypeId> parameters) {
  if (!types_->includes(instantiate(expression), type)) return false;
  const Expression top = expressions_[expression];
  if (top.parameters == 0) return true;
  if (top.kind == Kind::parameter) {
    if (top.symbol < parameters.size()) {
      parameters[top.symbol] = types_->join(parameters[top.symbol], type);
    }
    return true;
  }

  const auto [values, is_new] = memo_.matches.insert(pair_key(type, expression));
  if (is_new) {
    const std::vector<TypeId> markers = parameter_markers(*types_, parameter_count(top));
    *values = values_.copy(match_pattern(*types_, type, instantiate(expression, markers), markers));
  }
  for (size_t i = 0; i < std::min(values->size(), parameters.size()); ++i) {
    if ((top.parameters >> i & 1) != 0) parameters[i] = types_->join(parameters[i], (*values)[i]);
  }
  return true;
}

}  // namespace pltypes
