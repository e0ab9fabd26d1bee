#include "swi/exporter.h"

#include <unordered_map>

namespace pltypes {
namespace {

class Exporter {
 public:
  Exporter(const TermStore& store, bool shares) : store_(store), shares_(shares) {}
  Exporter(const Exporter&) = delete;
  Exporter& operator=(const Exporter&) = delete;
  ~Exporter() {
    for (const auto& known : atoms_) PL_unregister_atom(known.second);
  }

  void unify(term_t target, TermStore::Term term) {
    std::vector<std::pair<term_t, TermStore::Term>> pending{{target, term}};
    while (!pending.empty()) {
      const auto [place, next] = pending.back();
      pending.pop_back();
      if (shares_ && is_repeated(place, next)) continue;
      if (store_.kind(next) != TermStore::Kind::compound) {
        unify_simple(place, next);
        continue;
      }
      const size_t arity = store_.arity(next);
      check(PL_unify_compound(place, PL_new_functor(atom(store_.name(next)), arity)));
      for (size_t i = 0; i < arity; ++i) {
        pending.emplace_back(new_term(), store_.argument(next, i));
        check(PL_get_arg(i + 1, place, pending.back().first));
      }
    }
  }

 private:
  bool is_repeated(term_t place, TermStore::Term term) {
    const auto [first, is_new] = places_.emplace(term, place);
    if (!is_new) check(PL_unify(place, first->second));
    return !is_new;
  }

  // Only examples hold variables and dicts. A dict is shown without its fields.
  void unify_simple(term_t target, TermStore::Term term) {
    using Kind = TermStore::Kind;
    const Kind kind = store_.kind(term);
    if (kind == Kind::variable) return;
    const std::string_view text = kind == Kind::dict ? "_{}" : store_.text(store_.name(term));
    if (kind == Kind::atom || kind == Kind::nil || kind == Kind::blob) {
      check(PL_unify_atom(target, atom(store_.name(term))));
    } else if (kind == Kind::string || kind == Kind::letter) {
      check(PL_unify_chars(target, PL_STRING | REP_UTF8, text.size(), text.data()));
    } else {
      const term_t parsed = new_term();
      check(PL_put_term_from_chars(parsed, REP_UTF8 | CVT_EXCEPTION, text.size(), text.data()));
      check(PL_unify(target, parsed));
    }
  }

  atom_t atom(TermStore::Symbol symbol) {
    if (store_.kind_of_symbol(symbol) == TermStore::Kind::nil) return ATOM_nil;
    if (const auto known = atoms_.find(symbol); known != atoms_.end()) return known->second;
    const std::string_view text = store_.text(symbol);
    return atoms_[symbol] = PL_new_atom_mbchars(REP_UTF8, text.size(), text.data());
  }

  const TermStore& store_;
  bool shares_;
  std::unordered_map<TermStore::Term, term_t> places_;
  std::unordered_map<TermStore::Symbol, atom_t> atoms_;
};

}  // namespace

void unify_list(term_t list, const TermStore& store, const std::vector<TermStore::Term>& terms) {
  Exporter exporter(store, false);
  const term_t tail = PL_copy_term_ref(list);
  const term_t head = new_term();
  for (const TermStore::Term term : terms) {
    heed_signals();
    check(PL_unify_list(tail, head, tail));
    const term_t first_scratch = new_term();
    exporter.unify(head, term);
    PL_reset_term_refs(first_scratch);
  }
  check(PL_unify_nil(tail));
}

void unify_shared(term_t target, const TermStore& store, TermStore::Term term) {
  Exporter(store, true).unify(target, term);
}

}  // namespace pltypes
