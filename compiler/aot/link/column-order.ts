import { ts } from 'ts-morph';

// The checker lists the properties of `{ ...a, b }` with `b` first. A row's columns go by the order of its keys.

/** The expressions that a function returns or yields. */
function resultsOf(declaration: ts.Node | undefined): ts.Node[] {
  const body = (declaration as ts.FunctionLikeDeclaration | undefined)?.body;
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  const results: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if ((ts.isReturnStatement(node) || ts.isYieldExpression(node)) && node.expression) results.push(node.expression);
    if (!ts.isFunctionLike(node)) node.forEachChild(visit);
  };
  visit(body);
  return results;
}

/** The expressions whose objects an expression passes on, alone or in an array. */
function sourcesOf(node: ts.Node, checker: ts.TypeChecker): readonly ts.Node[] {
  if (ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node))
    return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isFunctionLike(node)) return resultsOf(node);
  if (ts.isCallExpression(node)) {
    const own = resultsOf(checker.getResolvedSignature(node)?.declaration);
    if (own.length > 0 || !ts.isPropertyAccessExpression(node.expression)) return own;
    return /^(map|flatMap|freeze|assign)$/.test(node.expression.name.text) ? node.arguments : [];
  }
  return [];
}

/** The keys of the objects that a function makes, in order, as far as its source shows. `input` are its argument's. */
export function keyOrder(fn: ts.SignatureDeclaration, input: readonly string[], checker: ts.TypeChecker): string[] {
  const open = new Set<ts.Node>();
  // A helper's parameter may be given more keys than its type has.
  const passed = new Map<ts.Node | undefined, ts.Node>();
  const keysOf = (node: ts.Node): readonly string[] => {
    if (open.has(node)) return [];
    open.add(node);
    const keys = ownKeys(node);
    open.delete(node);
    return keys;
  };
  const ownKeys = (node: ts.Node): readonly string[] => {
    if (ts.isObjectLiteralExpression(node))
      return node.properties.flatMap((each) =>
        ts.isSpreadAssignment(each) ? keysOf(each.expression) : (checker.getSymbolAtLocation(each.name)?.name ?? []),
      );
    const declaration = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node)?.valueDeclaration : undefined;
    if (declaration && declaration === fn.parameters.at(0)) return input;
    if (ts.isCallExpression(node)) {
      const parameters = checker.getResolvedSignature(node)?.declaration?.parameters ?? [];
      node.arguments.slice(0, parameters.length).forEach((argument, at) => passed.set(parameters[at], argument));
    }
    const value =
      declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : passed.get(declaration);
    const sources = value ? [value] : sourcesOf(node, checker);
    if (sources.length > 0) return sources.flatMap(keysOf);
    const type = checker.getTypeAtLocation(node);
    return checker.getPropertiesOfType(type.getNumberIndexType() ?? type).map(({ name }) => name);
  };
  return [...new Set(keysOf(fn))];
}
