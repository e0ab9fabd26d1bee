:- module(handles,
          [ handle_figures/0
          ]).
:- use_module(library(pltypes/domain), [make_dvt/3, make_type/3, type_join/3]).
:- use_module(footprint).

/** <module> Whether the handles of library(pltypes/domain) give their memory back
*/

%!  handle_figures is det.

handle_figures :-
    in_new_process(print_growth).

print_growth :-
    resident_after(1, 100_000, Early),
    resident_after(100_001, 500_000, Late),
    Ratio is Late / Early,
    format("~1f MB after 300,000 handles, ~1f MB after 1,200,000 more: ~3f times as much~n",
           [Early, Late, Ratio]).

% Each turn makes three handles that no other turn makes.
resident_after(First, Last, Megabytes) :-
    make_type(list(atom), [], Atoms),
    forall(between(First, Last, Turn),
           ( make_type(list(Turn), [], Type),
             type_join(Type, Atoms, Join),
             make_dvt([[x-Join]], [], _)
           )),
    megabytes("VmRSS", Megabytes).
