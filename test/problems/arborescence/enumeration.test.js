import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {check, methods, offsets, senses, SPELLINGS, weighted} from '../../support/arbitraries.js';
import {range} from '../../support/enumerate.js';
import {caught, expectBestRatio, expectBestWeight, oneWeight} from '../../support/expectations.js';
import {branchings, reachedFrom, rootedShapes} from './branchings.js';

const PROOF = {certificate: true};

describe.each(Object.entries(SPELLINGS))('on %s, enumeration agrees with', (_, positive) => {
  const graphs = weighted(rootedShapes, positive);

  test('the ratio arborescence', () => {
    check(fc.tuple(graphs, offsets(positive), senses, methods()), ([input, extra, sense, method]) =>
      expectBestRatio(
        `${sense}RatioArborescence`,
        {...input, ...extra},
        {method},
        branchings(input),
        PROOF,
      ),
    );
  });

  test('the plain arborescence', () => {
    check(fc.tuple(graphs, senses), ([input, sense]) =>
      expectBestWeight(`${sense}Arborescence`, oneWeight(input), {}, branchings(input), PROOF),
    );
  });
});

test('roots, nodes and unreached describe the edges, and requireFull wants one tree', () => {
  const graphs = weighted(rootedShapes, SPELLINGS['small integers']).map(oneWeight);
  check(
    graphs,
    input => {
      const {order, targets, root} = input;
      const result = indexed.minimumArborescence(input);
      const spanned = root === undefined ? new Set(range(order)) : reachedFrom(input, root);
      const nodes = range(order).filter(node => spanned.has(node));
      const unreached = range(order).filter(node => !spanned.has(node));
      const roots = nodes.filter(node => result.edges.every(edge => targets[edge] !== node));
      expect(result).toMatchObject({nodes, roots, unreached});

      const full = () => indexed.minimumArborescence(input, {requireFull: true});
      if (branchings(input)[0].length === order - 1) expect(full()).toEqual(result);
      else expect(caught('infeasible', full).nodes).toEqual(root === undefined ? roots : unreached);
    },
    300,
  );
});
