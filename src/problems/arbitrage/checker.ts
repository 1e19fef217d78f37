import {reject, type Claim} from '../../checking/claim.js';
import {checkCycleShape} from '../../checking/cycles.js';
import {productAlong, type ArbitrageInstance} from './definition.js';

export function checkArbitrage(claim: Claim<ArbitrageInstance>): void {
  checkCycleShape(claim);
  const product = productAlong(claim.graph, claim.edges);
  claim.expectNumber(claim.result.product, 'the product', product);
  claim.expectValue(product);
  if (product.compare(1n) <= 0) reject('the product of the rates is not above 1');
}
