// All that a generated parser calls. It is given this module as an argument.

export { scanBoolean } from '../text/boolean.ts';
export { scanDate, scanTimestamp } from '../text/scan-moment.ts';
export { longQuotient, POWERS, wholeOf } from '../text/scan-number.ts';
export { findStop } from '../text/stops.ts';
export { endOfRow, quotedCell, startOfLastLine } from './plain-rows.ts';
