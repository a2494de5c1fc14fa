export { eitherNumber } from './choice.ts';
export { countTaken, GroupColumns, numbersIn, resultColumn, rowsTaken, typedIfNumbers } from './columns.ts';
export { functionFailed } from './failure.ts';
export { numberInSlice } from './numbers.ts';
export { rowsOf } from './rows.ts';
export { copyOfState, nextState, uncopyable } from './state.ts';
