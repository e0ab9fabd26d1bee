#include "builtins/copy.h"

#include <unordered_map>

#include "budgets.h"

namespace pltypes {
namespace {

class Copier {
 public:
  Copier(Context& context, Store& store, const CopyOptions& options)
      : context_(context), store_(store), options_(options) {
    for (const CellId leaf : options.shared) copies_[leaf] = leaf;
  }

  CellId copy(CellId written, bool is_variable, size_t depth) {
    const CellId id = store_.resolve(written);
    if (const auto known = copies_.find(id); known != copies_.end()) return known->second;
    if (options_.forgets_bindings && is_variable && !store_.is_unbound(id)) {
      return copies_[id] = store_.leaf(TypeId::any);
    }
    if (store_.is_ground_literal(id)) return written;
    const std::optional<FunctorId> functor = store_.functor(id);
    if (!functor) return copies_[id] = copy_leaf(written);
    // A cyclic term meets this leaf again, and a deep one ends in it.
    const CellId unknown = copies_[id] = store_.leaf(TypeId::any);
    if (depth > kCopyDepth) {
      for (const CellId leaf : options_.shared) store_.touch(leaf);
      return unknown;
    }
    const std::optional<TermId> origin = store_.origin(id);
    Cells args;
    for (size_t i = 0; i < context_.symbols.arity(*functor); ++i) {
      const bool holds_variable =
          origin && context_.terms.kind(context_.terms.args(*origin)[i]) == TermKind::variable;
      args.push_back(copy(store_.child(id, i), holds_variable, depth + 1));
    }
    return copies_[id] = store_.rebuild(id, args);
  }

 private:
  CellId copy_leaf(CellId leaf) {
    const TypeId type = store_.type_of(leaf);
    if (context_.types.is_ground(type)) return leaf;
    return store_.leaf({options_.keeps_constraints ? type : context_.types.unconstrained(type),
                        store_.is_unbound(leaf)});
  }

  Context& context_;
  Store& store_;
  const CopyOptions& options_;
  std::unordered_map<CellId, CellId> copies_;
};

}  // namespace

CellId copy_term(Context& context, Store& store, CellId term, const CopyOptions& options) {
  return Copier(context, store, options).copy(term, false, 0);
}

}  // namespace pltypes
