import type { Random } from './random.js';

/** Makes the text of well-typed NuSMV expressions and formulas over `names`, each of which has a `name` and a `type`. */
export function termsOver(random: Random, names, faults: boolean) {
  const any = (...makers) => random.pick(makers)();
  const slips = () => faults && random.chance(0.04);
  const infix = (left, operators, right) => `(${left} ${random.pick(operators.split(' '))} ${right})`;

  /** A name whose type fits, or an element of one at a constant or a variable index. */
  function leaf(fits, otherwise, depth) {
    const innermost = (type) => (type.element ? innermost(type.element) : type);
    const found = random.pick(names.filter(({ type }) => fits(innermost(type))));
    if (!found || random.chance(0.15)) return otherwise;
    let { name, type } = found;
    for (; type.element; type = type.element) {
      const offset = depth < 0 ? random.below(2) : slips() ? integer(-1) : `toint(${boolean(-1)})`;
      name += `[${type.first} + ${offset}]`;
    }
    return name;
  }

  function choice(depth, value) {
    if (random.chance(0.3)) return `(${boolean(depth)} ? ${value()} : ${value()})`;
    const conditions = [...random.list(1, 2, () => boolean(depth)), ...(slips() ? [] : ['TRUE'])];
    return `case ${conditions.map((condition) => `${condition} : ${value()};`).join(' ')} esac`;
  }

  function set(member) {
    return any(
      () => `{${random.list(1, 3, member).join(', ')}}`,
      () => `(${member()} union ${member()})`,
    );
  }

  function boolean(depth) {
    const name = () => leaf(({ sort }) => sort === 'boolean', random.pick(['TRUE', 'FALSE']), depth);
    if (depth < 0) return name();
    const [inner, signed] = [depth - 1, random.chance(0.5)];
    const comparisons = {
      boolean: name,
      integer: () => infix(integer(inner), '= != < <= > >=', integer(inner)),
      word: () => infix(word(signed, inner), '= != < <= > >=', word(signed, inner)),
      symbolic: () => infix(symbol(inner), '= !=', symbol(inner)),
      mixed: () => infix(mixed(), '= !=', random.pick(['blue', 0, 2, mixed()])),
    };
    const atom = () => (comparisons[random.pick(names)?.type.sort] ?? random.pick(Object.values(comparisons)))();
    if (depth === 0 || random.chance(0.4)) return atom();
    return any(
      () => `!${boolean(inner)}`,
      () => infix(boolean(inner), '& | xor xnor -> <-> = !=', boolean(inner)),
      // No brackets, so that precedence decides.
      () =>
        `(${boolean(inner)} ${random.list(2, 3, () => infix('', '& | xor xnor -> <->', boolean(0)).slice(2, -1)).join(' ')})`,
      () =>
        `(${integer(inner)} in ${any(
          () => set(() => integer(0)),
          () => '-1..1',
        )})`,
      () => `(${symbol(inner)} in ${set(() => symbol(0))})`,
      () =>
        `bool(${any(
          () => integer(inner),
          () => `(${word(false, inner)})[1:1]`,
        )})`,
      () => choice(inner, () => boolean(inner)),
    );
  }

  function integer(depth) {
    if (depth <= 0) return leaf(({ sort }) => sort === 'integer', `${random.between(-2, 3)}`, depth);
    const operand = () => integer(depth - 1);
    return any(
      () => integer(0),
      () => `(-(${operand()}))`,
      () => infix(operand(), '+ - *', operand()),
      () => infix(operand(), '/ mod', slips() ? operand() : random.pick([-2, 2, 3])),
      () => `abs(${operand()})`,
      () => `${random.pick(['min', 'max'])}(${operand()}, ${operand()})`,
      () => `count(${random.list(1, 3, () => boolean(depth - 1)).join(', ')})`,
      () => `toint(${word(random.chance(0.5), depth - 1)})`,
      () => choice(depth - 1, operand),
    );
  }

  function word(signed, depth) {
    const constant = `0${signed ? 's' : 'u'}b2_${random.below(2)}${random.below(2)}`;
    if (depth <= 0) return leaf((type) => type.sort === 'word' && type.signed === signed, constant, depth);
    const operand = () => word(signed, depth - 1);
    const fromUnsigned = (text) => (signed ? `signed(${text})` : text);
    return any(
      () => word(signed, 0),
      () => `(${random.pick(['!', '-'])}${operand()})`,
      () => infix(operand(), '+ - * & | xor xnor -> <->', operand()),
      () => infix(operand(), '/ mod', slips() ? operand() : `(${operand()} | ${fromUnsigned('0ub2_01')})`),
      () => infix(operand(), '<< >>', slips() ? word(false, 0) : random.below(3)),
      () => `${signed ? 'signed' : 'unsigned'}(${word(!signed, depth - 1)})`,
      () => fromUnsigned(`(word1(${boolean(depth - 1)}) :: (${operand()})[1:1])`),
      () => `resize(extend(${operand()}, 2) * extend(${operand()}, 2), 2)`,
      () => choice(depth - 1, operand),
    );
  }

  function symbol(depth) {
    if (depth > 0 && random.chance(0.3)) return choice(depth - 1, () => symbol(0));
    return leaf(({ sort }) => sort === 'symbolic', random.pick(['red', 'green', 'blue']), depth);
  }

  function mixed() {
    return leaf(({ sort }) => sort === 'mixed', `(${boolean(-1)} ? blue : 2)`, 0);
  }

  /** What may be assigned to a variable of `type`. */
  function valueOf(type, depth = 2) {
    const single = () => {
      if (type.sort === 'boolean') return boolean(1);
      if (type.sort === 'word') return word(type.signed, 2);
      if (type.values) return leaf((other) => other === type, `${random.pick(type.values)}`, 0);
      if (slips()) return integer(1);
      return any(
        () => `${random.between(type.min, type.max)}`,
        () => `(abs(${integer(2)}) mod ${type.size} + ${type.min})`,
      );
    };
    if (depth > 0 && random.chance(0.5)) return choice(1, () => valueOf(type, depth - 1));
    return type.sort !== 'word' && random.chance(0.3) ? set(single) : single();
  }

  const bounds = (separator) => [random.below(2), random.between(1, 3)].join(separator);

  function temporal(depth, ...makers) {
    if (depth === 0) return boolean(1);
    const operand = () => temporal(random.below(depth), ...makers);
    if (random.chance(0.75)) return random.pick(makers)(operand);
    return random.chance(0.3) ? `!${operand()}` : infix(operand(), '& | xor -> <->', operand());
  }

  const ctl = (depth) =>
    temporal(
      depth,
      (operand) => `(${random.pick(['EX', 'EF', 'EG'])} ${operand()})`,
      (operand) => `(${random.pick(['AX', 'AF', 'AG'])} ${operand()})`,
      (operand) => `(${random.pick(['EBF', 'ABF', 'EBG', 'ABG'])} ${bounds('..')} (${operand()}))`,
      (operand) =>
        `${random.pick(['A', 'E'])} [${operand()} ${random.pick(['U', `BU ${bounds('..')}`])} (${operand()})]`,
    );

  const ltl = (depth) =>
    temporal(
      depth,
      (operand) => `(${random.pick(['X', 'F', 'G', 'G F', 'F G'])} ${operand()})`,
      (operand) => `(${random.pick(['G', 'F', 'X'])} ${random.pick(['Y', 'Z', 'O', 'H'])} ${operand()})`,
      (operand) => `(${random.pick(['F', 'G', 'X O', 'X H'])} [${bounds(', ')}] ${operand()})`,
      (operand) => `(${random.pick(['', 'X '])}${infix(operand(), 'U V S T', operand())})`,
    );

  return { boolean, valueOf, ctl, ltl };
}
