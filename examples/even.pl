% The even numerals.  Widening finds exactly this set, not all numerals.

% type: even == (0 ; ^s(^s(even)))
% success: even(even)
% run: even(_)
even(0).
even(s(s(N))) :-
    even(N).
