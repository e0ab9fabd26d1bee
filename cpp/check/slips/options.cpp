// An option that its predicate neither declares nor reads, or whose value has the wrong type:
//
//   save(File) :- open(File, write, Out, [encodng(utf8)]), ...
#include <set>

#include "base/spelling.h"
#include "check/slips/slips.h"

namespace pltypes {
namespace {

struct KnownOptions {
  std::map<std::string_view, std::vector<TermId>> types;  // By name. None if it is only read.
  bool is_option_list = false;
  bool is_complete = true;
  bool is_declared = false;  // By the project, for the predicate itself.
  bool is_loose = false;     // SWI-Prolog declares some, and its declarations leave much out.
};

class OptionChecker {
 public:
  explicit OptionChecker(Slips& slips)
      : slips_(slips), program_(slips.program), terms_(slips.terms) {}

  void check(LiteralSite call) {
    if (!call->predicate || call->role == Literal::Role::stored) return;
    for (uint32_t i = 0; i < call->arity; ++i) {
      const Occurrence list = call.argument(i);
      for (const PartId element : call.outline->elements(list.part)) {
        if (const auto option = option_in(list.with(element)))
          check(*option, *call->predicate, known_to(list));
      }
    }
  }

 private:
  struct Option {
    Occurrence whole;
    std::string_view name;
    Occurrence value;
  };

  std::optional<Option> option_in(Occurrence at) {
    if (!callable_functor(terms_, at.term()) || (*at.outline)[at.part].arguments == kNowhere)
      return {};
    if (terms_.args(at.term()).size() == 1)
      return Option{at, terms_.name(at.term()), at.argument(0)};
    if (!terms_.is(at.term(), "=", 2) || sorts_of(terms_, at.argument(0).term()) != kAtom)
      return {};
    return Option{at, terms_.name(at.argument(0).term()), at.argument(1)};
  }

  const KnownOptions& known_to(Occurrence list) {
    const PredId callee = *list.literal().predicate;
    const uint32_t position = list.outline->position(list.part);
    if (known_.size() == kRememberedOptionLists) known_.clear();
    const auto [place, is_new] =
        known_.try_emplace({*slips_.usage.group_of(list.outline->clause), callee, position});
    KnownOptions& known = place->second;
    if (!is_new) return known;
    visited_.clear();
    const bool is_declared = add_declared(callee, position, known);
    if (program_.is_specified(callee)) return known;
    const Meeting meeting = slips_.flow.meeting_in_callee(list, {kElement});
    bool is_seen = !meeting.is_open;
    for (const Occurrence met : meeting.terms) {
      const std::optional<Option> read = option_in(met);
      known.types[read ? read->name : terms_.name(met.term())];
      is_seen &= read || !terms_.is(met.term(), "=", 2);
      known.is_option_list |=
          is_among(slips_.usage.library_name(met.literal()), {"option", "select_option"});
    }
    for (const Meeting::Outlet& outlet : meeting.outlets) {
      const Literal& literal = outlet.argument.literal();
      is_seen &= add_declared(*literal.predicate,
                              outlet.argument.outline->position(outlet.argument.part), known) ||
                 is_list_operation(slips_.usage.library_name(literal));
    }
    known.is_declared = is_declared && !known.is_loose;
    known.is_complete &= is_seen;
    return known;
  }

  static bool is_list_operation(std::string_view name) {
    return is_among(
        name, {"option", "select_option", "merge_options", "meta_options", "member", "memberchk",
               "select", "selectchk", "append", "is_list", "must_be", "strip_module"});
  }

  bool add_declared(PredId id, uint32_t position, KnownOptions& known) {
    const auto lists = program_.option_lists.find(id);
    if (lists == program_.option_lists.end()) return false;
    if (!visited_.emplace(id, position).second) return true;
    bool is_declared = false;
    for (const OptionList& list : lists->second) {
      if (list.position != position) continue;
      is_declared = known.is_option_list = true;
      known.is_loose |= program_[program_[id].module].is_library;
      for (const OptionList::Option& option : list.options) {
        known.types[slips_.symbols.text(option.name)].push_back(option.type);
      }
      for (const auto& [module, functor, there] : list.passed_to) {
        const PredId next = slips_.context.resolver.find(module, functor)
                                .value_or(program_.predicate_in(module, functor));
        known.is_complete &=
            visited_.size() < kFlowCalls * kFlowCalls && add_declared(next, there, known);
      }
    }
    return is_declared;
  }

  void check(const Option& option, PredId callee, const KnownOptions& known) {
    if (!known.is_option_list) return;
    const auto own = known.types.find(option.name);
    if (own != known.types.end()) return check_value(option, own->second, known.is_loose);
    const Clause& clause = option.whole.outline->clause;
    const Lexicon::Entry* entry = slips_.lexicon_of(clause).find(slips_.symbols.atom(option.name));
    const bool is_rare = entry == nullptr || entry->clauses == 1;
    const bool is_unread =
        known.is_complete && !known.is_loose && !program_[program_[callee].module].is_library;
    std::vector<TermId> meant;
    for (const auto& [name, types] : known.types) {
      if (likeness(name, option.name) != Likeness::none && (is_rare || is_unread))
        meant = {terms_.make(name)};
    }
    if (meant.empty() && !(is_unread && (is_rare || known.is_declared))) return;
    slips_.report("unknown_option", option.whole,
                  terms_.make("unknown_option", {slips_.name(callee), terms_.make(option.name),
                                                 terms_.make_list(meant)}));
  }

  void check_value(const Option& option, const std::vector<TermId>& declared, bool is_loose) {
    Types& types = slips_.context.types;
    const TermId value = option.value.term();
    if (declared.empty() || terms_.kind(value) != TermKind::constant) return;
    TypeId type = TypeId::none;
    for (const TermId one : declared)
      type = types.join(type, slips_.context.definitions.instantiate(one));
    if (types.contains(type, terms_.constant(value))) return;
    std::vector<TermId> meant;
    const std::string& text = slips_.symbols.text(terms_.constant(value));
    for (const FunctorId form : constructors_of(types, type)) {
      const std::string& name = slips_.symbols.text(slips_.symbols.name(form));
      if (name == text || likeness(name, text) == Likeness::slip) meant = {slips_.name(form)};
    }
    const Sorts sorts = sorts_of(types, type);
    const bool is_other_sort = (sorts & kNumber) != 0 || (sorts & sorts_of(terms_, value)) == 0;
    if (is_loose && meant.empty() && !is_other_sort) return;
    const TermId wanted = (sorts & kNumber) != 0 && (sorts & kCompound) != 0 ? terms_.make("number")
                          : (sorts & kList) != 0                             ? terms_.make("list")
                                                                             : slips_.type(type);
    slips_.report("unknown_option", option.value,
                  terms_.make("option_value", {terms_.make(option.name), slips_.text(option.value),
                                               wanted, terms_.make_list(meant)}));
  }

  Slips& slips_;
  Program& program_;
  Terms& terms_;
  std::map<std::tuple<GroupId, PredId, uint32_t>, KnownOptions> known_;
  std::set<std::pair<PredId, uint32_t>> visited_;
};

}  // namespace

void check_options(Slips& slips) {
  OptionChecker checker(slips);
  slips.for_each_goal([&](LiteralSite call) { checker.check(call); });
}

}  // namespace pltypes
