export * from './arrays.ts';
export * from './maps.ts';
export * from './order.ts';
export * from './sequences.ts';
export * from './sets.ts';
export * from './shuffle.ts';
