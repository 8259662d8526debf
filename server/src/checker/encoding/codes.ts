import { domainHas, wrap, type Domain, type Enumeration, type Value } from '../../logic/types.js';

const codesByEnumeration = new WeakMap<Enumeration, Map<Value, bigint>>();

/** The values of a domain are numbered from 0 without gaps. Undefined for a value outside it. */
export function codeOf(domain: Domain, value: Value): bigint | undefined {
  if (domain.sort === 'enumeration') return codesOf(domain).get(value);
  if (!domainHas(domain, value)) return undefined;
  if (domain.sort === 'boolean') return value ? 1n : 0n;
  return domain.sort === 'word' ? BigInt.asUintN(domain.width, value as bigint) : (value as bigint) - domain.min;
}

export function valueOfCode(domain: Domain, code: bigint): Value {
  switch (domain.sort) {
    case 'boolean':
      return code === 1n;
    case 'integer':
      return domain.min + code;
    case 'word':
      return wrap(code, domain);
    case 'enumeration':
      return domain.values[Number(code)];
  }
}

function codesOf(domain: Enumeration): Map<Value, bigint> {
  const codes = codesByEnumeration.get(domain) ?? new Map(domain.values.map((value, code) => [value, BigInt(code)]));
  codesByEnumeration.set(domain, codes);
  return codes;
}
