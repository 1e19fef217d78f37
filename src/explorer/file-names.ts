/** The name of something that is saved about a file. */
export function savedName(fileName: string, ending: string): string {
  return `${fileName.replace(/(?:\.\w+)?(?:\.gz)?$/, '')}-${ending}`;
}
