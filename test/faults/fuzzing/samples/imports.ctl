IMPORT "turnstile.bench" AS gate
IMPORT "arbiter.aag" AS arbiter

MODULE main
VAR go : boolean; g : gate; a : arbiter(go, !go);
SPEC AG EF a.grant
LTLSPEC G (go -> X a.turn)

TRACE twice FORBIDDEN
  STATE go = TRUE, a.turn = FALSE;
  LOOP
  STATE go = FALSE;
