:- module(pltypes_words,
          [ words/2                     % +Text, -Words
          ]).

/** <module> The words of a text that is not read as terms
*/

%!  words(+Text:text, -Words:list(atom)) is det.
%
%   Words are what stands between layout and punctuation. They are read one at a time, since
%   split_string/4 of SWI-Prolog 9.0.4 has been seen to abort on some 100,000 parts.

words(Text, Words) :-
    setup_call_cleanup(open_string(Text, In), findall(Word, word(In, Word), Words), close(In)).

word(In, Word) :-
    repeat,
    (   at_end_of_stream(In)
    ->  !,
        fail
    ;   read_string(In, " \t\n()[]{},|;:.'\"`\\+-*/<>=~^?@#$&!%", "", _, Part),
        Part \== "",
        atom_string(Word, Part)
    ).
