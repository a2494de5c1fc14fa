export { javaRegex } from './java-regex.ts';
