/**
 *
 * h(-X:integer) is det.
 */
h(x).

%!  i(=X:integer, -Y:integer) is det.
i(_, x).

%!  r(-X:integer)//is det.
r(x) --> [].

%%% o(-X:integer)
o(x).

main.
