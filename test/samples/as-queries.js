// Rewrites a sample, which is a program that reads files and shows frames, as a query file.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ts } from 'ts-morph';

const parse = (text) => ts.createSourceFile('sample.ts', text, ts.ScriptTarget.Latest, true);

/** A sample's statements, with those of the files that it imports in place of the imports. */
function statementsOf(file) {
  const text = readFileSync(file, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(file)));
  return parse(text).statements.flatMap((statement) => {
    const from = ts.isImportDeclaration(statement) ? statement.moduleSpecifier.text : '';
    return from.startsWith('.') ? statementsOf(join(dirname(file), from)) : statement;
  });
}

/** The text of a node, with what `change` gives for each awaited call in it. */
function changed(node, change) {
  if (ts.isAwaitExpression(node) && ts.isCallExpression(node.expression)) return change(node.expression);
  const source = node.getSourceFile().text;
  let [text, at] = ['', node.getStart()];
  node.forEachChild((child) => {
    text += source.slice(at, child.getStart()) + changed(child, change);
    at = child.end;
  });
  return text + source.slice(at, node.end);
}

/** A sample whose frames go to `shown`. `read` gives the code that stands for a reader's call. */
function rewritten(file, read) {
  const statements = statementsOf(file);
  let readers = 0;
  const change = (call) =>
    call.expression.name?.text === 'show'
      ? `shown.push(${call.expression.expression.getText()})`
      : read(call.getText(), `t${readers++}`);
  const body = statements
    .filter((statement) => !ts.isImportDeclaration(statement) && !statement.getText().startsWith('console.'))
    .map((statement) => changed(statement, change).replace(/^export /, ''));
  return {
    imports: statements
      .filter(ts.isImportDeclaration)
      .map((statement) => statement.getText())
      .join('\n'),
    body: body.join('\n'),
  };
}

/** The sample as a module that exports the frames that it reads, by name, and those that it shows. */
export function asProgram(file) {
  const { imports, body } = rewritten(file, (call, name) => `(read.${name} = await ${call})`);
  return `${imports}\nexport const read = {}, shown = [];\n${body}`;
}

/** The sample as a query file, with an input for each reader, and a query for each of the `count` frames that it shows. */
export function asQueryFile(file, schemas, count) {
  const { imports, body } = rewritten(file, (_, name) => `read.${name}`);
  const query = (_, at) => `export const q${at} = defineQuery({ inputs }, (read) => program(read)[${at}]);`;
  return `import { defineQuery } from 'fuseframe';
${imports.replace(/.*'fuseframe\/io';/g, '')}
const inputs = ${JSON.stringify(schemas)};
function program(read) {\nconst shown = [];\n${body}\nreturn shown;\n}
${Array.from({ length: count }, query).join('\n')}`;
}
