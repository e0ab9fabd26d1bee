#include "swi/importer.h"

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

// Gives 0 if there is no such argument, as a position may be partly unknown.
term_t argument(size_t index, term_t term) {
  if (term == 0) return 0;
  const term_t arg = new_term();
  return PL_get_arg(index, term, arg) != 0 ? arg : 0;
}

bool is(term_t term, functor_t functor) { return term != 0 && PL_is_functor(term, functor) != 0; }

uint32_t number_in(term_t term) {
  int number = 0;
  return term != 0 && PL_get_integer(term, &number) != 0 && number > 0 ? number : 0;
}

Analysis::Place place_of(term_t position) {
  return {number_in(argument(1, position)), number_in(argument(2, position))};
}

std::string text_of(term_t term, unsigned flags) {
  size_t length = 0;
  char* text = nullptr;
  check(PL_get_nchars(term, &length, &text, flags | REP_UTF8 | CVT_EXCEPTION | BUF_DISCARDABLE));
  return {text, length};
}

size_t arity_of(term_t compound, atom_t* name = nullptr) {
  size_t arity = 0;
  check(PL_get_compound_name_arity(compound, name, &arity));
  return arity;
}

term_t value_position(term_t dict_position, term_t key) {
  if (!is(dict_position, functors().dict)) return 0;
  for (term_t rest = argument(5, dict_position); rest != 0; rest = argument(2, rest)) {
    const term_t pair = argument(1, rest);
    const term_t written = argument(5, pair);
    if (written != 0 && PL_compare(written, key) == 0) return argument(7, pair);
  }
  return 0;
}

}  // namespace

Importer::~Importer() {
  for (const auto& known : atoms_) PL_unregister_atom(known.first);
}

void Importer::add(term_t item) {
  variables_ = 0;
  if (!is(item, functors().clause) && !is(item, functors().goal)) {
    const Analysis::Term copy = import(item, 0);
    analysis_.add(copy, variables_);
    return;
  }
  // The third argument is what was read. Its positions and variable names follow, and are not kept.
  atom_t name = 0;
  std::vector<Analysis::Term> args(arity_of(item, &name));
  for (size_t i = 1; i <= args.size(); ++i) {
    const bool is_kept = i != 4 && i != 5;
    args[i - 1] = is_kept ? import(argument(i, item), i == 3 ? argument(4, item) : 0) : args[0];
  }
  analysis_.add(analysis_.compound(symbol_of_atom(name), args.data(), args.size(), {}), variables_);
}

Analysis::Term Importer::import(term_t term, term_t position) {
  tasks_ = {{term, position}};
  copied_.clear();
  while (!tasks_.empty()) {
    const Task task = tasks_.back();
    tasks_.pop_back();
    if (task.is_expanded) {
      finish(task);
    } else {
      visit(task);
    }
  }
  return copied_.back();
}

void Importer::visit(Task task) {
  if (task.is_list_tail && (task.position == 0 || PL_is_pair(task.position) == 0)) {
    task = {task.term, task.tail_position};
  }
  while (is(task.position, functors().parentheses)) task.position = argument(3, task.position);
  if (!task.is_list_tail) task.place = place_of(task.position);

  const int type = PL_term_type(task.term);
  if (type == PL_VARIABLE || is(task.term, functors().variable)) {
    copied_.push_back(variable(task.term, task.place));
  } else if (type == PL_LIST_PAIR && (task.is_list_tail || is(task.position, functors().list))) {
    expand_list(task);
  } else if (type == PL_DICT) {
    expand_dict(task);
  } else if (type == PL_TERM || type == PL_LIST_PAIR) {
    expand_compound(task);
  } else {
    copied_.push_back(analysis_.constant(symbol(task.term), task.place));
  }
}

void Importer::expand_list(Task task) {
  if (!task.is_list_tail) {
    task.tail_position = argument(4, task.position);
    task.position = argument(3, task.position);
  }
  task.is_expanded = true;
  tasks_.push_back(task);
  tasks_.push_back(
      {argument(2, task.term), argument(2, task.position), true, task.tail_position, task.place});
  tasks_.push_back({argument(1, task.term), argument(1, task.position)});
}

// A dict is a compound of its tag, and then a value and a key for each field.
void Importer::expand_dict(const Task& task) {
  tasks_.push_back({task.term, 0, false, 0, task.place, true});
  for (size_t key = arity_of(task.term); key > 1; key -= 2) {
    const term_t position = value_position(task.position, argument(key, task.term));
    tasks_.push_back({argument(key - 1, task.term), position});
  }
  tasks_.push_back({argument(1, task.term), 0});
}

void Importer::expand_compound(const Task& task) {
  const size_t arity = arity_of(task.term);
  tasks_.push_back({task.term, 0, false, 0, task.place, true});
  tasks_.resize(tasks_.size() + arity, {0, 0});
  term_t rest = is(task.position, functors().term) ? argument(5, task.position) : 0;
  for (size_t i = 1; i <= arity; ++i, rest = argument(2, rest)) {
    const bool in_braces = is(task.position, functors().braces);
    tasks_[tasks_.size() - i] = {argument(i, task.term),
                                 in_braces ? argument(3, task.position) : argument(1, rest)};
  }
}

void Importer::finish(const Task& task) {
  atom_t name = 0;
  const size_t arity = arity_of(task.term, &name);
  const bool is_dict = PL_term_type(task.term) == PL_DICT;
  const size_t first = copied_.size() - (is_dict ? (arity + 1) / 2 : arity);
  Analysis::Term term = 0;
  if (is_dict) {
    std::vector<std::pair<Analysis::Symbol, Analysis::Term>> fields;
    for (size_t i = 1; first + i < copied_.size(); ++i) {
      fields.emplace_back(symbol(argument(2 * i + 1, task.term)), copied_[first + i]);
    }
    term = analysis_.dict(copied_[first], std::move(fields), task.place);
  } else {
    term = analysis_.compound(symbol_of_atom(name), copied_.data() + first, arity, task.place);
  }
  copied_.resize(first);
  copied_.push_back(term);
}

Analysis::Term Importer::variable(term_t term, Analysis::Place place) {
  if (PL_is_variable(term) != 0) {
    check(PL_unify_functor(term, functors().variable));
    check(PL_unify_integer(argument(1, term), variables_++));
  }
  const uint32_t number = number_in(argument(1, term));
  variables_ = std::max(variables_, number + 1);
  return analysis_.variable(number, place);
}

Analysis::Symbol Importer::symbol(term_t constant) {
  using Kind = Analysis::Kind;
  atom_t atom = 0;
  if (PL_get_atom(constant, &atom) != 0) return symbol_of_atom(atom);
  int64_t small = 0;
  switch (PL_term_type(constant)) {
    case PL_STRING: return analysis_.symbol(Kind::string, text_of(constant, CVT_STRING));
    case PL_FLOAT: return analysis_.symbol(Kind::floating, text_of(constant, CVT_WRITE_CANONICAL));
    case PL_INTEGER:
      if (PL_get_int64(constant, &small) != 0) return analysis_.integer(small);
      return analysis_.symbol(Kind::integer, text_of(constant, CVT_INTEGER));
    default: return analysis_.symbol(Kind::fraction, text_of(constant, CVT_RATIONAL));
  }
}

Analysis::Symbol Importer::symbol_of_atom(atom_t atom) {
  if (const auto known = atoms_.find(atom); known != atoms_.end()) return known->second;
  const term_t term = new_term();
  check(PL_put_atom(term, atom));
  const int type = PL_term_type(term);
  Analysis::Kind kind = type == PL_ATOM ? Analysis::Kind::atom : Analysis::Kind::blob;
  if (type == PL_NIL) kind = Analysis::Kind::nil;
  const Analysis::Symbol symbol =
      analysis_.symbol(kind, text_of(term, type == PL_ATOM ? CVT_ATOM : CVT_WRITE));
  atoms_.emplace(atom, symbol);
  PL_register_atom(atom);
  return symbol;
}

}  // namespace pltypes
