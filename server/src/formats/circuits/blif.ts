import type { Circuit } from '../../logic/circuit.js';
import type { GateFunction } from '../../logic/schematic.js';
import { LIMITS } from '../../protocol/limits.js';
import { grouped } from '../../protocol/wording.js';
import { parseBlif, type BlifModel, type Cover, type Subcircuit } from './blif-syntax.js';
import { BUFFER, Netlist } from './netlist.js';
import { Malformed, limitTerms, quoted, type Piece, type Warn } from './scanning.js';

/** The first model of the file, with every `.subckt` expanded. */
export function readBlif(text: string, warn: Warn): Circuit {
  const models = parseBlif(text, warn);
  const [top] = models;
  const hierarchy = new Hierarchy(models);
  hierarchy.measure(top, top.name, 0);
  completePorts(top);
  const netlist = new Netlist();
  for (const name of top.inputs) netlist.input(name);
  for (const name of top.outputs) netlist.output(name);
  hierarchy.expand(top, netlist, warn);
  return netlist.lower(warn);
}

/** BLIF lets a flat model leave its ports unsaid. A clock that the logic reads is an input too. */
function completePorts(model: BlifModel): void {
  const uses = [...model.covers.flatMap(({ fanins }) => fanins), ...model.latches.map(({ next }) => next)];
  const drivers = [...model.covers.map(({ output }) => output), ...model.latches.map(({ name }) => name)];
  const read = new Set(uses.map(({ text }) => text));
  const driven = new Set([...drivers, ...model.inputs].map(({ text }) => text));
  const isFlat = model.subcircuits.length === 0;
  for (const name of isFlat && model.inputs.length === 0 ? uses : model.clocks) {
    if (read.has(name.text) && !driven.has(name.text)) model.inputs.push(name);
    driven.add(name.text);
  }
  if (!isFlat || model.outputs.length > 0) return;
  for (const name of drivers) if (!read.has(name.text)) model.outputs.push(name);
}

interface Instance {
  readonly model: BlifModel;
  /** Before each of its names: `adder#2.` in the second `adder`. No name in a file can hold a `#`. */
  readonly prefix: string;
  /** What its ports are tied to, which tells whether two latches share a clock. */
  readonly tiedTo: ReadonlyMap<string, string>;
}

class Hierarchy {
  private readonly models = new Map<string, BlifModel>();
  private readonly sizes = new Map<BlifModel, { terms: number; height: number } | 'open'>();

  constructor(models: readonly BlifModel[]) {
    for (const model of models) {
      const { name } = model;
      if (this.models.has(name.text))
        throw new Malformed('bad-subcircuit', `There are two models named ${quoted(name.text)}.`, name);
      this.models.set(name.text, model);
    }
  }

  /** Refuses what cannot be expanded, or would grow too large, before any of it is. */
  measure(model: BlifModel, use: Piece, depth: number): { terms: number; height: number } {
    const known = this.sizes.get(model);
    if (known === 'open') throw new Malformed('bad-subcircuit', `The model ${quoted(use.text)} contains itself.`, use);
    if (model.isBlackBox)
      throw new Malformed('bad-subcircuit', `${quoted(use.text)} is a black box, with no logic to read.`, use);
    if (depth + (known?.height ?? 0) > LIMITS.nesting) {
      throw new Malformed(
        'nesting-too-deep',
        `Models nest more than ${grouped(LIMITS.nesting)} deep, which is the limit.`,
        use,
      );
    }
    if (known) return known;
    this.sizes.set(model, 'open');
    const size = { terms: model.latches.length + model.inputs.length + model.outputs.length + 1, height: 0 };
    const grow = (terms: number, cause: Piece): void =>
      limitTerms((size.terms += terms), 'connections once the models are expanded', cause);
    for (const cover of model.covers) grow(termsOf(cover), cover.output);
    for (const subcircuit of model.subcircuits) {
      const inner = this.measure(this.modelOf(subcircuit), subcircuit.model, depth + 1);
      grow(inner.terms, subcircuit.model);
      size.height = Math.max(size.height, inner.height + 1);
    }
    this.sizes.set(model, size);
    return size;
  }

  expand(top: BlifModel, netlist: Netlist, warn: Warn): void {
    const instances: Instance[] = [{ model: top, prefix: '', tiedTo: new Map() }];
    const clocks = new Map<string, Piece>();
    const uses = new Map<BlifModel, number>();
    for (const { model, prefix, tiedTo } of instances) {
      const local = within(prefix);
      const origin = ({ text }: Piece): string => tiedTo.get(text) ?? prefix + text;
      for (const cover of model.covers)
        netlist.gate(local(cover.output), cover.fanins.map(local), coverFunction(cover));
      for (const { name, next, initial, clock } of model.latches) {
        netlist.latch(local(name), local(next), initial);
        if (clock && clock.control.text !== 'NIL')
          clocks.set(`${clock.type.text} ${origin(clock.control)}`, clock.type);
      }
      for (const subcircuit of model.subcircuits) {
        const inner = this.modelOf(subcircuit);
        const number = (uses.get(inner) ?? 0) + 1;
        uses.set(inner, number);
        const innerPrefix = `${inner.name.text}#${number}.`;
        connect(subcircuit, inner, local, within(innerPrefix), netlist);
        const ties = new Map(subcircuit.bindings.map(({ formal, actual }) => [formal.text, origin(actual)]));
        instances.push({ model: inner, prefix: innerPrefix, tiedTo: ties });
      }
    }
    const odd = [...clocks.values()].find((type, i) => i > 0 || type.text.startsWith('a'));
    if (odd) warn('several-clocks', 'The latches do not all share one clock edge. They are read as if they did.', odd);
  }

  private modelOf({ model: name }: Subcircuit): BlifModel {
    const model = this.models.get(name.text);
    if (!model) throw new Malformed('bad-subcircuit', `This file has no model named ${quoted(name.text)}.`, name);
    return model;
  }
}

type Scope = (name: Piece) => Piece;

function within(prefix: string): Scope {
  return (name) => (prefix === '' ? name : { ...name, text: prefix + name.text });
}

function connect({ bindings }: Subcircuit, model: BlifModel, outer: Scope, inner: Scope, netlist: Netlist): void {
  const inputs = new Set([...model.inputs, ...model.clocks].map(({ text }) => text));
  const outputs = new Set(model.outputs.map(({ text }) => text));
  for (const { formal, actual } of bindings) {
    if (inputs.has(formal.text)) netlist.gate(inner(formal), [outer(actual)], BUFFER);
    else if (outputs.has(formal.text)) netlist.gate(outer(actual), [inner(formal)], BUFFER);
    else
      throw new Malformed(
        'bad-subcircuit',
        `${quoted(model.name.text)} has no port named ${quoted(formal.text)}.`,
        formal,
      );
  }
}

/** A row is a term, and so is each literal in it. */
function termsOf({ fanins, rows }: Cover): number {
  return rows.reduce((terms, row) => terms + Math.max(1, row.replaceAll('-', '').length), 1 + fanins.length);
}

function coverFunction({ rows, value }: Cover): GateFunction {
  return (builder, operands) => {
    const cubes = rows.map((row) =>
      builder.and(
        operands.flatMap((operand, i) => (row[i] === '-' ? [] : [row[i] === '1' ? operand : builder.not(operand)])),
      ),
    );
    return value ? builder.or(cubes) : builder.not(builder.or(cubes));
  };
}
