name(pltypes).
title('Static type inference and checking for Prolog and CLP(FD)').
version('0.1.0').
pack_version(2).
keywords([types, 'static analysis', 'abstract interpretation', lint, clpfd]).
requires(prolog >= '9.0.4').
