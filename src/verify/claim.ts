/**
 * A result as a claim to be checked: its keys resolved, and its numbers parsed.
 * Nothing in it is trusted. Whatever is wrong or malformed ends in a `Rejection`.
 */
import {Fault, show} from '../errors.js';
import {toColumn, type Column} from '../exact/column.js';
import {compareFractions, type Fraction} from '../exact/integers.js';
import {parseFraction, RESULT_DIGITS} from '../exact/parse.js';
import {Rational, toRational} from '../exact/rational.js';
import {ones} from '../exact/weight-list.js';
import type {Instance, Reading} from '../input/instance.js';
import type {Settings} from '../input/options.js';
import type {Task} from '../input/tasks.js';

export class Rejection {
  constructor(readonly reason: string) {}
}

export function reject(reason: string): never {
  throw new Rejection(reason);
}

export type Fields = Readonly<Record<string, unknown>>;
export type Kind = 'edge' | 'node';

/** Exact numbers by index: at(i) / scale. */
export interface Scaled {
  scale: bigint;
  at: (index: number) => bigint;
}

export function fieldsOf(value: unknown, name: string): Fields {
  if (typeof value === 'object' && value !== null) return value as Fields;
  return reject(`${name} is ${show(value)}, not an object`);
}

export function listOf(value: unknown, name: string): unknown[] {
  return Array.isArray(value) ? value : reject(`${name} is ${show(value)}, not an array`);
}

function numberOf(value: unknown, name: string): Fraction {
  try {
    return parseFraction(value, RESULT_DIGITS);
  } catch (error) {
    if (error instanceof Fault) reject(`${name} is ${show(value)}, not an exact number`);
    throw error;
  }
}

function integerOf(value: unknown, name: string): bigint {
  const valid =
    typeof value === 'string' && value.length <= 2 * RESULT_DIGITS && /^-?\d+$/.test(value);
  return valid ? BigInt(value) : reject(`${name} holds ${show(value)}, not an integer in a string`);
}

function totalOf(column: Column, indices: number[], offset: Fraction): Rational {
  const sum = indices.reduce((total, index) => total + column.integer(index), 0n);
  return column.unit.multiply(sum).add(toRational(offset));
}

export class Claim {
  readonly graph: Instance;
  readonly c: Column;
  /** By edge, or by node for the densest subgraph. */
  readonly d: Column;
  readonly edges: number[];
  readonly nodes: number[];
  private readonly indices: Record<Kind, Map<unknown, number>>;

  constructor(
    readonly task: Task,
    readonly settings: Settings,
    private readonly reading: Reading<string | number>,
    readonly result: Fields,
    readonly certificate: Fields,
  ) {
    const {order, sources, numerators, denominators} = (this.graph = reading.instance);
    const index = (kind: Kind, count: number): Map<unknown, number> => {
      const map = new Map<unknown, number>();
      for (let i = 0; i < count; i++) map.set(reading.labels[kind](i), i);
      return map;
    };
    this.indices = {edge: index('edge', sources.length), node: index('node', order)};
    this.c = toColumn(numerators);
    this.d = toColumn(denominators ?? ones(task.problem === 'densest' ? order : sources.length));
    this.edges = this.resolve('edge', result.edges, 'edges');
    this.nodes = this.resolve('node', result.nodes, 'nodes');
  }

  name(kind: Kind, index: number): string {
    return `${kind} ${show(this.reading.labels[kind](index))}`;
  }

  /** The indices of a list of distinct keys. */
  resolve(kind: Kind, keys: unknown, name: string): number[] {
    const seen = new Set<number>();
    for (const key of listOf(keys, name)) {
      const index = this.indices[kind].get(key);
      if (index === undefined)
        reject(`${name} has ${show(key)}, which is no usable ${kind} of the graph`);
      if (seen.has(index)) reject(`${name} has ${this.name(kind, index)} twice`);
      seen.add(index);
    }
    return [...seen];
  }

  /** Rejects unless `listed` holds just the indices that pass the test. */
  expectSet(kind: Kind, listed: number[], name: string, belongs: (index: number) => boolean): void {
    const set = new Set(listed);
    for (let index = 0; index < this.indices[kind].size; index++) {
      if (set.has(index) === belongs(index)) continue;
      reject(`${name} ${set.has(index) ? 'should not have' : 'lacks'} ${this.name(kind, index)}`);
    }
  }

  /** Checks `criticalEdges`, if the result has them. */
  expectCritical(find: () => (edge: number) => boolean): void {
    const {criticalEdges} = this.result;
    if (criticalEdges === undefined) return;
    this.expectSet(
      'edge',
      this.resolve('edge', criticalEdges, 'criticalEdges'),
      'criticalEdges',
      find(),
    );
  }

  /** A table of the certificate. What it does not list is 0. */
  table(kind: Kind, name: string): Scaled {
    const table = fieldsOf(this.certificate[name], `the certificate's ${name}`);
    const scale = integerOf(table.scale, `the scale of ${name}`);
    if (scale <= 0n) reject(`the scale of ${name} is not positive`);
    const entries = Array.from(listOf(table.values, name), entry =>
      listOf(entry, `an entry of ${name}`),
    );
    const values = new Array<bigint>(this.indices[kind].size).fill(0n);
    this.resolve(
      kind,
      entries.map(entry => entry[0]),
      name,
    ).forEach((index, i) => {
      values[index] = integerOf(entries[i][1], name);
    });
    return {scale, at: index => values[index]};
  }

  /** Checks the totals, the ratio or weight, and the value. Returns the ratio, or 0 for a weight. */
  checkTotals(): Rational {
    const {result, settings, task} = this;
    const expect = (stated: unknown, name: string, actual: Rational): void => {
      if (compareFractions(numberOf(stated, name), actual) === 0) return;
      reject(
        `${name} is stated as ${show(stated instanceof Rational ? String(stated) : stated)}, but is ${show(String(actual))}`,
      );
    };
    const numerator = totalOf(this.c, this.edges, settings.numeratorOffset);
    let value = numerator;
    if (task.objective === 'weight') expect(result.weight, 'the weight', numerator);
    else {
      const counted = task.problem === 'densest' ? this.nodes : this.edges;
      const denominator = totalOf(this.d, counted, settings.denominatorOffset);
      const totals = fieldsOf(result.totals, 'totals');
      expect(totals.numerator, 'the total numerator', numerator);
      expect(totals.denominator, 'the total denominator', denominator);
      if (denominator.numerator <= 0n) reject('the total denominator is not positive');
      expect(result.ratio, 'the ratio', (value = numerator.divide(denominator)));
    }
    // JSON writes an infinite value as null.
    const nearest = value.valueOf();
    if (result.value !== nearest && (Number.isFinite(nearest) || result.value !== null)) {
      reject(`the value is stated as ${show(result.value)}, but is ${nearest}`);
    }
    return task.objective === 'weight' ? new Rational(0n) : value;
  }

  /** The weights c − level·d, negated when maximising: no solution may be cheaper under them. */
  weightsAt(level: Rational): Scaled {
    const {c, d} = this;
    const step = level.multiply(d.unit);
    const sign = this.task.sense === 'minimum' ? 1n : -1n;
    const a = sign * c.unit.numerator * step.denominator;
    const b = sign * step.numerator * c.unit.denominator;
    return {
      scale: c.unit.denominator * step.denominator,
      at: edge => a * c.integer(edge) - b * d.integer(edge),
    };
  }

  /** The denominators, unless it is plain that every solution's total is positive. */
  doubtfulDenominators(): Scaled | undefined {
    const {d, graph, settings} = this;
    const positive = graph.denominators?.numbers.every(sign => sign > 0) ?? true;
    if (positive && settings.denominatorOffset.numerator >= 0n) return undefined;
    return {scale: d.unit.denominator, at: edge => d.unit.numerator * d.integer(edge)};
  }

  /** Rejects unless a lower bound on all totals of denominators is positive with the offset. */
  expectPositive(numerator: bigint, denominator: bigint): void {
    const offset = this.settings.denominatorOffset;
    if (numerator * offset.denominator + offset.numerator * denominator > 0n) return;
    reject('some solution may have a total denominator that is not positive');
  }
}
