/** Unpacks gzip, and stops at the size limit. */
import {Inflate} from 'pako';
import {broken, causeOf} from './faults.js';
import {checkLimit} from './limits.js';

/** A real graph file seldom unpacks to this many times its size. */
const SUSPECT_RATIO = 50;

/** Any other bytes come back as they are. */
export function unpack(bytes: Uint8Array): Uint8Array {
  if (bytes.length < 4 || bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  // An archive ends with its unpacked size, unless it is cut short. So that alone refuses nothing.
  const stated = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  const inflater = new Inflate();
  const keep = inflater.onData.bind(inflater);
  let length = 0;
  inflater.onData = chunk => {
    length += chunk.length;
    checkLimit('bytes', length > SUSPECT_RATIO * bytes.length ? Math.max(length, stated) : length);
    keep(chunk);
  };
  if (inflater.push(bytes, true)) return inflater.result;
  throw broken(`the gzip archive is damaged or cut short: ${causeOf(inflater.msg)}`);
}
