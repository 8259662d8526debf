-- Measure 5 litres with jugs of 7 and 4. Claim that it cannot be done, and the counterexample is the shortest way.
MODULE main
VAR
  big : 0..7;
  small : 0..4;
IVAR
  move : {fill_big, fill_small, empty_big, empty_small, big_to_small, small_to_big};
DEFINE
  total := big + small;
ASSIGN
  init(big) := 0;
  init(small) := 0;
  next(big) := case
      move = fill_big     : 7;
      move = empty_big    : 0;
      move = big_to_small : max(total - 4, 0);
      move = small_to_big : min(total, 7);
      TRUE                : big;
    esac;
  next(small) := case
      move = fill_small   : 4;
      move = empty_small  : 0;
      move = big_to_small : min(total, 4);
      move = small_to_big : max(total - 7, 0);
      TRUE                : small;
    esac;

INVARSPEC big != 5                               -- fails
COMPUTE MIN [total = 0, big = 5]                 -- 8
INVARSPEC big in {0, 7} | small in {0, 4}        -- holds: one jug is always empty or full
