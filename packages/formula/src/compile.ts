import { HeatMapError, nameKey, UTC, type Bindings, type BoundFormula, type Formula, type Scope } from '@heat-map/core';
import { bind } from './bind.ts';
import type { Definition } from './definition.ts';
import { formulaError, nodesOf, parse, type Node } from './parse.ts';
import { lookUp } from './registry.ts';
import { Fault } from './values.ts';

function resolveFunctions(nodes: Node[]): Map<Node, Definition> {
  const definitions = new Map<Node, Definition>();
  for (const node of nodes) {
    if (node.type !== 'call') continue;
    const { name, args, at } = node;
    if (name === 'FIELD') {
      if (args.length !== 1 || args[0].type !== 'field')
        throw formulaError('FIELD takes one field, as in FIELD([sales]),', at);
      continue;
    }
    const definition = lookUp(name, at);
    const [min, max] = definition.arity;
    if (args.length < min || args.length > max) {
      const wanted = min === max ? min : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
      throw formulaError(
        `${name} takes ${wanted} argument${max === 1 || (min === 1 && max === Infinity) ? '' : 's'}, not ${args.length},`,
        at,
      );
    }
    definitions.set(node, definition);
  }
  return definitions;
}

/** A scope as a table of one row. Only its own entries are in reach. */
function bindingsOf(current: () => Scope): Bindings {
  const keys = Object.keys(current());
  const fieldNames = keys.filter((key) => !key.startsWith('$'));
  const field: Bindings['field'] = (name) => {
    const key = fieldNames.includes(name) ? name : fieldNames.find((each) => nameKey(each) === nameKey(name));
    return key === undefined ? undefined : { key, get: () => current()[key] };
  };
  const params = Object.fromEntries(
    keys.filter((key) => key.startsWith('$')).map((key) => [key.slice(1), current()[key]]),
  );
  return { rowCount: 1, field, fieldNames, params, zone: UTC, dateOrder: 'mdy', cache: new Map() };
}

/**
 * Parses a formula once, so that it can be run on many records. The leading `=` is optional. Throws a `HeatMapError` if
 * it is not valid.
 */
export function compile(formula: string): Formula {
  const root = parse(formula);
  const nodes = nodesOf(root);
  const definitions = resolveFunctions(nodes);
  const namesOf = (type: string): string[] => [
    ...new Set(nodes.flatMap((node) => (node.type === type && 'name' in node ? node.name : []))),
  ];
  const fields = namesOf('field');
  const params = namesOf('param');
  const bindTo = (bindings: Bindings): BoundFormula => bind(root, definitions, bindings);

  // The closures are kept for as long as the scopes have the same fields and parameters.
  const reusable = !nodes.some((node) => node.type === 'call' && node.name === 'FIELD');
  let current: Scope = {};
  let last: { bound: BoundFormula; values: unknown[] } | undefined;
  const run = (scope: Scope = {}): unknown => {
    current = scope ?? {};
    const values = params.map((name) => (Object.hasOwn(current, `$${name}`) ? current[`$${name}`] : undefined));
    const exact =
      reusable &&
      fields.every((name) => Object.hasOwn(current, name)) &&
      values.every((value) => typeof value !== 'object');
    const bound =
      exact && last?.values.every((value, index) => value === values[index])
        ? last.bound
        : bindTo(bindingsOf(() => current));
    last = exact ? { bound, values } : undefined;
    const result = bound.at(0);
    const failure =
      result instanceof Error
        ? result.message
        : Array.isArray(result) && (result.flat(8).find((entry) => entry instanceof Fault) as Fault | undefined)?.code;
    if (failure) throw new HeatMapError('formula', `The formula gives ${failure}`);
    return result;
  };
  return Object.assign(run, { fields, params, bindTo });
}

/** Evaluates a formula once. `scope` holds the fields by name, and the parameters as `$name`. */
export function evaluate(formula: string, scope?: Scope): unknown {
  return compile(formula)(scope);
}
