grammar Bdd

// A pass over the tokens comes first: statement-ends.ts adds a `;` at each line end that ends a statement, and asks
// keywords.ts which words are keywords, since most may be names too.

entry File:
    (statements+=Statement? ';')*;

Statement:
    VarStatement | Definition | OrderStatement | ImportStatement
    | CheckStatement | CountStatement | SizeStatement | EvalStatement | WeightedStatement
    | SolutionsStatement | SampleStatement | FaultsStatement;

VarStatement:
    'var' declarations+=VariableDeclaration (',' declarations+=VariableDeclaration)*;

VariableDeclaration:
    name=Identifier ('[' dimensions+=Formula ']')* (':' domain=Domain)?;

Domain:
    '{' values+=Formula (',' values+=Formula)* '}' | range=Formula;

Definition:
    keyword=('let' | 'const') name=Identifier
    ('(' parameters+=Identifier (',' parameters+=Identifier)* ')')? '=' body=Formula;

OrderStatement:
    'order' variables=List;

ImportStatement:
    'import' path=Quoted 'as' name=Identifier;

CheckStatement:
    'check' (
        property=('valid' | 'sat' | 'unsat') right=Formula
        | left=List (relation=('==' | '|=' | '⊨') right=Formula)?
        | relation=('|=' | '⊨') right=Formula
    );

CountStatement:
    'count' formula=Formula ('over' over=List)? | formula=Formula;

SizeStatement:
    'size' formula=Formula ('as' family=Identifier)?;

EvalStatement:
    'eval' formula=Formula ('at' settings=Settings)?;

WeightedStatement:
    keyword=('probability' | 'cheapest') formula=Formula ('with' settings=Settings)?;

SolutionsStatement:
    'solutions' formula=Formula ('over' over=List)? ('limit' limit=Formula)?;

SampleStatement:
    'sample' formula=Formula ('over' over=List)? ('times' times=Formula)? ('seed' seed=Formula)?;

FaultsStatement:
    'faults' formula=Formula;

Settings:
    items+=Setting (',' items+=Setting)* repetition=Repetition?;

Setting:
    variable=Operand '=' (value=Formula | '?');

List:
    items+=Formula (',' items+=Formula)* repetition=Repetition?;

Repetition:
    'for' Loops;

fragment Loops:
    loops+=Loop (',' loops+=Loop)* ('where' condition=Formula)?;

Loop:
    name=Identifier 'in' range=Formula;

// A flat chain: terms.ts applies precedence.
Formula:
    operands+=Operand (operators+=Operator operands+=Operand)*;

Operator returns string:
    '*' | '/' | 'mod' | '+' | '-' | '..' | '=' | '!=' | '≠' | '<' | '<=' | '≤' | '>' | '>=' | '≥'
    | '&' | '&&' | 'and' | '∧' | 'xor' | '^' | '⊕' | '|' | '||' | 'or' | '∨'
    | '->' | '=>' | '→' | '<->' | '<=>' | '↔';

Operand:
    prefixes+=('!' | '~' | 'not' | '¬' | '-')* (atom=Binder | atom=Primary suffixes+=Suffix*);

Binder:
    Conditional | Quantifier | Aggregate;

Conditional:
    'if' conditions+=Formula 'then' arms+=Formula
    ('else' 'if' conditions+=Formula 'then' arms+=Formula)* 'else' otherwise=Formula;

Quantifier:
    keyword=('exists' | '∃' | 'forall' | '∀') variables=List ':' body=Formula;

Aggregate:
    keyword=('all' | 'any') Loops ':' body=Formula;

Primary:
    Identifier | Numeral | TruthValue | Group;

Identifier:
    text=ID;

Numeral:
    text=NUMBER;

TruthValue:
    text=('true' | '⊤' | 'false' | '⊥');

Group:
    '(' formula=Formula ')';

Suffix:
    Call | Subscript | Member;

Call:
    '(' arguments=List ')';

// An index, or a substitution if its entries have values.
Subscript:
    '[' entries+=Entry (',' entries+=Entry)* repetition=Repetition? ']';

Entry:
    key=Formula (':=' value=Formula)?;

Member:
    '.' name=(Identifier | Quoted);

Quoted:
    text=STRING;

terminal ID: /[\p{ID_Start}_][\p{ID_Continue}₀-₉]*/u;
terminal NUMBER: /[0-9]+(\.[0-9]+)?/;
terminal STRING: /"[^"\r\n]*"/;

hidden terminal WHITESPACE: /\s+/;
hidden terminal LINE_COMMENT: /\/\/[^\r\n\u2028\u2029]*/;
hidden terminal BLOCK_COMMENT: /\/\*[\s\S]*?(\*\/|(?![\s\S]))/;
