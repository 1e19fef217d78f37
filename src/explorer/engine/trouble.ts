import {faultOf} from '../../errors.js';
import type {Trouble} from '../protocol.js';
import type {Shape} from './reshape.js';

/** An error's fields, without the library's advice, which names what the page lacks. */
export function troubleOf(error: unknown, shape?: Shape): Trouble {
  const fault = faultOf(error);
  if (!fault) return {cause: String(error), remedies: [], choices: {}, arcs: [], nodes: []};
  const {option, remedies = [], choices = {}, edges = [], nodes = []} = fault.evidence;
  return {
    code: fault.code,
    cause: fault.message,
    option,
    remedies,
    choices,
    arcs: shape ? edges.map(edge => shape.arcOf(String(edge))) : [],
    nodes: shape ? nodes.map(node => shape.nodeOf(String(node))) : [],
  };
}
