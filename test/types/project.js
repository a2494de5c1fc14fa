import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../..');

/** The files of a folder that the checker reads. */
export const filesIn = (folder) => ts.sys.readDirectory(folder, ['.ts', '.js']);

const parsed = new Map();

/** A program of these files against the sources. `extra` maps the paths of files that are not on disk to their text. */
export function sourceProgram(files, extra = {}) {
  const { options } = ts.getParsedCommandLineOfConfigFile(join(here, 'tsconfig.json'), {}, ts.sys);
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, version) => {
    if (path in extra) return ts.createSourceFile(path, extra[path], version);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, version));
    return parsed.get(path);
  };
  return ts.createProgram([...files, ...Object.keys(extra)], options, host);
}

/** A user's project, with the built declarations installed and the cases as its code. The caller removes it. */
export function createUserProject() {
  const project = mkdtempSync(join(tmpdir(), 'fuseframe-types-'));
  const installed = join(project, 'node_modules/fuseframe');
  mkdirSync(installed, { recursive: true });
  cpSync(join(root, 'package.json'), join(installed, 'package.json'));
  cpSync(join(root, 'dist'), join(installed, 'dist'), { recursive: true, filter: (path) => !path.endsWith('.js') });
  for (const scope of ['@types', '@uwdata'])
    symlinkSync(join(root, 'node_modules', scope), join(project, 'node_modules', scope), 'junction');
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  for (const folder of ['cases', 'mistakes']) cpSync(join(here, folder), join(project, folder), { recursive: true });
  return project;
}

/** A program of a user's project, which emits declarations and checks those of its libraries. */
export function userProgram(project, settings) {
  const compilerOptions = {
    target: 'es2023',
    module: 'nodenext',
    strict: true,
    checkJs: true,
    declaration: true,
    emitDeclarationOnly: true,
    allowImportingTsExtensions: true,
    rootDir: '.',
    outDir: 'out',
    ...settings,
  };
  const config = { compilerOptions, include: ['cases', 'mistakes'] };
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    project,
    {},
    join(project, 'tsconfig.json'),
  );
  return ts.createProgram(fileNames, options);
}

/** Emits a program's declarations for these files, and returns a program of them. Libraries are not read again. */
export function emittedProgram(program, paths) {
  const emitted = [];
  const write = (path, text) => {
    ts.sys.writeFile(path, text);
    emitted.push(path);
  };
  const diagnostics = paths.flatMap((path) => program.emit(program.getSourceFile(path), write).diagnostics);
  const options = program.getCompilerOptions();
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, ...rest) => program.getSourceFile(path) ?? getSourceFile(path, ...rest);
  return { diagnostics, emitted, program: ts.createProgram(emitted, options, host) };
}

/** Diagnostics as the compiler prints them. */
export function describeAll(diagnostics) {
  return diagnostics.map(({ file, start, messageText }) => {
    const line = file && file.getLineAndCharacterOfPosition(start).line + 1;
    return {
      file: file && relative(root, file.fileName),
      line,
      text: ts.flattenDiagnosticMessageText(messageText, '\n'),
    };
  });
}

/** The errors in one file of a program. */
export function errorsIn(program, path) {
  const file = program.getSourceFile(path);
  return describeAll([...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
}
