export { patterns } from './matching.ts';
