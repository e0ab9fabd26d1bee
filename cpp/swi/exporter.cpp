#include "swi/exporter.h"

#include <unordered_map>

namespace pltypes {
namespace {

class Exporter {
 public:
  explicit Exporter(const Analysis& analysis) : analysis_(analysis) {}
  Exporter(const Exporter&) = delete;
  Exporter& operator=(const Exporter&) = delete;
  ~Exporter() {
    for (const auto& known : atoms_) PL_unregister_atom(known.second);
  }

  void unify(term_t target, Analysis::Term term) {
    std::vector<std::pair<term_t, Analysis::Term>> pending{{target, term}};
    while (!pending.empty()) {
      const auto [place, next] = pending.back();
      pending.pop_back();
      if (analysis_.kind(next) != Analysis::Kind::compound) {
        unify_simple(place, next);
        continue;
      }
      const size_t arity = analysis_.arity(next);
      check(PL_unify_compound(place, PL_new_functor(atom(analysis_.name(next)), arity)));
      for (size_t i = 0; i < arity; ++i) {
        pending.emplace_back(new_term(), analysis_.argument(next, i));
        check(PL_get_arg(i + 1, place, pending.back().first));
      }
    }
  }

 private:
  // Only examples hold variables and dicts. A dict is shown without its fields.
  void unify_simple(term_t target, Analysis::Term term) {
    using Kind = Analysis::Kind;
    const Kind kind = analysis_.kind(term);
    if (kind == Kind::variable) return;
    const std::string_view text = kind == Kind::dict ? "_{}" : analysis_.text(analysis_.name(term));
    if (kind == Kind::atom || kind == Kind::nil || kind == Kind::blob) {
      check(PL_unify_atom(target, atom(analysis_.name(term))));
    } else if (kind == Kind::string || kind == Kind::letter) {
      check(PL_unify_chars(target, PL_STRING | REP_UTF8, text.size(), text.data()));
    } else {
      const term_t parsed = new_term();
      check(PL_put_term_from_chars(parsed, REP_UTF8 | CVT_EXCEPTION, text.size(), text.data()));
      check(PL_unify(target, parsed));
    }
  }

  atom_t atom(Analysis::Symbol symbol) {
    if (analysis_.kind_of_symbol(symbol) == Analysis::Kind::nil) return ATOM_nil;
    if (const auto known = atoms_.find(symbol); known != atoms_.end()) return known->second;
    const std::string_view text = analysis_.text(symbol);
    return atoms_[symbol] = PL_new_atom_mbchars(REP_UTF8, text.size(), text.data());
  }

  const Analysis& analysis_;
  std::unordered_map<Analysis::Symbol, atom_t> atoms_;
};

}  // namespace

void unify_list(term_t list, const Analysis& analysis, const std::vector<Analysis::Term>& terms) {
  Exporter exporter(analysis);
  const term_t tail = PL_copy_term_ref(list);
  const term_t head = new_term();
  for (const Analysis::Term term : terms) {
    heed_signals();
    check(PL_unify_list(tail, head, tail));
    const term_t first_scratch = new_term();
    exporter.unify(head, term);
    PL_reset_term_refs(first_scratch);
  }
  check(PL_unify_nil(tail));
}

}  // namespace pltypes
