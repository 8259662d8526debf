import type { PanelState } from '../../server/src/protocol/editor-preview.js';
import { STATUS_SIGNS } from '../../server/src/protocol/editor-status.js';
import { FAMILY_KINDS } from '../../server/src/protocol/families.js';

type Check = (value: unknown) => boolean;

const text: Check = (value) => typeof value === 'string';
const index: Check = (value) => Number.isInteger(value) && (value as number) >= 0;
const target: Check = (value) => typeof value === 'boolean' || index(value);

function oneOf(choices: readonly unknown[]): Check {
  return (value) => choices.includes(value);
}

function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

function list(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

function record(fields: Readonly<Record<string, Check>>): Check {
  const checks = Object.entries(fields);
  return (value) =>
    typeof value === 'object' &&
    value !== null &&
    checks.every(([name, check]) => check((value as Record<string, unknown>)[name]));
}

const table = list(list(text));
const variables = list(record({ name: text }));

const flag = oneOf([undefined, true, false]);
const family = oneOf(FAMILY_KINDS);

const node = record({
  rank: index,
  branches: optional(record({ low: target, high: target })),
  label: optional(text),
  value: optional(text),
  weights: optional(record({ low: optional(text), high: optional(text) })),
});

const diagram = record({
  variables: list(text),
  roots: list(record({ name: text, target, weight: optional(text) })),
  nodes: list(node),
  nodeCount: index,
  numberings: optional(list(record({ variable: text, values: list(text), bits: index }))),
  legend: optional(record({ low: text, high: text })),
});

const preview = record({
  title: text,
  outcome: optional(record({ status: oneOf(Object.keys(STATUS_SIGNS)), summary: text })),
  remarks: list(text),
  diagram: optional(diagram),
  comparable: flag,
  comparison: optional(
    record({ sizes: list(record({ kind: family, nodes: optional(index), pending: flag })), drawn: family }),
  ),
  path: optional(record({ name: text, assignment: table })),
  tables: optional(list(record({ columns: list(text), rows: table }))),
  trace: optional(
    record({
      stateVariables: variables,
      inputVariables: variables,
      states: table,
      inputs: table,
      loop: optional(index),
    }),
  ),
});

const message = record({
  type: oneOf(['state']),
  state: record({
    preview: optional(preview),
    notice: optional(record({ kind: oneOf(['busy', 'stale', 'info']), text })),
  }),
});

export function isStateMessage(data: unknown): data is { readonly state: PanelState } {
  return message(data);
}
