import { readFileSync } from 'node:fs';
import { errorsIn } from './project.js';

/** The lines under an `// error:` comment, each with the text that its error must contain. */
function expectedIn(path) {
  const expected = new Map();
  let text;
  for (const [at, line] of readFileSync(path, 'utf8').split('\n').entries()) {
    const comment = /^\/\/ error: (.+)/.exec(line);
    if (comment) text = comment[1];
    else if (line.trim() === '') text = undefined;
    else if (text) expected.set(at + 1, text);
  }
  return expected;
}

/** Each way in which a file's errors are not those that its comments announce. */
export function surprisesIn(program, path) {
  const expected = expectedIn(path);
  const errors = errorsIn(program, path);
  const missing = [...expected].flatMap(([line, wanted]) => {
    const got = errors.filter((error) => error.line === line).map(({ text }) => text);
    return got.some((text) => text.includes(wanted)) ? [] : [{ line, wanted, got }];
  });
  return [...missing, ...errors.filter(({ line }) => !expected.has(line))];
}
