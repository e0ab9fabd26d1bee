// The state of one clause while it is walked: a graph of terms whose leaves carry types.
// Unification on it is real, and can be undone.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "domain/integers/int_arithmetic.h"
#include "walk/context.h"

namespace pltypes {

enum class CellId : uint32_t {};
using Cells = SmallVector<CellId, 12>;

// The variables of one instance of a clause.
struct Frame {
  uint32_t first = 0;
  bool is_model = false;
};

class Store {
 public:
  explicit Store(Context& context) : context_(context), types_(context.types) {}
  // Empties it for the walk of a clause.
  void reset();
  // The arguments that may be assigned to while it is walked. A walk adds those that it meets, and
  // has to be repeated if that makes them more.
  [[nodiscard]] AssignedId assigned() const { return assigned_; }
  void set_assigned(AssignedId set) { assigned_ = set; }
  void add_assigned(AssignedId set) { assigned_ = context_.assignments.join(assigned_, set); }

  Frame open_frame(const Clause& clause);
  CellId cell(TermId term, Frame frame);
  CellId leaf(Slot slot);
  CellId leaf(TypeId type) { return leaf(Slot{type, false}); }
  CellId parameter(Slot slot);  // A leaf that has its type from the current goal.
  CellId variable() { return leaf(Slot{TypeId::any, true}); }
  CellId structure(FunctorId functor, std::span<const CellId> args);
  CellId list(std::span<const CellId> elements);
  // A structure like this one, written at the same place, with other arguments.
  CellId rebuild(CellId structure, std::span<const CellId> args);

  // The cell at the end of a chain of bindings. All the queries below look there.
  [[nodiscard]] CellId resolve(CellId id) const {
    while (at(id).kind == Cell::Kind::link) id = CellId(at(id).target);
    return id;
  }
  // Of a structure.
  [[nodiscard]] std::optional<FunctorId> functor(CellId id) const {
    const Cell& cell = at(resolve(id));
    return cell.kind == Cell::Kind::structure ? std::optional(cell.functor) : std::nullopt;
  }
  [[nodiscard]] bool is(CellId id, std::string_view name, size_t arity) const;  // Atoms too.
  [[nodiscard]] Control control(CellId id) const;
  [[nodiscard]] std::optional<ConstId> constant(CellId id) const {
    const Cell& cell = at(resolve(id));
    return cell.kind == Cell::Kind::leaf ? types_.single_constant(cell.type) : std::nullopt;
  }
  // Certainly a variable, which nothing outside this graph can reach.
  [[nodiscard]] bool is_unbound(CellId id) const { return at(resolve(id)).unbound; }
  [[nodiscard]] bool is_plain_variable(CellId id) const;
  [[nodiscard]] bool is_ground_literal(CellId id) const { return at(resolve(id)).is_literal; }

  // An argument of a structure as it was written, and as it is now: it may have been assigned.
  CellId child(CellId structure, size_t position) {
    structure = resolve(structure);
    if (at(structure).target == kUnexpanded) expand(structure);
    return arguments_[at(structure).target + position];
  }
  CellId argument(CellId structure, size_t position);
  // Turns a leaf into a structure if its type allows one functor and nothing else. Gives the
  // functor of the structure, also if it was one already.
  std::optional<FunctorId> unfold(CellId id);
  // The elements of a list as far as its cells are structures, and what follows them.
  struct Spine {
    Cells elements;
    CellId tail;
  };
  Spine spine(CellId list);
  // The elements of a list whose length is certain.
  std::optional<Cells> exact_list(CellId list);
  Cells leaves(std::span<const CellId> roots);  // Each once, constants left out.

  TypeId type_of(CellId id) {
    id = resolve(id);
    if (at(id).kind == Cell::Kind::leaf) return at(id).type;
    ++stamp_;
    return type_at(id, 0);
  }
  Pattern pattern_of(std::span<const CellId> args);

  // These two tell whether the state is still possible.
  bool unify(CellId a, CellId b);
  bool constrain(CellId id, TypeId type);
  // The term was passed on, so its variables may get bound.
  void touch(CellId id);
  bool bind(CellId id, TypeId type);  // touch() and constrain()
  // Gives an unbound variable its exact CLP(FD) domain.
  void set_domain(CellId id, TypeId domain);

  // Where the term is written in the clause that is walked, and the goal that last narrowed it.
  [[nodiscard]] std::optional<TermId> origin(CellId id) const {
    const Cell& cell = at(resolve(id));
    return cell.origin != kNoTerm && !cell.is_model ? std::optional(cell.origin) : std::nullopt;
  }
  [[nodiscard]] bool is_from_model(CellId id) const { return at(resolve(id)).is_model; }
  [[nodiscard]] std::optional<TermId> source(CellId id) const;
  void set_current_goal(std::optional<TermId> goal) { current_goal_ = goal.value_or(kNoTerm); }

  // The CLP(FD) constraints that hold on the path being walked.
  struct Constraint {
    CellId left;
    Relation relation;
    CellId right;
  };
  void post(Constraint constraint) { constraints_.push_back(constraint); }
  [[nodiscard]] std::span<const Constraint> constraints() const { return constraints_; }

  struct Mark {
    size_t changes;
    size_t constraints;
  };
  [[nodiscard]] Mark mark() const { return {trail_.size(), constraints_.size()}; }
  void undo(Mark mark);

 private:
  friend class Branches;
  static constexpr auto kNoTerm = TermId(UINT32_MAX);
  static constexpr uint32_t kUnexpanded = UINT32_MAX;

  // A structure gets cells for its arguments only when they are looked at.
  struct Cell {
    enum class Kind : uint8_t { leaf, link, structure };
    Kind kind = Kind::leaf;
    bool unbound = false;
    bool is_literal = false;  // Its origin is ground.
    bool is_model = false;
    TypeId type = TypeId::any;  // Of a structure: valid while its stamp is current.
    FunctorId functor{};
    uint32_t target = kUnexpanded;  // The cell linked to, or the index of the first argument.
    TermId origin = kNoTerm;
    TermId source = kNoTerm;
    uint32_t frame = 0;  // The first of the variables that its origin has.
    uint32_t stamp = 0;  // The last traversal that came by.
  };
  struct Change {
    CellId id;
    Cell cell;
  };

  Cell& at(CellId id) { return cells_[static_cast<size_t>(id)]; }
  [[nodiscard]] const Cell& at(CellId id) const { return cells_[static_cast<size_t>(id)]; }
  TypeId loosen(TypeId type) {
    if (assigned_ == AssignedId::none || type == TypeId::any) return type;
    return context_.assignments.loosen(assigned_, type);
  }
  bool is_assigned(FunctorId functor, size_t position) {
    return assigned_ != AssignedId::none &&
           context_.assignments.is_assigned(assigned_, functor, position);
  }
  // Cells are filled in where they lie, since copying one that was just written stalls the CPU.
  Cell& add() {
    context_.symbols.heartbeat.beat();
    return cells_.emplace_back();
  }
  [[nodiscard]] CellId newest() const { return CellId(cells_.size() - 1); }
  void expand(CellId structure);
  Cell& change(CellId id);
  void link(CellId from, CellId to);
  [[nodiscard]] size_t arity(CellId structure) const;
  bool unify_leaf(CellId leaf, CellId other);
  bool constrain_structure(CellId id, TypeId type);
  bool narrow(CellId leaf, TypeId type);
  TypeId type_at(CellId id, size_t depth);
  TypeId structure_type(CellId id, size_t depth);
  template <typename Visit>
  void for_leaves(std::span<const CellId> roots, Visit visit);

  Context& context_;
  Types& types_;
  std::vector<Cell> cells_;
  std::vector<CellId> arguments_;
  std::vector<Change> trail_;
  std::vector<Constraint> constraints_;
  TermId current_goal_ = kNoTerm;
  uint32_t stamp_ = 0;
  AssignedId assigned_ = AssignedId::none;
};

// A store that nobody else uses until the end of the scope.
class StoreLease {
 public:
  StoreLease(Context& context, AssignedId assigned);
  StoreLease(const StoreLease&) = delete;
  StoreLease& operator=(const StoreLease&) = delete;
  ~StoreLease() { --context_.stores_in_use; }
  Store& operator*() const { return *store_; }

 private:
  Context& context_;
  Store* store_ = nullptr;
};

// Undoes, at the end of the scope, what was done to the store in it.
class Aside {
 public:
  explicit Aside(Store& store) : store_(store), mark_(store.mark()) {}
  Aside(const Aside&) = delete;
  Aside& operator=(const Aside&) = delete;
  ~Aside() { store_.undo(mark_); }

 private:
  Store& store_;
  Store::Mark mark_;
};

}  // namespace pltypes
