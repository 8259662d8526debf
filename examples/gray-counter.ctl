-- A counter whose output changes one bit at a time, with a recorded run as a regression test.
MODULE main
VAR
  ticks : unsigned word[3];
IVAR
  enable : boolean;
DEFINE
  gray := ticks xor (ticks >> 1);
  flipped := gray xor next(gray);
ASSIGN
  init(ticks) := 0ud3_0;
  next(ticks) := enable ? ticks + 0ud3_1 : ticks;

INVARSPEC (flipped & (flipped - 0ud3_1)) = 0ud3_0 -- holds: at most one bit flips
LTLSPEC G F enable -> G F gray = 0ub3_100         -- holds
SPEC AF gray = 0ub3_100                           -- fails: it may never be enabled

TRACE counts_while_disabled FORBIDDEN             -- holds
  STATE ticks = 0ud3_0;
  INPUT enable = FALSE;
  STATE ticks = 0ud3_1;
