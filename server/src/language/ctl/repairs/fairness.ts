import { valueOfCode } from '../../../checker/encoding/codes.js';
import { groupBy, groupsByKey } from '../../../logic/collections.js';
import type { Expression } from '../../../logic/expression.js';
import { spellValue } from '../../../logic/notation.js';
import { sizeOfDomain, type Domain, type Value } from '../../../logic/types.js';
import type { Fix, TextEdit } from '../../../protocol/problem.js';
import { quoted, together } from '../../../protocol/wording.js';
import { Layout } from '../../shared/repairs/layout.js';
import type { Elaboration } from '../compile.js';
import { nameOf, type Instance } from '../names/entity.js';
import type { Module } from '../syntax/statement.js';
import type { Signal } from './signals.js';

/** A variable with more values than these is only ever asked to leave one. */
const MOST_VALUES = 16n;

/** A line `FAIRNESS text` in a module. */
export interface FairnessLine {
  readonly text: string;
  readonly module: Module;
  /** What it says in each instance of the module. */
  readonly conditions: readonly Expression[];
  /** That a process moves, that the environment makes a choice, that a state is left, or that one is reached. */
  readonly kind: 'running' | 'choice' | 'leaving' | 'arriving';
}

interface Demand {
  readonly value: Value;
  readonly isEqual: boolean;
}

/** Writes fairness constraints for one model. */
export class FairnessWriter {
  private readonly byName: ReadonlyMap<string, Signal>;
  private readonly instancesOf: ReadonlyMap<Module, readonly Instance[]>;

  constructor(
    private readonly elaboration: Elaboration,
    signals: readonly Signal[],
  ) {
    this.byName = new Map(signals.map((signal) => [signal.name, signal]));
    this.instancesOf = groupsByKey(elaboration.hierarchy.instances, ({ module }) => module);
  }

  /** The lines about `signal` that rule out a loop on which it has only the values `seen`. */
  linesAgainst(signal: Signal, seen: ReadonlySet<Value>): FairnessLine[] {
    const { builder } = this.elaboration.lowering.typing;
    const domain = signal.expression.op === 'current' ? signal.expression.variable.domain : undefined;
    return demandsOf(domain, seen).flatMap(({ value, isEqual }) => {
      if (signal.kind === 'running' && value === false) return [];
      const isLeaving =
        signal.kind === 'state'
          ? seen.size === 1 && (!isEqual || !domain || sizeOfDomain(domain) === 2n)
          : value === false;
      const kind =
        signal.kind === 'running' || signal.kind === 'choice' ? signal.kind : isLeaving ? 'leaving' : 'arriving';
      return this.placesOf(signal).map(({ module, name, signals }): FairnessLine => {
        const conditions = signals.map(({ expression }) => {
          const equation = builder.equal(expression, builder.constantOf(value, expression.type));
          return isEqual ? equation : builder.not(equation);
        });
        const comparison = `${name} ${isEqual ? '=' : '!='} ${spellValue(value, signal.expression.type, 'nusmv')}`;
        return { text: value === true ? name : value === false ? `!${name}` : comparison, module, conditions, kind };
      });
    });
  }

  fixOf(lines: readonly FairnessLine[]): Fix {
    const layout = new Layout(this.elaboration.source);
    const [{ module: main }] = this.elaboration.hierarchy.instances;
    const groups = groupBy(lines, ({ module }) => module).map((group) => ({
      module: group[0].module,
      texts: group.map(({ text }) => `FAIRNESS ${text}`),
    }));
    const phrases = groups.map(({ module, texts }) => {
      const place = groups.length > 1 || module !== main ? ` to ${quoted(module.name.text)}` : '';
      return together(texts.map(quoted)) + place;
    });
    return {
      title: `Make it hold: add ${phrases.join(', and ')}`,
      edits: groups.map(({ module, texts }) => this.insert(texts, module, layout)),
    };
  }

  /** Its own module speaks for all instances, and `main` for this one alone. */
  private placesOf(signal: Signal): { module: Module; name: string; signals: Signal[] }[] {
    const [main] = this.elaboration.hierarchy.instances;
    const { scope, kind } = signal;
    const inMain = { module: main.module, name: signal.name, signals: [signal] };
    if (scope === main || scope.module.origins) return [inMain];
    const name = signal.name.slice(nameOf(scope).length + 1);
    const instances = this.instancesOf.get(scope.module) ?? [];
    const signals = instances.flatMap((instance) => this.byName.get(`${nameOf(instance)}.${name}`) ?? []);
    if (signals.length < instances.length) return [inMain];
    const inModule = { module: scope.module, name, signals };
    return instances.length > 1 ? [inModule, inMain] : [kind === 'running' ? inModule : inMain];
  }

  /** Below the module's own constraints, or else above its properties, or else at its end. */
  private insert(lines: readonly string[], module: Module, layout: Layout): TextEdit {
    const { modules, traces } = this.elaboration.outline;
    const spansOf = (wanted: string): { start: number; end: number }[] =>
      module.statements.flatMap((statement) =>
        statement.kind === wanted && 'span' in statement ? [statement.span] : [],
      );
    const last = spansOf('fairness').at(-1);
    if (last) return layout.after(last.end, layout.indentationAt(last.start), lines);
    const limit = [
      ...spansOf('property'),
      ...[...modules.filter(({ origins }) => !origins), ...traces].map(({ span }) => span),
    ]
      .filter(({ start }) => start > module.span.start)
      .reduce((first, { start }) => Math.min(first, start), layout.text.length);
    const body = layout.text.slice(module.span.end, limit + 'INVARSPEC'.length);
    const indentation = /^[ \t]*(?=(I?VAR|ASSIGN|DEFINE|TRANS|\w*SPEC)\b)/m.exec(body.replace(/^.*/, ''))?.[0] ?? '';
    return layout.after(layout.endOfTokenBefore(limit), indentation, lines);
  }
}

/** What a loop never does, if a variable or, without a `domain`, a proposition has only the values `seen` on it. */
function demandsOf(domain: Domain | undefined, seen: ReadonlySet<Value>): Demand[] {
  const values = !domain || domain.sort === 'boolean' ? [false, true] : valuesOf(domain);
  const missed = values.filter((value) => !seen.has(value)).map((value) => ({ value, isEqual: true }));
  return seen.size === 1 && missed.length !== 1 ? [{ value: [...seen][0], isEqual: false }, ...missed] : missed;
}

function valuesOf(domain: Domain): readonly Value[] {
  const size = sizeOfDomain(domain);
  return size > MOST_VALUES ? [] : Array.from({ length: Number(size) }, (_, i) => valueOfCode(domain, BigInt(i)));
}
