-- A vending machine, drawn state by state: state {labels} -> successors.
-- Hover over a part of a formula to see which states satisfy it.
KRIPKE
  INIT waiting;
  waiting  {}            -> waiting, choosing;
  choosing {paid}        -> brewing, refund;
  brewing  {paid, noisy} -> served;
  served   {drink}       -> waiting;
  refund   {noisy}       -> waiting;

SPEC AG (paid -> EF drink) -- holds
SPEC AG (paid -> AF drink) -- fails: the coin may come back
SPEC !E [!paid U drink]    -- holds: nothing is free
SPEC AG EF waiting         -- holds
