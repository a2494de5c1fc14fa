const isComment = (line) => /^\s*--(?!QUERY-DELIMITER)/.test(line);
const codeOf = (text) => text.split(/\r?\n/).filter((line) => !isComment(line));
const directives = (text, name) =>
  [...text.matchAll(new RegExp(`^--${name} (.*)`, 'gm'))].map(([, rest]) => rest.trim());

/**
 * Splits one of Spark's query files as its own runner does: at each semicolon that no backslash precedes, even in a
 * string, except between delimiter lines. The result starts with a SET for each setting in the file's comments.
 */
export function splitScript(text, read) {
  const settings = directives(text, 'SET').flatMap((list) => list.split(',').map((pair) => `SET ${pair}`));
  const code = [...directives(text, 'IMPORT').flatMap((path) => codeOf(read(path))), ...codeOf(text)].join('\n');
  const statements = code
    .split(/^\s*--QUERY-DELIMITER-(?:START|END).*$/m)
    .flatMap((part, at) => (at % 2 === 1 ? [part.trim().replace(/;$/, '')] : part.split(/(?<!\\);/)))
    .map((statement) => codeOf(statement).join('\n').trim())
    // Within one file a stored view serves as a temporary one does.
    .map((statement) =>
      statement.replace(
        /^create\s+(?:or\s+replace\s+)?view\s+(?:if\s+not\s+exists\s+)?/i,
        'CREATE OR REPLACE TEMPORARY VIEW ',
      ),
    );
  return [...settings, ...statements.filter(Boolean)];
}

const NAME = '`?([\\w.]+)';
const KINDS = [
  ['set', /^set\s+([\w.]+)\s*=\s*(.*)/is],
  ['set', /^set\s+(time\s+zone)\s+'(.*)'/is],
  ['reset', /^reset\b\s*([\w.]*)/i],
  ['view', new RegExp(`^create\\s+(?:or\\s+replace\\s+)?temp(?:orary)?\\s+view\\s+${NAME}`, 'i')],
  ['drop', new RegExp(`^drop\\s+(?:view|table)\\s+(?:if\\s+exists\\s+)?${NAME}`, 'i')],
  ['warehouse', new RegExp(`^create\\s[\\w\\s]*?\\b(?:table|view)\\s+(?:if\\s+not\\s+exists\\s+)?${NAME}`, 'i')],
  ['command', /^(with|from)\b.*\binsert\s+(into|overwrite)\b/is],
  ['query', /^(\(|(select|with|values|from|table)\b)/i],
];

/** What a statement is for, with the name and the value that it sets, if any. */
export function classify(statement) {
  const bare = statement.replace(/^(\s*\/\*.*?\*\/)*\s*/s, '');
  for (const [kind, pattern] of KINDS) {
    const match = pattern.exec(bare);
    if (match) return { kind, name: match[1], value: match[2]?.trim() };
  }
  return { kind: 'command' };
}
