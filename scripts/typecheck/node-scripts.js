// Type-checks the demo's scripts that run in Node.
import ts from 'typescript';

/** The build's and the tests' helpers that they import lend their types, but are not checked themselves. */
export function checkNodeScripts() {
  const { config } = ts.readConfigFile('tsconfig.node.json', ts.sys.readFile);
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram(fileNames, options);
  const diagnostics = fileNames.flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)));
  return [...errors, ...diagnostics].map((diagnostic) => ({ diagnostic, path: diagnostic.file?.fileName }));
}
