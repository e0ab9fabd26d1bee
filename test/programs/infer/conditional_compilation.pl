% run: decided(_), undecided(_)

% success: decided(^yes)
:- if(true).
decided(yes).
:- else.
decided(no).
:- endif.

coin :-
    random(2) =:= 0.

% success: undecided((^heads ; ^tails))
:- if(coin).
undecided(heads).
:- else.
undecided(tails).
:- endif.
