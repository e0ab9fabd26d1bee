// The program under analysis: its files, modules, predicates, clauses and declarations.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <tuple>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "base/terms.h"
#include "program/compiler.h"
#include "program/system_facts.h"

namespace pltypes {

enum class PredId : uint32_t {};
enum class ClauseId : uint32_t {};
using FileId = uint32_t;

struct Span {
  FileId file = 0;
  Extent extent;
};

struct Module {
  ConstId name{};
  std::optional<ModuleId> parent;  // Where its undefined predicates are looked for.
  bool is_library = true;          // Part of SWI-Prolog, so that the spec tables speak for it.
  bool announced = false;          // The reader knows its file.
  bool read = false;               // All its clauses are here.
  bool opaque = false;             // Unread code may define predicates in it.
  bool consults = false;           // Files that were not read may add to its dynamic predicates.
  bool rewritable = false;         // It imports a library that was not found, and may have macros.
  bool has_header = false;         // A file declares it.
  bool has_chosen_parent = false;
  bool compiled_lambdas = false;
  bool in_sources = false;
  std::vector<ModuleId> uses;      // That it imports from, but for those of SWI-Prolog.
  std::vector<PredId> predicates;  // In the order of their ids.
  std::unordered_set<ConstId> announced_names;  // That unread code may well define.
};

// Grammar rules and single-sided rules are held in translation: `H, G => B` as `H :- G, !, B`.
struct Clause {
  PredId predicate{};
  ModuleId module{};  // Of the body.
  FileId file = 0;
  TermId head{};
  TermId body{};
  CompiledGoal::Goals goals{};      // The conjuncts of the body. A fact has none.
  std::optional<uint32_t> cut{};    // The first of them that is a cut.
  std::span<const TermId> names{};  // Of the written variables, by number: an atom, or else [].
  uint32_t variables = 0;
  bool is_grammar_rule = false;
  bool single_sided = false;
  bool conditional = false;  // It may not be loaded.
  bool rewritten = false;    // An expansion may replace it.
  bool in_sources = false;
  bool is_model = false;
  bool is_directive = false;
  bool assigns = false;  // One of its goals is setarg/3 or of its kin.
  Digest digest = 0;     // Of its text, without places.

  [[nodiscard]] bool is_fact() const { return goals.empty(); }
};

// One line of a spec table, one `pred` declaration or one PlDoc mode line.
struct Use {
  enum class Kind : uint8_t { table, trust, check, pldoc };
  Kind kind = Kind::table;
  std::vector<TermId> call;  // Canonical type expressions.
  std::vector<TermId> success;
  std::optional<Span> span;
};

// What a PlDoc line or a table says that an argument is for. Nothing is proved from it.
struct Parameter {
  char mode = '?';  // One of + - : or, for anything else, ?
  std::optional<ConstId> name;
};
struct ModeLine {
  std::vector<Parameter> parameters;
  std::optional<Span> span;
};

// A predicate_options/3 declaration.
struct OptionList {
  struct Option {
    ConstId name{};
    TermId type{};  // Of its value.
  };
  uint32_t position = 0;  // From 0.
  std::vector<Option> options;
  std::vector<std::tuple<ModuleId, FunctorId, uint32_t>> passed_to;
};

// An export, or a declaration such as det/1, that has a place in the sources.
struct Announcement {
  PredId predicate{};
  ConstId kind{};
  Span span;
};

// Calls of a built-in that certainly raise.
struct Raises {
  ConstId code{};
  std::vector<TermId> patterns;
};

// What every call looks at comes first, in few cache lines.
struct Predicate {
  ModuleId module{};
  FunctorId functor{};
  std::optional<PredId> imported;
  std::optional<uint16_t> intrinsic;

  bool in_sources = false;
  bool is_directive = false;  // The nameless predicate whose one clause is a directive.
  bool exported = false;
  bool is_public = false;
  bool declared = false;  // It exists, with or without clauses.
  bool dynamic = false;
  bool asserted = false;  // The text of the program asserts it.
  bool multifile = false;
  bool open = false;      // Unread code may define or rewrite it.
  bool replaced = false;  // It is wrapped or redefined, so no table speaks for it.
  bool transparent = false;
  bool is_meta = false;  // It has a meta_predicate/1 declaration.

  Digest place = 0;  // Of a directive, in place of a name: its file, and its number there.
  std::vector<ClauseId> clauses;
  std::vector<Use> declarations;
  std::vector<MetaArgument>
      arguments;  // As meta_predicate/1 or a table says. Empty if all are data.
  std::vector<ModeLine> mode_lines;
  std::vector<std::vector<TermId>> delays;  // The types of each `delay` line.
  std::vector<std::vector<TermId>> blocks;  // The modes of each `block` line.
  std::vector<TermId> table_modes;

  // What is known of a built-in or library predicate without its source.
  std::vector<Use> table;
  std::vector<ClauseId> models;
  std::vector<std::vector<TermId>> requirements;
  std::vector<Raises> raises;
  std::vector<std::vector<TermId>> safe;

  // Half of a declaration each, for the diagnosis: the other list of the use is empty.
  std::vector<Use> intended_calls;
  std::vector<Use> intended_successes;

  [[nodiscard]] bool has_specification() const {
    return !replaced && (intrinsic || !table.empty() || !models.empty());
  }
  [[nodiscard]] bool declares(Use::Kind kind) const {
    for (const Use& use : declarations) {
      if (use.kind == kind) return true;
    }
    return false;
  }
  [[nodiscard]] bool is_delayed() const { return !delays.empty() || !blocks.empty(); }
};

struct EntryDeclaration {
  PredId predicate{};
  std::vector<TermId> call;
  std::optional<Span> span;
};

// What a user is diagnosing: one predicate, or else the whole program.
struct Focus {
  std::vector<PredId> predicates;  // Several if the name is in several modules.
};

// References that it returns stay valid for as long as it lives.
class Program {
 public:
  explicit Program(Terms& terms);
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  [[nodiscard]] Terms& terms() const { return terms_; }
  [[nodiscard]] ModuleId user() const { return user_; }
  [[nodiscard]] ModuleId system() const { return system_; }

  // These two create what they do not find.
  ModuleId module_named(ConstId name);
  PredId predicate_in(ModuleId module, FunctorId functor);
  [[nodiscard]] std::optional<PredId> find(ModuleId module, FunctorId functor) const {
    const PredId* id = predicate_ids_.find(pair_key(module, functor));
    return id != nullptr ? std::optional(*id) : std::nullopt;
  }

  PredId directive_in(ModuleId module, Digest place);

  // Forgets all but the ids of the modules and the predicates.
  void clear();
  PredId add_directive(ModuleId module, FileId file);
  ClauseId add_clause(const Clause& clause);
  void add_file(FileId file, Digest path, bool in_sources);
  void add_entry(EntryDeclaration entry) { entries_.push_back(std::move(entry)); }
  void add_delay(PredId id, std::vector<TermId> types);
  void set_focus(Focus focus) { focus_ = std::move(focus); }

  Module& operator[](ModuleId id) { return modules_[static_cast<size_t>(id)]; }
  Predicate& operator[](PredId id) { return predicates_[static_cast<size_t>(id)]; }
  Clause& operator[](ClauseId id) { return clauses_[static_cast<size_t>(id)]; }

  [[nodiscard]] size_t module_count() const { return modules_.size(); }
  [[nodiscard]] size_t predicate_count() const { return predicates_.size(); }
  [[nodiscard]] size_t clause_count() const { return clauses_.size(); }
  [[nodiscard]] bool is_source(FileId file) const;
  [[nodiscard]] std::span<const EntryDeclaration> entries() const { return entries_; }
  [[nodiscard]] bool has_delays() const { return has_delays_; }
  [[nodiscard]] const std::optional<Focus>& focus() const { return focus_; }
  // The predicates and directives of the sources, in the order of their first clauses.
  [[nodiscard]] std::span<const PredId> sources() const { return sources_; }

  // Those of any file.
  [[nodiscard]] std::span<const PredId> directives() const { return directives_; }

  uint32_t arity(PredId id) { return terms_.symbols().arity((*this)[id].functor); }
  // Whether the tables, rather than its clauses, say what a call does.
  bool is_specified(PredId id) {
    const Predicate& predicate = (*this)[id];
    return predicate.has_specification() && (*this)[predicate.module].is_library;
  }
  bool is_defined(PredId id);
  TermId indicator(PredId id);  // Module:Name/Arity
  // An order that does not depend on what was read when: module, name and arity.
  std::tuple<std::string_view, std::string_view, uint32_t> name_of(PredId id);

  Compiler compiler{*this};
  SystemFacts system_facts;
  std::unordered_set<FunctorId> macros;  // Terms that a library which was not found may rewrite.
  std::unordered_map<PredId, std::vector<OptionList>> option_lists;
  std::vector<Announcement> announcements;
  std::unordered_map<ConstId, TermId> typedefs;  // The items of the user's, by key.
  // The types that each file passes to constrain_type/2: as written, and as canonical expressions.
  std::unordered_map<FileId, std::vector<std::pair<TermId, TermId>>> type_literals;

 private:
  Terms& terms_;
  StableVector<Module> modules_;
  StableVector<Predicate> predicates_;
  StableVector<Clause> clauses_;
  std::unordered_map<ConstId, ModuleId> module_ids_;
  FlatMap<PredId> predicate_ids_;  // By module and functor.
  struct File {
    Digest path = 0;
    uint32_t directives = 0;
    bool in_sources = false;
  };
  std::vector<File> files_;
  FlatMap<PredId> directive_ids_;  // By module and place.
  std::vector<PredId> sources_;
  std::vector<PredId> directives_;
  std::vector<EntryDeclaration> entries_;
  std::optional<Focus> focus_;
  bool has_delays_ = false;
  ModuleId system_{};
  ModuleId user_{};
};

// The functor under which an atom or a compound is called.
std::optional<FunctorId> callable_functor(const Terms& terms, TermId term);

// Strips Module: from a term, as far as the module is written out.
TermId unqualified(Program& program, ModuleId& module, TermId term);

bool is_proper_list(const Terms& terms, TermId term);

// The terms of its goals.
std::vector<TermId> written_goals(const Clause& clause);
// Gives the clause its goals and its digest.
void compile_clause(Program& program, Clause& clause);

Digest term_digest(const Terms& terms, TermId term);

// The goals of a conjunction, in order.
std::vector<TermId> conjuncts(const Terms& terms, TermId body);

// Calls `visit` on a term and on each of its subterms, left to right, for as long as it is told
// to descend.
template <typename Visit>
void for_subterms(const Terms& terms, TermId term, Visit visit) {
  SmallVector<TermId, 32> pending{term};
  while (!pending.empty()) {
    const TermId next = pending.back();
    pending.pop_back();
    if (!visit(next)) continue;
    const auto args = terms.args(next);
    for (size_t i = args.size(); i-- > 0;) pending.push_back(args[i]);
  }
}

}  // namespace pltypes
