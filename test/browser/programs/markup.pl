% Text that a careless page would take for HTML, or would count wrongly: 😀😀 </script><b>
/* A comment /* within */ a comment's end. */

'<script>window.ran = true</script>'(Tree) :-
    Face = '😀😀', Quote = 0'", atom_length(Face, Size),
    grow(Size, Tree),
    write('<img src=x onerror="window.ran = true">'-Quote).

grow(0, '<script>').
grow(N, '<b>'(Left, Left)) :-
    N > 0,
    M is N - 1,
    grow(M, Left).

broken(Length) :-                       % <!-- <script> keeps the next end tag from counting
    write('😀'), atom_length(f('<script>window.ran = true</script>'), Length).
