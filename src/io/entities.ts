/** GML and Pajek files spell quotes and letters beyond ASCII as HTML does. */

/** The names of the characters from U+00A0 to U+00FF. */
const LATIN_1 =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn ' +
  'sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave ' +
  'Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ' +
  'ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN ' +
  'szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave ' +
  'iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ' +
  'ucirc uuml yacute thorn yuml';

const CODES = new Map([
  ...Object.entries({quot: 34, amp: 38, apos: 39, lt: 60, gt: 62}),
  ...LATIN_1.split(' ').map((name, index) => [name, 0xa0 + index] as const),
]);

/** An ampersand that starts no known entity stays as it is. */
export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (whole, digits?: string, name = '') => {
    const code = digits ? Number(`0${digits}`) : CODES.get(name);
    return code && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
