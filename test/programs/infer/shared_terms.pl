% A cyclic expression, or one that shares its parts, has no end or no small size.

:- use_module(library(clpfd)).

% successes within: cyclic(fdexpr)
cyclic(B) :-
    C = C+C,
    C #= B.

% successes within: shared(num)
shared(X) :-
    A = 1+1, B = A+A, C = B+B, D = C+C, E = D+D, F = E+E, G = F+F, H = G+G,
    I = H+H, J = I+I, K = J+J, L = K+K, M = L+L, N = M+M, O = N+N, P = O+O,
    Q = P+P, R = Q+Q, S = R+R, T = S+S, U = T+T, V = U+U, W = V+V, Y = W+W,
    Z = Y+Y, X is Z*Z*Z*Z.
