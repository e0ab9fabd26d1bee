#include "walk/store.h"

#include <algorithm>
#include <utility>

#include "budgets.h"

namespace pltypes {

StoreLease::StoreLease(Context& context, AssignedId assigned) : context_(context) {
  if (context.stores_in_use == context.stores.size()) {
    context.stores.push_back(std::make_unique<Store>(context));
  }
  store_ = context.stores[context.stores_in_use++].get();
  store_->set_assigned(assigned);
}

void Store::reset() {
  cells_.clear();
  arguments_.clear();
  trail_.clear();
  constraints_.clear();
  current_goal_ = kNoTerm;
  stamp_ = 0;
}

Frame Store::open_frame(const Clause& clause) {
  const Frame frame{static_cast<uint32_t>(cells_.size()), clause.is_model};
  for (size_t i = 0; i < clause.variables; ++i) add().unbound = true;
  return frame;
}

CellId Store::cell(TermId term, Frame frame) {
  const Terms& terms = context_.terms;
  const TermKind kind = terms.kind(term);
  if (kind == TermKind::variable) return CellId(frame.first + terms.variable(term));
  Cell& cell = add();
  cell.is_literal = terms.is_ground(term);
  cell.is_model = frame.is_model;
  cell.origin = term;
  cell.frame = frame.first;
  if (kind == TermKind::constant) {
    cell.type = types_.constant(terms.constant(term));
  } else {
    cell.kind = Cell::Kind::structure;
    cell.functor = terms.functor(term);
  }
  return newest();
}

CellId Store::leaf(Slot slot) {
  Cell& cell = add();
  cell.unbound = slot.unbound;
  cell.type = loosen(slot.type);
  return newest();
}

CellId Store::parameter(Slot slot) {
  const CellId id = leaf(slot);
  at(id).source = current_goal_;
  return id;
}

CellId Store::structure(FunctorId functor, std::span<const CellId> args) {
  Cell& cell = add();
  cell.kind = Cell::Kind::structure;
  cell.functor = functor;
  cell.target = static_cast<uint32_t>(arguments_.size());
  arguments_.insert(arguments_.end(), args.begin(), args.end());
  return newest();
}

CellId Store::list(std::span<const CellId> elements) {
  CellId list = leaf(context_.nil);
  for (size_t i = elements.size(); i-- > 0;) {
    list = structure(context_.symbols.cons(), Cells{elements[i], list});
  }
  return list;
}

CellId Store::rebuild(CellId structure, std::span<const CellId> args) {
  Cell copy = at(resolve(structure));
  copy.target = static_cast<uint32_t>(arguments_.size());
  arguments_.insert(arguments_.end(), args.begin(), args.end());
  add() = copy;
  return newest();
}

bool Store::is(CellId id, std::string_view name, size_t arity) const {
  const Symbols& symbols = context_.symbols;
  if (const auto found = functor(id)) {
    return symbols.arity(*found) == arity && !symbols.is_dict(*found) &&
           symbols.text(symbols.name(*found)) == name;
  }
  const std::optional<ConstId> atom = arity == 0 ? constant(id) : std::nullopt;
  return atom && symbols.kind(*atom) == ConstKind::atom && symbols.text(*atom) == name;
}

Control Store::control(CellId id) const {
  const Symbols& symbols = context_.symbols;
  if (const auto found = functor(id)) {
    return control_of(symbols.text(symbols.name(*found)), symbols.arity(*found));
  }
  const std::optional<ConstId> atom = constant(id);
  const bool is_atom = atom && symbols.kind(*atom) == ConstKind::atom;
  return is_atom ? control_of(symbols.text(*atom), 0) : Control::none;
}

bool Store::is_plain_variable(CellId id) const {
  const Cell& cell = at(resolve(id));
  return cell.unbound && cell.type == TypeId::any;
}

void Store::expand(CellId structure) {
  const Frame frame{at(structure).frame, at(structure).is_model};
  at(structure).target = static_cast<uint32_t>(arguments_.size());
  for (const TermId arg : context_.terms.args(at(structure).origin)) {
    arguments_.push_back(cell(arg, frame));
  }
}

CellId Store::argument(CellId structure, size_t position) {
  const CellId written = child(structure, position);
  if (!is_assigned(at(resolve(structure)).functor, position)) return written;
  touch(written);
  return leaf(TypeId::any);
}

Store::Spine Store::spine(CellId list) {
  Spine spine{{}, resolve(list)};
  // More elements than there are cells means that the list is cyclic.
  while (functor(spine.tail) == context_.symbols.cons() && spine.elements.size() < cells_.size()) {
    spine.elements.push_back(argument(spine.tail, 0));
    spine.tail = resolve(argument(spine.tail, 1));
  }
  return spine;
}

std::optional<FunctorId> Store::unfold(CellId id) {
  id = resolve(id);
  if (at(id).kind == Cell::Kind::structure) return at(id).functor;
  const auto alternatives = types_.alternatives(at(id).type);
  if (alternatives.size() != 1 ||
      types_.compound(alternatives[0].functor, alternatives[0].children) != at(id).type) {
    return std::nullopt;
  }
  Cells args;
  for (const TypeId child : alternatives[0].children) args.push_back(leaf(child));
  const TermId source = at(id).source;
  link(id, structure(alternatives[0].functor, args));
  at(id).source = source;
  return alternatives[0].functor;
}

std::optional<Cells> Store::exact_list(CellId list) {
  Spine known = spine(list);
  for (size_t i = 0; i < kBuiltArity && unfold(known.tail) == context_.symbols.cons(); ++i) {
    known.elements.push_back(argument(known.tail, 0));
    known.tail = argument(known.tail, 1);
  }
  if (constant(known.tail) != context_.symbols.nil()) return std::nullopt;
  return std::move(known.elements);
}

// Visits a leaf once for each structure that holds it, and tells whether it is the first time.
template <typename Visit>
void Store::for_leaves(std::span<const CellId> roots, Visit visit) {
  ++stamp_;
  SmallVector<CellId, 32> pending;
  for (const CellId root : roots) {
    for (CellId id = root;; pending.pop_back()) {
      id = resolve(id);
      if (!at(id).is_literal) {
        const bool is_first = std::exchange(at(id).stamp, stamp_) != stamp_;
        if (at(id).kind == Cell::Kind::leaf) {
          visit(id, is_first);
        } else if (is_first) {
          for (size_t i = arity(id); i-- > 0;) pending.push_back(child(id, i));
        }
      }
      if (pending.empty()) break;
      id = pending.back();
    }
  }
}

Cells Store::leaves(std::span<const CellId> roots) {
  Cells found;
  for_leaves(roots, [&](CellId id, bool is_first) {
    if (is_first) found.push_back(id);
  });
  return found;
}

// A structure that is met again on the way down is cyclic, and counts as `any` there.
TypeId Store::type_at(CellId id, size_t depth) {
  id = resolve(id);
  if (at(id).kind == Cell::Kind::leaf || at(id).stamp == stamp_) return at(id).type;
  const bool is_literal = is_ground_literal(id);
  if (is_literal) {
    if (const TypeId* known = context_.universe.literal_types.find(raw(at(id).origin)))
      return loosen(*known);
  }
  if (depth > kTermDepth) {
    return loosen(types_.basic(is_literal ? Basic::ground : Basic::compound));
  }
  at(id).stamp = stamp_;
  at(id).type = TypeId::any;
  const TypeId type = structure_type(id, depth);
  if (is_literal && depth == 0 && assigned_ == AssignedId::none) {
    context_.universe.literal_types.insert(raw(at(id).origin), type);
  }
  return at(id).type = type;
}

TypeId Store::structure_type(CellId id, size_t depth) {
  const FunctorId functor = at(id).functor;
  SmallVector<TypeId, 12> children;
  if (functor == context_.symbols.cons() && !is_assigned(functor, 0) && !is_assigned(functor, 1)) {
    const Spine list = spine(id);
    for (const CellId element : list.elements) children.push_back(type_at(element, depth + 1));
    TypeId type = this->functor(list.tail) == functor ? TypeId::any : type_at(list.tail, depth + 1);
    if (children.size() > kExactListLength) {
      const TypeId element = types_.limit(types_.join(children));
      return types_.cons(element, types_.list_onto(element, type));
    }
    for (size_t i = children.size(); i-- > 0;) type = types_.cons(children[i], type);
    return type;
  }
  for (size_t i = 0; i < arity(id); ++i) {
    children.push_back(is_assigned(functor, i) ? TypeId::any : type_at(child(id, i), depth + 1));
  }
  return types_.compound(functor, children);
}

Pattern Store::pattern_of(std::span<const CellId> args) {
  Pattern pattern;
  pattern.reserve(args.size());
  bool has_unbound = false;
  for (const CellId arg : args) {
    pattern.push_back({types_.limit(type_of(arg)), is_unbound(arg)});
    has_unbound = has_unbound || pattern.back().unbound;
  }
  if (!has_unbound) return pattern;
  for_leaves(args, [&](CellId id, bool is_first) {
    for (size_t i = 0; !is_first && i < args.size(); ++i) {
      if (resolve(args[i]) == id) pattern[i].unbound = false;
    }
  });
  return pattern;
}

void Store::touch(CellId id) {
  const auto pass_on = [&](CellId leaf, bool /*is_first*/) {
    if (at(leaf).unbound) change(leaf).unbound = false;
  };
  id = resolve(id);
  if (at(id).kind == Cell::Kind::leaf) return pass_on(id, true);
  for_leaves({&id, 1}, pass_on);
}

bool Store::bind(CellId id, TypeId type) {
  touch(id);
  return constrain(id, type);
}

void Store::set_domain(CellId id, TypeId domain) {
  // Without a change there is nothing for a branch to join, and no need to undo the note.
  Cell& cell = at(resolve(id)).type == domain ? at(resolve(id)) : change(resolve(id));
  cell.type = domain;
  cell.source = current_goal_;
}

std::optional<TermId> Store::source(CellId id) const {
  TermId goal = at(resolve(id)).source;
  // Failing that, the goal that made the last link.
  const bool is_narrowed = goal != kNoTerm;
  for (; !is_narrowed && at(id).kind == Cell::Kind::link; id = CellId(at(id).target))
    goal = at(id).source;
  if (goal == kNoTerm) return std::nullopt;
  return goal;
}

void Store::undo(Mark mark) {
  for (; trail_.size() > mark.changes; trail_.pop_back()) at(trail_.back().id) = trail_.back().cell;
  constraints_.resize(mark.constraints);
}

Store::Cell& Store::change(CellId id) {
  Change& before = trail_.emplace_back();
  before.id = id;
  before.cell = at(id);
  return at(id);
}

void Store::link(CellId from, CellId to) {
  Cell& cell = change(from);
  cell.kind = Cell::Kind::link;
  cell.target = static_cast<uint32_t>(to);
  cell.source = current_goal_;
}

size_t Store::arity(CellId structure) const {
  return context_.symbols.arity(at(structure).functor);
}

}  // namespace pltypes
