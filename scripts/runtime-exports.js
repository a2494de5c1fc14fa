// The helpers in runtime/functions/ that generated code can call: those that a template names, or a built module may.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

function filesIn(root, folder, ending) {
  const base = new URL(folder, root);
  return readdirSync(base, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith(ending))
    .sort()
    .map((path) => ({ path, text: readFileSync(new URL(path, base), 'utf8') }));
}

const parse = ({ path, text }) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest);

/** The words in a module's tagged templates, which hold all the code that is generated, but for those after a lone dot. */
function wordsInTemplates(file) {
  const words = [];
  const visit = (node) => {
    if (ts.isTaggedTemplateExpression(node)) {
      const { template } = node;
      const pieces =
        'head' in template ? [template.head, ...template.templateSpans.map((span) => span.literal)] : [template];
      words.push(...pieces.flatMap(({ text }) => text.match(/(?<!\w|(?<!\.)\.)\w+/g) ?? []));
    }
    ts.forEachChild(node, visit);
  };
  visit(parse(file));
  return words;
}

function exportedValues(file) {
  return parse(file)
    .statements.filter(({ modifiers }) => modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword))
    .filter((node) => !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node))
    .flatMap((node) => node.declarationList?.declarations ?? [node])
    .map(({ name }) => name.text);
}

/** The text of runtime/functions/index.ts. */
export function runtimeExports(root) {
  // A CSV parser is handed helpers of its own.
  const templates = filesIn(root, 'compiler/', '.ts').filter(
    ({ path, text }) => !path.startsWith('codegen/csv/') && /\w`/.test(text),
  );
  const kept = filesIn(root, 'test/aot/fixtures/kept/', 'exports.txt').flatMap(({ text }) => text.match(/\S+/g));
  const wanted = new Set([...templates.flatMap(wordsInTemplates), ...kept]);
  const lines = filesIn(root, 'runtime/functions/', '.ts').flatMap((file) => {
    const names = [...new Set(exportedValues(file))].filter((name) => wanted.has(name)).sort();
    return names.length > 0 ? [`export { ${names.join(', ')} } from './${file.path}';\n`] : [];
  });
  return `// Made by \`npm run generate\`: the helpers that a template names, and those that a built module may.\n${lines.join('')}`;
}
