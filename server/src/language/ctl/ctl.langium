// NuSMV's input language, with KRIPKE, TRACE, IMPORT and the textbook spellings.
//
// The grammar is flat and generous, which keeps it fast and lets the later passes say what is wrong in plain words:
// syntax/outline.ts puts sections into modules and tells types apart, syntax/term-builder.ts applies precedence, and
// syntax/placement.ts says where `next` and the temporal operators may stand.
grammar Ctl

entry ModelFile:
    items+=Item*;

Item:
    ModuleHeading | Kripke | Import | TraceBlock | Section;

ModuleHeading:
    'MODULE' name=Identifier ('(' (parameters+=Identifier (',' parameters+=Identifier)*)? ')')?;

Kripke:
    {infer Kripke} 'KRIPKE' ('INIT' initial+=Identifier (',' initial+=Identifier)* ';'? | states+=KripkeState)*;

KripkeState:
    name=Identifier
    ('{' (labels+=Identifier (',' labels+=Identifier)*)? '}')?
    (('->' | '→') (successors+=Identifier (',' successors+=Identifier)*)?)? ';';

Import:
    'IMPORT' file=Identifier 'AS' name=Identifier ';'?;

TraceBlock:
    'TRACE' name=Identifier forbidden?='FORBIDDEN'? lines+=TraceLine*;

TraceLine:
    keyword=('STATE' | 'INPUT') (entries+=TraceEntry (',' entries+=TraceEntry)*)? ';' | keyword='LOOP' ';'?;

TraceEntry:
    variable=Path '=' value=Chain;

// Sections

Section:
    VariableSection | DefineSection | AssignSection | ConstantsSection | Inclusion | ConstraintSection
    | CompassionSection | Specification;

VariableSection:
    keyword=('VAR' | 'IVAR' | 'FROZENVAR') declarations+=Declaration*;

Declaration:
    name=Path ':' type=TypeSpecifier ';';

TypeSpecifier:
    {infer BooleanSpecifier} 'boolean'
    | {infer WordSpecifier} (signed?='signed' | 'unsigned')? ('word' | 'Word') '[' width=Chain ']'
    | {infer ArraySpecifier} 'array' index=TypeSpecifier 'of' element=TypeSpecifier
    // A range, an enumeration or a module.
    | {infer OtherSpecifier} process?='process'? value=Chain;

DefineSection:
    {infer DefineSection} ('DEFINE' | 'MDEFINE') definitions+=Define*;

Define:
    name=Path ':=' value=(Chain | ArrayLiteral) ';';

ArrayLiteral:
    '[' elements+=(Chain | ArrayLiteral) (',' elements+=(Chain | ArrayLiteral))* ']';

AssignSection:
    {infer AssignSection} 'ASSIGN' assignments+=Assign*;

Assign:
    (target=Path | moment=('init' | 'next') '(' target=Path ')') ':=' value=Chain ';';

ConstantsSection:
    {infer ConstantsSection} 'CONSTANTS' (names+=Path (',' names+=Path)*)? ';';

Inclusion:
    'ISA' module=Identifier;

ConstraintSection:
    keyword=('INIT' | 'INVAR' | 'TRANS' | 'FAIRNESS' | 'JUSTICE') condition=Chain ';'?;

CompassionSection:
    'COMPASSION' '(' request=Chain ',' response=Chain ')' ';'?;

Specification:
    (
        keyword=('SPEC' | 'CTLSPEC' | 'LTLSPEC' | 'INVARSPEC') ('NAME' name=Path ':=')? body=Chain
        | keyword='COMPUTE' ('NAME' name=Path ':=')? body=Distance
    )
    ('IN' context=Path)? ';'?
    | keyword='PSLSPEC' ('NAME' name=Path ':=')? body=PslFormula ('IN' context=Path)? ';';

Distance:
    extreme=('MIN' | 'MAX') '[' from=Chain ',' to=Chain ']';

PslFormula:
    text=PSL;

// Expressions

Chain:
    prefixes+=Prefix* operand=Operand links+=Link*;

Link:
    (
        operator=(
            '&' | '∧' | '|' | '∨' | '=' | '!=' | '<' | '<=' | '>' | '>=' | '->' | '→' | '<->' | '↔' | 'xor' | 'xnor'
            | 'in' | 'union' | '..' | '+' | '-' | '*' | '/' | 'mod' | '<<' | '>>' | '::' | 'V' | 'T' | 'W'
    )
        | operator=('U' | 'S') bounds=Interval?
        | operator='BU' bounds=StepRange
        | operator='?' then=Chain ':'
    )
    prefixes+=Prefix* operand=Operand;

Operand:
    (
        {infer NameOperand} name=(ID | 'self') (called?='(' ArgumentList? ')')?
        | {infer LiteralOperand} literal=('TRUE' | 'FALSE' | '⊤' | '⊥' | NUMBER | WORD_CONSTANT)
        | {infer GroupOperand} '(' inner=Chain ')'
        | {infer SetOperand} '{' ArgumentList '}'
        | {infer CaseOperand} 'case' arms+=Arm+ 'esac'
        | {infer UntilOperand} quantifier=('A' | 'E') ('[' inner=Chain ']' | '(' inner=Chain ')')
        | {infer CallOperand} name=(
            'next' | 'abs' | 'min' | 'max' | 'count' | 'toint' | 'bool' | 'word1' | 'signed' | 'unsigned' | 'extend'
            | 'resize' | 'sizeof' | 'uwconst' | 'swconst' | 'READ' | 'WRITE'
        ) '(' ArgumentList ')'
    )
    selectors+=Selector*;

fragment ArgumentList:
    items+=Chain (',' items+=Chain)*;

Prefix:
    operator=('!' | '¬' | '-' | '+' | 'EX' | 'AX' | 'EF' | 'AF' | 'EG' | 'AG' | 'X' | 'Y' | 'Z')
    | operator=('G' | 'F' | 'H' | 'O') bounds=Interval?
    | operator=('EBF' | 'ABF' | 'EBG' | 'ABG') bounds=StepRange;

Interval infers StepBounds:
    '[' from=Integer ',' to=Integer ']';

StepRange infers StepBounds:
    from=Integer '..' to=Integer;

Integer returns string:
    ('-' | '+')? NUMBER;

Arm:
    condition=Chain ':' value=Chain ';';

Selector:
    '.' field=(ID | NUMBER) | '[' index=Chain (':' low=Chain)? ']';

Path:
    name=(ID | 'self') selectors+=Selector*;

Identifier:
    text=ID;

terminal WORD_CONSTANT: /0[us]?[bBoOdDhH]\d*_[\da-fA-F][\da-fA-F_]*/;
terminal NUMBER returns string: /\d+/;
terminal ID: /[A-Za-z_][\w$#-]*|"[^"\r\n]*"/;
// The characters that only PSL has. syntax/context.ts makes one such token of each PSL formula.
terminal PSL: /[@^~%']/;

hidden terminal WHITESPACE: /[ \t\r\n\f\v]+/;
hidden terminal BLOCK_COMMENT: /\/--[\s\S]*?(--\/|(?![\s\S]))/;
hidden terminal LINE_COMMENT: /--[^\r\n]*/;
// What cpp leaves in its output.
hidden terminal LINE_MARKER: /# \d[^\r\n]*/;
