import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { afterAll, describe, expect, it } from 'vitest';
import { createUserProject, describeAll, emittedProgram, errorsIn, filesIn, userProgram } from './project.js';
import { surprisesIn } from './surprises.js';

const project = createUserProject();
afterAll(() => rmSync(project, { recursive: true }));

const SETTINGS = {
  'a browser project': { lib: ['es2023', 'dom'], types: [] },
  'a Node project with the strictest checks': {
    lib: ['es2023'],
    types: ['node'],
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: true,
  },
};

function usesAny(node) {
  return node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, usesAny) === true;
}

describe.each(Object.entries(SETTINGS))('the built declarations, in %s', (_, settings) => {
  const program = userProgram(project, settings);
  const ours = program.getSourceFiles().filter(({ fileName }) => fileName.includes('/node_modules/fuseframe/'));
  const named = (folder) => filesIn(join(project, folder)).map((path) => [basename(path), path]);

  it('have no errors of their own', () => {
    expect(ours.length).toBeGreaterThan(0);
    expect(describeAll([...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()])).toEqual([]);
    expect(ours.flatMap(({ fileName }) => errorsIn(program, fileName))).toEqual([]);
  });

  it('never say any', () => {
    expect(ours.filter(usesAny).map(({ fileName }) => fileName)).toEqual([]);
  });

  it.each(named('cases'))('give the types in %s', (_, path) => {
    expect(errorsIn(program, path)).toEqual([]);
  });

  it('let the cases declare all that they export', () => {
    const result = emittedProgram(program, filesIn(join(project, 'cases')));
    expect(describeAll(result.diagnostics)).toEqual([]);
    for (const path of result.emitted) {
      expect(errorsIn(result.program, path)).toEqual([]);
      expect(usesAny(result.program.getSourceFile(path)), path).toBe(basename(path) === 'plain.d.ts');
    }
  });

  it.each(named('mistakes'))('explain the mistakes in %s', (_, path) => {
    expect(surprisesIn(program, path)).toEqual([]);
  });
});
