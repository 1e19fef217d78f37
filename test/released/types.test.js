import {fileURLToPath} from 'node:url';
import ts from 'typescript';
import {expect, test} from 'vitest';

test('a program that uses every released type still compiles against the build', () => {
  const program = ts.createProgram([fileURLToPath(new URL('program.mts', import.meta.url))], {
    strict: true,
    noEmit: true,
    types: [],
    skipDefaultLibCheck: true,
    module: ts.ModuleKind.Node16,
    target: ts.ScriptTarget.ES2022,
  });
  const errors = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost({}));
  expect(errors).toBe('');
});
