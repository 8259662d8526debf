-- Properties of the circuit in turnstile.bench. Go to the definition of a signal to see its gate.
IMPORT "turnstile.bench" AS turnstile

MODULE main
VAR
  gate : turnstile; -- its inputs, coin and push, are free in every state

-- The credit is never three.
SPEC AG !(gate.one & gate.two) -- holds

-- Whatever has happened, it can be opened, and it can be locked again.
SPEC AG (EF gate.open & EF !gate.open) -- holds

-- It stays open until somebody pushes, and then it locks.
SPEC AG (gate.open -> A [gate.open W gate.push]) -- holds
SPEC AG (gate.open & gate.push -> AX !gate.open) -- holds

-- A run that pays too much and gets a coin back.
SPEC EF gate.refund -- holds
