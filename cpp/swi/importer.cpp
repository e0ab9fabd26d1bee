#include "swi/importer.h"

#include <algorithm>
#include <array>

namespace pltypes {
namespace {

struct Functors {
  functor_t clause = PL_new_functor(PL_new_atom("clause"), 6);
  functor_t goal = PL_new_functor(PL_new_atom("goal"), 5);
  functor_t term = PL_new_functor(PL_new_atom("term_position"), 5);
  functor_t list = PL_new_functor(PL_new_atom("list_position"), 4);
  functor_t braces = PL_new_functor(PL_new_atom("brace_term_position"), 3);
  functor_t parentheses = PL_new_functor(PL_new_atom("parentheses_term_position"), 3);
  functor_t dict = PL_new_functor(PL_new_atom("dict_position"), 5);
  // Variables are bound to this, so that each is known when it is met again.
  functor_t variable = PL_new_functor(PL_new_atom("\x01pltypes variable"), 1);
};

const Functors& functors() {
  static const Functors all;
  return all;
}

// Only an item this large is tested for a cycle, which would keep it from ever ending.
constexpr size_t kStepsBeforeCycleTest = 4096;

// The fields of a dict are not kept in the order of writing, so each is searched for. Later ones go
// without a position.
constexpr size_t kPlacedFields = 256;

term_t argument(size_t index, term_t term) {
  const term_t arg = new_term();
  check(PL_get_arg(index, term, arg));
  return arg;
}

functor_t functor_in(term_t term) {
  functor_t functor = 0;
  return PL_is_compound(term) != 0 && PL_get_functor(term, &functor) != 0 ? functor : 0;
}

std::string text_of(term_t term, unsigned flags) {
  size_t length = 0;
  char* text = nullptr;
  check(PL_get_nchars(term, &length, &text, flags | REP_UTF8 | CVT_EXCEPTION | BUF_DISCARDABLE));
  return {text, length};
}

// Finds the position of the value of `key`, among those of the fields of a dict.
bool find_value_position(term_t fields, term_t key, term_t position) {
  const term_t rest = PL_copy_term_ref(fields);
  const term_t written = new_term();
  bool is_found = false;
  for (size_t i = 0; i < kPlacedFields && !is_found && PL_get_list(rest, position, rest) != 0;
       ++i) {
    is_found = PL_get_arg(5, position, written) != 0 && PL_compare(written, key) == 0 &&
               PL_get_arg(7, position, position) != 0;
  }
  PL_reset_term_refs(rest);
  return is_found;
}

}  // namespace

Importer::~Importer() {
  for (const auto& known : atoms_) PL_unregister_atom(known.first);
}

Importer::Copy Importer::copy(term_t item) {
  item_ = item;
  scratch_ = new_term();
  references_.clear();
  steps_ = variables_ = 0;
  const functor_t kind = functor_in(item);
  if (kind != functors().clause && kind != functors().goal) {
    const TermStore::Term whole = import(item, 0);
    return {whole, variables_};
  }
  // The third argument is what was read. Its positions go into it, and its variable names follow.
  const size_t arity = PL_functor_arity(kind);
  std::array<TermStore::Term, 6> args{};
  for (size_t i = 1; i <= arity; ++i) {
    const bool is_term = i != 4 && i != 5;
    args[i - 1] = is_term ? import(argument(i, item), i == 3 ? argument(4, item) : 0) : args[0];
  }
  if (variables_ > 0) args[4] = variable_names(argument(5, item));
  const TermStore::Symbol name = symbol_of_atom(PL_functor_name(kind));
  return {store_.compound(name, args.data(), arity, {}), variables_};
}

// A compound with the name of each variable that has been copied, or else [].
TermStore::Term Importer::variable_names(term_t bindings) {
  const TermStore::Symbol nil = symbol_of_atom(ATOM_nil);
  copied_.assign(variables_, store_.constant(nil, {}));
  const References at = references(0);
  for (atom_t name = 0; PL_get_list(bindings, at.term, bindings) != 0; count_step()) {
    if (PL_get_arg(2, at.term, at.tail) == 0 || functor_in(at.tail) != functors().variable ||
        PL_get_arg(1, at.term, at.term) == 0 || PL_get_atom(at.term, &name) == 0) {
      continue;
    }
    const uint32_t number = number_at(1, at.tail);
    if (number < variables_) copied_[number] = store_.constant(symbol_of_atom(name), {});
  }
  return store_.compound(nil, copied_.data(), copied_.size(), {});
}

TermStore::Term Importer::import(term_t term, term_t position) {
  frames_.clear();
  copied_.clear();
  const References top = references(0);
  check(PL_put_term(top.term, term));
  if (position != 0) check(PL_put_term(top.position, position));
  visit(top, position != 0);
  while (!frames_.empty()) {
    if (frames_.back().done < frames_.back().arity) {
      visit_argument();
    } else {
      finish();
    }
  }
  return copied_.back();
}

Importer::References Importer::references(size_t depth) {
  if (depth == references_.size()) {
    references_.push_back(PL_new_term_refs(3));
    check(references_.back() != 0 ? 1 : 0);
  }
  const term_t first = references_[depth];
  return {first, first + 1, first + 2};
}

void Importer::count_step() {
  if (++steps_ == kStepsBeforeCycleTest && PL_is_acyclic(item_) == 0) {
    check(PL_type_error("acyclic_term", item_));
  }
}

void Importer::visit(const References& at, bool is_placed) {
  functor_t position = is_placed ? functor_in(at.position) : 0;
  for (; position == functors().parentheses; position = functor_in(at.position)) {
    count_step();
    check(PL_get_arg(3, at.position, at.position));
  }
  const TermStore::Place place = position != 0 ? place_of(at.position) : TermStore::Place{};
  const int type = PL_term_type(at.term);
  if (type == PL_VARIABLE) {
    check(PL_unify_functor(at.term, functors().variable));
    check(PL_get_arg(1, at.term, scratch_));
    check(PL_unify_integer(scratch_, variables_));
    copied_.push_back(store_.variable(variables_++, place));
  } else if (type == PL_TERM || type == PL_LIST_PAIR || type == PL_DICT) {
    open(at, type, position, place);
  } else {
    copied_.push_back(store_.constant(symbol(at.term, type), place));
  }
}

void Importer::open(const References& at, int type, functor_t position, TermStore::Place place) {
  functor_t functor = 0;
  check(PL_get_functor(at.term, &functor));
  if (functor == functors().variable) {
    const uint32_t number = number_at(1, at.term);
    variables_ = std::max(variables_, number + 1);
    copied_.push_back(store_.variable(number, place));
    return;
  }
  Layout layout = Layout::unknown;
  if (type == PL_DICT) {
    if (position == functors().dict) layout = Layout::dict;
  } else if (position == functors().term) {
    layout = Layout::listed;
  } else if (position == functors().braces) {
    layout = Layout::braces;
  } else if (position == functors().list && type == PL_LIST_PAIR) {
    layout = Layout::elements;
    check(PL_get_arg(4, at.position, at.tail));
  }
  if (layout != Layout::unknown) {
    const bool is_third = layout == Layout::braces || layout == Layout::elements;
    check(PL_get_arg(is_third ? 3 : 5, at.position, at.position));
  }
  count_step();
  frames_.push_back({layout, type == PL_DICT, functor, PL_functor_arity(functor), 0, place});
}

// A dict is a compound of its tag, and then a value and a key for each field.
void Importer::visit_argument() {
  const References outer = references(frames_.size() - 1);
  const References inner = references(frames_.size());
  Frame& frame = frames_.back();
  const size_t index = ++frame.done;
  check(PL_get_arg(index, outer.term, inner.term));
  if (frame.is_dict && index > 1) {
    check(PL_get_arg(++frame.done, outer.term, scratch_));
    visit(inner, frame.layout == Layout::dict &&
                     find_value_position(outer.position, scratch_, inner.position));
  } else if (frame.layout == Layout::elements && index == 2) {
    visit_rest_of_list(outer, inner);
  } else if (frame.layout == Layout::braces) {
    visit(inner, PL_put_term(inner.position, outer.position) != 0);
  } else {
    const bool is_listed = frame.layout == Layout::listed || frame.layout == Layout::elements;
    visit(inner, is_listed && PL_get_list(outer.position, inner.position, outer.position) != 0);
  }
}

// Each cell of a written list has the place of the whole.
void Importer::visit_rest_of_list(const References& list, const References& rest) {
  if (PL_is_pair(list.position) == 0 || PL_is_pair(rest.term) == 0) {
    check(PL_put_term(rest.position, list.tail));
    visit(rest, true);
    return;
  }
  check(PL_put_term(rest.position, list.position));
  check(PL_put_term(rest.tail, list.tail));
  count_step();
  Frame cell = frames_.back();
  cell.done = 0;
  frames_.push_back(cell);
}

void Importer::finish() {
  const Frame frame = frames_.back();
  frames_.pop_back();
  const size_t first = copied_.size() - (frame.is_dict ? (frame.arity + 1) / 2 : frame.arity);
  TermStore::Term term = 0;
  if (frame.is_dict) {
    std::vector<std::pair<TermStore::Symbol, TermStore::Term>> fields;
    for (size_t i = 1; first + i < copied_.size(); ++i) {
      check(PL_get_arg(2 * i + 1, references(frames_.size()).term, scratch_));
      fields.emplace_back(symbol(scratch_, PL_term_type(scratch_)), copied_[first + i]);
    }
    term = store_.dict(copied_[first], std::move(fields), frame.place);
  } else {
    const TermStore::Symbol name = symbol_of_atom(PL_functor_name(frame.functor));
    term = store_.compound(name, copied_.data() + first, frame.arity, frame.place);
  }
  copied_.resize(first);
  copied_.push_back(term);
}

TermStore::Place Importer::place_of(term_t position) const {
  return {number_at(1, position), number_at(2, position)};
}

// Gives 0 if there is none, as a position may be partly unknown.
uint32_t Importer::number_at(size_t index, term_t term) const {
  int number = 0;
  const bool is_known =
      PL_get_arg(index, term, scratch_) != 0 && PL_get_integer(scratch_, &number) != 0;
  return is_known && number > 0 ? number : 0;
}

TermStore::Symbol Importer::symbol(term_t constant, int type) {
  using Kind = TermStore::Kind;
  atom_t atom = 0;
  int64_t small = 0;
  if (PL_get_atom(constant, &atom) != 0) return symbol_of_atom(atom);
  switch (type) {
    case PL_STRING: return store_.symbol(Kind::string, text_of(constant, CVT_STRING));
    case PL_FLOAT: return store_.symbol(Kind::floating, text_of(constant, CVT_WRITE_CANONICAL));
    case PL_INTEGER:
      if (PL_get_int64(constant, &small) != 0) return store_.integer(small);
      return store_.symbol(Kind::integer, text_of(constant, CVT_INTEGER));
    default: return store_.symbol(Kind::fraction, text_of(constant, CVT_RATIONAL));
  }
}

TermStore::Symbol Importer::symbol_of_atom(atom_t atom) {
  auto& recent = recent_[atom % recent_.size()];
  if (recent.first != atom) recent = {atom, intern(atom)};
  return recent.second;
}

TermStore::Symbol Importer::intern(atom_t atom) {
  if (const auto known = atoms_.find(atom); known != atoms_.end()) return known->second;
  const term_t term = scratch_;
  check(PL_put_atom(term, atom));
  const int type = PL_term_type(term);
  TermStore::Kind kind = type == PL_ATOM ? TermStore::Kind::atom : TermStore::Kind::blob;
  if (type == PL_NIL) kind = TermStore::Kind::nil;
  const TermStore::Symbol symbol =
      store_.symbol(kind, text_of(term, type == PL_ATOM ? CVT_ATOM : CVT_WRITE));
  atoms_.emplace(atom, symbol);
  PL_register_atom(atom);
  return symbol;
}

}  // namespace pltypes
