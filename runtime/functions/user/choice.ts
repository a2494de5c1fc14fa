const choices = /* @__PURE__ */ new Float64Array(2);

/** `test ? ifTrue : ifFalse` with no branch, and so at the same cost however the data falls. V8 has no other way to say it. */
export function eitherNumber(test: boolean, ifTrue: number, ifFalse: number): number {
  choices[0] = ifFalse;
  choices[1] = ifTrue;
  return choices[+test];
}
