export { textByteLength, textLength } from './code-points.ts';
export { textJoin } from './joining.ts';
export { textPad, textRepeat, textTrimEnd, textTrimStart } from './padding.ts';
export { bytesOverlay, bytesSubstring, textOverlay, textPart, textSubstring, textUpToDelimiter } from './slices.ts';
