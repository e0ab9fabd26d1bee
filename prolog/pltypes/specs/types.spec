% The named types that every declaration may use, and those that the tables share.
% This file is data: it is read, never loaded. docs/builtins.md describes the format.

:- typedef list(T) == ([] ; [T|list(T)]).

% Arithmetic. '$letter' is a string of one character; no type says that of an atom.

:- typedef evaluable == (num ; '$letter' ; [(code ; atom)] ; Functions)
   given function_types(Functions).

:- typedef fdexpr ==
    (   anyfd ; ^('?'(anyfd)) ; ^('#'(anyfd))
    ;   ^('-'(fdexpr)) ; ^('\\'(fdexpr))
    ;   ^abs(fdexpr) ; ^msb(fdexpr) ; ^lsb(fdexpr) ; ^popcount(fdexpr)
    ;   ^(fdexpr + fdexpr) ; ^(fdexpr - fdexpr) ; ^(fdexpr * fdexpr) ; ^('^'(fdexpr, fdexpr))
    ;   ^(fdexpr // fdexpr) ; ^(fdexpr div fdexpr) ; ^(fdexpr rdiv fdexpr)
    ;   ^(fdexpr mod fdexpr) ; ^(fdexpr rem fdexpr)
    ;   ^max(fdexpr, fdexpr) ; ^min(fdexpr, fdexpr)
    ;   ^(fdexpr << fdexpr) ; ^(fdexpr >> fdexpr)
    ;   ^(fdexpr /\ fdexpr) ; ^(fdexpr \/ fdexpr) ; ^(fdexpr xor fdexpr)
    ).

% The names of library(error). Where no type is exact (an atom of one character, a partial
% list, an open stream), the name stands for the smallest type that holds those terms.

:- typedef integer == int.
:- typedef nonneg == nat.
:- typedef positive_integer == between(1, sup).
:- typedef negative_integer == neg.
:- typedef number == num.
:- typedef constant == atomic.
:- typedef symbol == atom.
:- typedef boolean == (^true ; ^false).
:- typedef bool == boolean.
:- typedef list == list(any).
:- typedef proper_list == list(any).
:- typedef list_or_partial_list == any.
:- typedef code == between(0, 0x10ffff).
:- typedef char == atom.
:- typedef codes == list(code).
:- typedef chars == list(char).
:- typedef text == (atom ; string ; list((code ; char))).
:- typedef pair == ^(any - any).
:- typedef stream == (blob ; atom ; []).

% The names of the papers.

:- typedef term == any.
:- typedef atm == atom.

% Shared by the tables. The names are long so that they take no constructor from a user's typedef.

:- typedef nonempty_list(T) == [T|list(T)].
:- typedef nested_list(T) == (T ; [] ; [nested_list(T)|nested_list(T)]).
:- typedef list_start == ([] ; [any|any]).
:- typedef order_symbol == (^(<) ; ^(=) ; ^(>)).
:- typedef int_or_limit == (int ; ^inf ; ^sup).
:- typedef atom_or_nil == (atom ; []).
:- typedef byte_value == between(0, 255).
:- typedef code_or_eof == between(-1, 0x10ffff).
:- typedef rounding_mode == (^to_nearest ; ^to_positive ; ^to_negative ; ^to_zero).

% Codes that are no surrogates, and those that an atom can hold.
:- typedef scalar_code == (between(0, 0xd7ff) ; between(0xe000, 0x10ffff)).
:- typedef text_code == code given works(atom_codes(_, [0xd800])).
:- typedef text_code == scalar_code given \+ works(atom_codes(_, [0xd800])).
:- typedef text_codes == list(text_code).

:- typedef atomic_text == (atom ; string ; num).
:- typedef spelled_text == (string ; list((code ; char))).
:- typedef text_like == (atomic_text ; list((code ; char))).
:- typedef char_like == (code_or_eof ; text).

:- typedef char_class ==
    (   ^alnum ; ^alpha ; ^csym ; ^csymf ; ^ascii ; ^white ; ^cntrl ; ^digit ; ^space ; ^print
    ;   ^graph ; ^lower ; ^upper ; ^punct ; ^end_of_file ; ^end_of_line ; ^newline ; ^period
    ;   ^quote ; ^paren ; ^decimal ; ^prolog_var_start ; ^prolog_atom_start
    ;   ^prolog_identifier_continue ; ^prolog_symbol ; ^prolog_layout ; ^prolog_solo
    ;   ^prolog_end_of_line ; ^pattern_syntax
    ).
:- typedef plain_char_class ==
    (   ^alnum ; ^alpha ; ^csym ; ^csymf ; ^ascii ; ^white ; ^cntrl ; ^digit ; ^space ; ^graph
    ;   ^lower ; ^upper ; ^punct ; ^end_of_line ; ^newline ; ^period ; ^quote
    ).
:- typedef tested_type ==
    (   ^any ; ^atom ; ^atomic ; ^boolean ; ^bool ; ^callable ; ^compound ; ^float ; ^ground
    ;   ^integer ; ^list ; ^nonneg ; ^nonvar ; ^number ; ^pair ; ^positive_integer ; ^string ; ^var
    ).

:- typedef output_sink ==
    (   stream ; ^atom(atom) ; ^string(string) ; ^codes(codes) ; ^chars(chars)
    ;   ^codes(any, any) ; ^chars(any, any)
    ).
:- typedef output_sink_form ==
    (   stream ; ^atom(any) ; ^string(any) ; ^codes(any) ; ^chars(any)
    ;   ^codes(any, any) ; ^chars(any, any)
    ).
:- typedef stream_mode == (^read ; ^write ; ^append ; ^update).
:- typedef operator_type == (^xfx ; ^xfy ; ^yfx ; ^fy ; ^fx ; ^xf ; ^yf).
:- typedef goal_like == (callable ; [] ; blob).
:- typedef symbolic_name == (atom ; [] ; blob).
:- typedef record_key == (symbolic_name ; int ; compound).
:- typedef flag_value == (symbolic_name ; num).

:- typedef dict_key == (atom ; [] ; int ; blob).
:- typedef dict_or_list == (dict ; list(any)).
:- typedef thread_handle == (atom ; [] ; int ; blob).

:- typedef assoc(K, V) == (^t ; ^t(K, V, (^(<) ; ^(-) ; ^(>)), assoc(K, V), assoc(K, V))).
:- typedef nonempty_assoc(K, V) == ^t(K, V, (^(<) ; ^(-) ; ^(>)), assoc(K, V), assoc(K, V)).
:- typedef assoc_root == (^t ; ^t(any, any, any, any, any)).

:- typedef fd_relation == (^('#=') ; ^('#\\=') ; ^('#<') ; ^('#>') ; ^('#=<') ; ^('#>=')).
:- typedef fd_labeling_option ==
    (   ^leftmost ; ^ff ; ^ffc ; ^min ; ^max ; ^random_variable(any)
    ;   ^up ; ^down ; ^random_value(any) ; ^step ; ^enum ; ^bisect
    ;   ^min(any) ; ^max(any) ; ^upto_ground ; ^upto_in ; ^upto_in(any)
    ).
:- typedef fd_plain_option ==
    (^leftmost ; ^ff ; ^ffc ; ^min ; ^max ; ^up ; ^down ; ^step ; ^enum ; ^bisect).
:- typedef fd_range ==
    (   int ; ^('..'((int ; ^inf), (int ; ^sup))) ; ^(fd_range \/ fd_range)
    ;   ^('\\'(fd_range)) ; ^({fd_integers})
    ).
:- typedef fd_integers == (int ; ^((fd_integers, fd_integers))).
:- typedef fd_formula ==
    (   fd(0, 1) ; ^('?'(anyfd)) ; ^('#'(anyfd))
    ;   ^('#='(any, any)) ; ^('#\\='(any, any)) ; ^('#<'(any, any))
    ;   ^('#>'(any, any)) ; ^('#=<'(any, any)) ; ^('#>='(any, any))
    ;   ^in(any, any) ; ^in_set(any, any) ; ^tuples_in(any, any) ; ^finite_domain(any)
    ;   ^('#\\'(fd_formula)) ; ^('#\\'(fd_formula, fd_formula))
    ;   ^('#/\\'(fd_formula, fd_formula)) ; ^('#\\/'(fd_formula, fd_formula))
    ;   ^('#==>'(fd_formula, fd_formula)) ; ^('#<=='(fd_formula, fd_formula))
    ;   ^('#<==>'(fd_formula, fd_formula))
    ).
