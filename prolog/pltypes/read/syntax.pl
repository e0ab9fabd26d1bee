:- module(pltypes_syntax,
          [ add_operators/3,            % +Reader, +Module, +Operators
            add_spare_operators/2,      % +Reader, +Operators
            add_offered_operators/3,    % +Reader, +Stem, +Export
            spare_operator/2,           % +Context, -Operator
            set_syntax_flag/4,          % +Reader, +Module, +Flag, +Value
            push_syntax_flag/4,         % +Reader, +Module, +Flag, +Value
            pop_syntax_flag/3,          % +Reader, +Module, +Flag
            module_settings/3,          % +Reader, +Module, -Settings
            add_settings/3,             % +Reader, +Module, +Settings
            keep_user_syntax/1,         % +Reader
            reset_user_syntax/1,        % +Reader
            with_syntax/4,              % +Context, +Extras, -Syntax, :Goal
            update_syntax/2,            % +Context, +Syntax
            with_standard_reading/1     % :Goal
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../session/interrupts', [catch_error/3]).
:- use_module('../declarations', []).
:- use_module(store,
              [forget/2, note/2, note_once/2, noted/2, take/2, with_scratch_module/2]).

/** <module> Operators and syntax flags

A module's settings, op(Priority, Type, Name) and flag(Name, Value), are data.
They take effect only in a scratch module that read_term/3 is pointed at.

_Spare_ operators are those that a term may well have been written for, although
the reader cannot see them in force: those of another file in `user`, or those
that a clause declares when it runs. They are tried only after a syntax error.
*/

:- meta_predicate
    with_syntax(+, +, -, 0),
    with_standard_reading(0).

% syntax_flag(?Flag, ?Scope, ?Values): the first value is the default.
syntax_flag(double_quotes, module, [string, codes, chars, atom]).
syntax_flag(back_quotes, module, [codes, chars, string, symbol_char]).
syntax_flag(character_escapes, module, [true, false]).
syntax_flag(var_prefix, module, [false, true]).
syntax_flag(rational_syntax, module, [compatibility, natural]).
syntax_flag(var_tag, module, [dict, #, warning, attvar, error]) :-
    current_prolog_flag(var_tag, _).
syntax_flag(allow_dot_in_atom, thread, [false, true]).
syntax_flag(allow_variable_name_as_functor, thread, [false, true]).
syntax_flag(multiline_quoted, thread, [false, true]).
syntax_flag(quasi_quotations, thread, [true]).
syntax_flag(char_conversion, thread, [false]).
syntax_flag(unicode_atoms, thread, [accept]).
syntax_flag(iso, thread, [false]).

%!  add_operators(+Reader:atom, +Module:atom, +Operators:compound) is semidet.
%
%   Do what the goal Operators, an op/3 term, does in Module. Fails if it is malformed.

add_operators(Reader, Module, Operators) :-
    single_operators(Operators, Module, Singles),
    forall(member(Home-Operator, Singles), add_settings(Reader, Home, [Operator])).

%!  add_spare_operators(+Reader:atom, +Operators:compound) is det.

add_spare_operators(Reader, Operators) :-
    forall(( single_operators(Operators, user, Singles),
             member(_-Operator, Singles),
             Operator \= op(0, _, _)
           ),
           note_once(Reader, spare_operator(Operator))).

%!  add_offered_operators(+Reader:atom, +Stem:atom, +Export:any) is det.
%
%   The module in the source named Stem exports Export. If that declares operators, they are spare
%   for the files without a module, which may be consulted after it. If no module imports it, it is
%   meant for `user`, and they are spare for all.

add_offered_operators(Reader, Stem, Export) :-
    forall(( single_operators(Export, user, Singles), member(_-Operator, Singles) ),
           note_once(Reader, offered_operator(Stem, Operator))).

%!  spare_operator(+Context:compound, -Operator:compound) is nondet.

spare_operator(ctx(Reader, _, Module, _), Operator) :-
    noted(Reader, offered_operator(Stem, Operator)),
    once(( Module == user
         ; noted(Reader, separate_program(Module, _))
         ; \+ is_imported_by_module(Reader, Stem)
         )).
spare_operator(ctx(Reader, _, _, _), Operator) :-
    noted(Reader, spare_operator(Operator)).

is_imported_by_module(Reader, Stem) :-
    noted(Reader, previewed(Importer, loads(Stem, _, _))),
    noted(Reader, previewed(Importer, exports(_))).

single_operators(op(Priority, Type, Names), Module, Singles) :-
    ground(op(Priority, Type, Names)),
    integer(Priority),
    between(0, 1200, Priority),
    memberchk(Type, [xfx, xfy, yfx, fy, fx, xf, yf]),
    findall(Home-op(Priority, Type, Name), operator_name(Names, Module, Home, Name), Singles).

operator_name(Module:Names, _, Home, Name) :-
    !,
    operator_name(Names, Module, Home, Name).
operator_name([First|Rest], Module, Home, Name) :-
    !,
    member(Names, [First|Rest]),
    operator_name(Names, Module, Home, Name).
operator_name(Name, Module, Home, Name) :-
    atomic(Name),
    (   Module == system
    ->  Home = user
    ;   Home = Module
    ).

%!  set_syntax_flag(+Reader:atom, +Module:atom, +Flag:any, +Value:any) is semidet.
%
%   Fails unless Flag changes how terms are read and Value suits it.

set_syntax_flag(Reader, Module, Flag, Value) :-
    ground(Flag-Value),
    syntax_flag(Flag, _, Values),
    memberchk(Value, Values),
    forget(Reader, setting(Module, flag(Flag, _))),
    note(Reader, setting(Module, flag(Flag, Value))).

%!  push_syntax_flag(+Reader:atom, +Module:atom, +Flag:any, +Value:any) is semidet.
%!  pop_syntax_flag(+Reader:atom, +Module:atom, +Flag:any) is semidet.
%
%   Likewise for push_prolog_flag/2 and pop_prolog_flag/1.

push_syntax_flag(Reader, Module, Flag, Value) :-
    atom(Flag),
    flag_value(Reader, Module, Flag, Old),
    set_syntax_flag(Reader, Module, Flag, Value),
    ( take(Reader, pushed_flag(Module, Flag, Older)) -> true ; Older = [] ),
    note(Reader, pushed_flag(Module, Flag, [Old|Older])).

pop_syntax_flag(Reader, Module, Flag) :-
    atom(Flag),
    once(take(Reader, pushed_flag(Module, Flag, [Old|Older]))),
    note(Reader, pushed_flag(Module, Flag, Older)),
    set_syntax_flag(Reader, Module, Flag, Old).

flag_value(Reader, Module, Flag, Value) :-
    (   noted(Reader, setting(Module, flag(Flag, Set)))
    ->  Value = Set
    ;   syntax_flag(Flag, _, [Value|_])
    ).

%!  module_settings(+Reader:atom, +Module:atom, -Settings:list) is det.
%!  add_settings(+Reader:atom, +Module:atom, +Settings:list) is det.
%
%   Get or extend Module's own settings. Later ones override earlier ones.

module_settings(Reader, Module, Settings) :-
    findall(Setting, noted(Reader, setting(Module, Setting)), Settings).

add_settings(Reader, Module, Settings) :-
    forall(member(Setting, Settings), add_setting(Setting, Reader, Module)).

add_setting(flag(Flag, Value), Reader, Module) :-
    set_syntax_flag(Reader, Module, Flag, Value).
add_setting(op(Priority, Type, Name), Reader, Module) :-
    forget(Reader, setting(Module, op(_, Type, Name))),
    note(Reader, setting(Module, op(Priority, Type, Name))),
    (   noted(Reader, separate_program(Module, _))      % the modules that it loads inherit them
    ->  add_setting(op(Priority, Type, Name), Reader, user)
    ;   true
    ).

%!  keep_user_syntax(+Reader:atom) is det.
%
%   The syntax that `user` has now is the standard one for the rest of the reading.

keep_user_syntax(Reader) :-
    forall(noted(Reader, setting(user, Setting)), note_once(Reader, preloaded_setting(Setting))).

%!  reset_user_syntax(+Reader:atom) is det.
%
%   Give `user` the standard syntax again, for a file that may be unrelated to
%   those before it. Their operators become spare.

reset_user_syntax(Reader) :-
    forall(take(Reader, setting(user, Setting)), add_spare_operators(Reader, Setting)),
    forall(noted(Reader, preloaded_setting(Kept)), note(Reader, setting(user, Kept))).

%!  with_syntax(+Context:compound, +Extras:list, -Syntax:atom, :Goal) is semidet.
%
%   Run Goal once with a module Syntax that reads terms as Context does. Extras
%   may add the `spare` operators, those of `declarations` and exported_by(Module),
%   and the given operators(List), and make operators of the guessed(Names).

with_syntax(Context, Extras, Syntax, Goal) :-
    with_scratch_module(Syntax, (prepare_syntax(Context, Extras, Syntax), Goal)).

prepare_syntax(Context, Extras, Syntax) :-
    Context = ctx(Reader, _, _, _),
    define(op(1, fx, $), Syntax),
    forall(( memberchk(spare, Extras),
             spare_operator(Context, Operator)
           ),
           define(Operator, Syntax)),
    update_syntax(Context, Syntax),
    forall(( member(Extra, Extras),
             overriding_operator(Extra, Reader, Operator)
           ),
           define(Operator, Syntax)),
    forall(( member(guessed(Names), Extras),
             member(Name, Names),
             member(Type, [xfy, fy]),
             \+ is_used_as(Type, Syntax:Name)
           ),
           define(op(200, Type, Name), Syntax)).

is_used_as(xfy, Name) :-
    current_op(_, Type, Name),
    memberchk(Type, [xfx, xfy, yfx]).
is_used_as(fy, Name) :-
    current_op(_, _, Name),
    \+ current_op(200, xfy, Name).

overriding_operator(declarations, _, Operator) :-
    declaration_operator(Operator).
overriding_operator(operators(Operators), _, Operator) :-
    member(Operator, Operators).
overriding_operator(exported_by(Module), Reader, op(Priority, Type, Name)) :-
    noted(Reader, exported(Module, op(Priority, Type, Name))).

declaration_operator(Operator) :-
    module_property(pltypes_declarations, exported_operators(Operators)),
    member(Operator, Operators).
declaration_operator(op(1150, fy, check)).
declaration_operator(op(1150, fy, checked)).
declaration_operator(op(1130, xfx, -->)).
declaration_operator(op(1050, xfx, =>)).

%!  update_syntax(+Context:compound, +Syntax:atom) is det.
%
%   Bring Syntax up to date after a directive. A module inherits operators but
%   no flags.

update_syntax(ctx(Reader, _, Module, _), Syntax) :-
    forall(( operator_source(Reader, Module, Source),
             noted(Reader, setting(Source, op(Priority, Type, Name)))
           ),
           define(op(Priority, Type, Name), Syntax)),
    forall(syntax_flag(Flag, Scope, _),
           ( flag_value(Reader, Module, Flag, Value),
             set_flag_in(Scope, Syntax, Flag, Value)
           )).

operator_source(Reader, Module, Source) :-
    noted(Reader, parent(Module, Parent)),
    operator_source(Reader, Parent, Source).
operator_source(_, Module, Module).

% SWI-Prolog refuses a few, such as those for the comma, and reads on.
define(op(Priority, Type, Name), Syntax) :-
    catch_error(op(Priority, Type, Syntax:Name), error(_, _), true).

set_flag_in(module, Syntax, Flag, Value) :-
    (   Flag-Value == var_tag-warning           % reads as `#`, and prints a warning
    ->  set_prolog_flag(Syntax:Flag, #)
    ;   set_prolog_flag(Syntax:Flag, Value)
    ).
set_flag_in(thread, _, Flag, Value) :-
    set_thread_flag(Flag, Value).

set_thread_flag(Flag, Value) :-
    (   current_prolog_flag(Flag, Old),
        Old \== Value
    ->  set_prolog_flag(Flag, Value)
    ;   true
    ).

%!  with_standard_reading(:Goal) is semidet.
%
%   Run Goal once with this thread's syntax flags at their defaults and the
%   parser's own warnings silenced. Both are restored afterwards.

with_standard_reading(Goal) :-
    findall(Flag-Value,
            ( syntax_flag(Flag, thread, _),
              current_prolog_flag(Flag, Value)
            ),
            Saved),
    setup_call_cleanup(
        asserta(user:thread_message_hook(error(syntax_error(_), _), warning, _), Hook),
        ( forall(syntax_flag(Name, thread, [Default|_]), set_thread_flag(Name, Default)),
          once(Goal)
        ),
        ( erase(Hook),
          forall(member(Name-Old, Saved), set_thread_flag(Name, Old))
        )).
