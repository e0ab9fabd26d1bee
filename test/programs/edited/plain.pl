greeting(Word) :- language(Language), hello(Language, Word).

language(en).

hello(en, hello).
hello(nl, hallo).
