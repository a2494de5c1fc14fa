// The function reference, from the functions' descriptions.
import { signatureOf } from '../compiler/functions/description.ts';

const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

function entry({ name, description }) {
  const { about, aliases = [], constants = [], example } = description;
  const also = aliases.length > 0 ? ` Also ${aliases.map(code).join(', ')}.` : '';
  const text = constants.length > 0 ? ` Text: ${constants.map(code).join(', ')}.` : '';
  const result =
    example[1] === null
      ? 'null'
      : example[1] === ''
        ? 'the empty string'
        : code(JSON.stringify(example[1]).slice(1, -1).replaceAll('\\"', '"').replaceAll('\\\\', '\\'));
  return `- **${code(signatureOf(name, description))}** ${about}${also}${text} ${code(example[0])} gives ${result}.`;
}

/** `missing` is the names of Spark's functions that fuseframe lacks. */
export function referenceOf(families, missing) {
  const sections = Object.entries(families).flatMap(([title, definitions]) => {
    const entries = definitions.filter(({ description }) => description).sort((a, b) => (a.name < b.name ? -1 : 1));
    return entries.length > 0 ? [`## ${title}\n\n${entries.map(entry).join('\n')}`] : [];
  });
  return `<!-- Made by \`npm run generate\` from the definitions in compiler/functions/. -->

# Functions

Each has Spark's name in SQL, and that name in camelCase in the DSL: \`date_add\` is \`F.dateAdd\`. Operators and casts
are a column's methods, \`named_struct\` is \`F.struct\`, and \`percentile_cont\`, \`percentile_disc\` and \`div\` are in SQL only.
In the DSL a string argument names a column, but for the parameters listed after "Text" and the arguments of \`F.map\`.

Unless its entry says otherwise, a function gives null for a null argument, and an aggregate passes over nulls.

${sections.join('\n\n')}
${missing.length > 0 ? `\n## Missing\n\nSpark has these too: ${missing.map(code).join(', ')}.\n` : ''}`;
}
