/** A spreadsheet passes over blanks, and takes the full-width signs for the plain ones. */
const FORMULA_START = /^[\s\0]*[=+\-@＝＋－＠]/;

/** What starts with such a sign, but names no cell and calls nothing. */
const HARMLESS = [
  // Signs alone: `-`, `+/-`, `==>`.
  /^[^\p{L}\p{N}"]*$/u,
  // An amount: `-5`, `+1.5e3`, `-$1,200.50`, `-12 %`, `-3 °C`.
  /^[+-] ?\p{Sc}?[.,]?\d[\d.,' \u00a0\u202f]*(?:e[+-]?\d+)?[\p{L}\p{Sc}%°]*$/iu,
  // A phone number, or an offset: `+1 (555) 010-0199 x12`, `-05:30`.
  /^\+[\d(][\d ()./-]*(?:(?:x|ext\.?) ?\d+)?$/i,
  /^[+-]\d+(?::\d\d)+$/,
];

/** Whether a spreadsheet that opens a CSV file would run this cell. */
export function isFormula(text: string): boolean {
  return FORMULA_START.test(text) && !HARMLESS.some((pattern) => pattern.test(text.trim()));
}
