-- Two users share a printer through a lock. They never print at once, but one can wait for ever:
-- the counterexample is a loop in which the other always gets there first.
MODULE user(locked)
VAR
  at : {working, queued, printing};
ASSIGN
  init(at) := working;
  next(at) := case
      at = working          : {working, queued};
      at = queued & !locked : printing;
      at = printing         : working;
      TRUE                  : at;
    esac;
  next(locked) := case
      at = queued   : TRUE;
      at = printing : FALSE;
      TRUE          : locked;
    esac;
FAIRNESS running

MODULE main
VAR
  locked : boolean;
  ann : process user(locked);
  bob : process user(locked);
ASSIGN
  init(locked) := FALSE;

INVARSPEC !(ann.at = printing & bob.at = printing) -- holds
SPEC AG (ann.at = queued -> EF ann.at = printing)  -- holds
SPEC AG (ann.at = queued -> AF ann.at = printing)  -- fails
