bits(N, B) :- B is log2(N).
main :- bits(8, _).
