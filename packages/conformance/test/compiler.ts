import ts from 'typescript'

/** What the compiler says of these files, under the settings of a strict library. */
export function compile(files: string[]) {
  const program = ts.createProgram(files, {
    ...{ strict: true, declaration: true, skipLibCheck: true, types: ['node'] },
    ...{ target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.NodeNext },
  })
  return ts.getPreEmitDiagnostics(program)
}
