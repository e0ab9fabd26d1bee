% So many exports are not forgotten: the host program defines them.
:- module(exports_from_elsewhere,
          [board_new/1, board_free/1, board_move/2, board_undo/1, board_score/2, opening/1]).

opening(e4).
