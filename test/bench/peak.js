// The most memory that this process has had resident. Only Linux can start the count again; elsewhere it covers loading too.
import { readFileSync, writeFileSync } from 'node:fs';

const isLinux = process.platform === 'linux';

export function resetPeak() {
  if (isLinux) writeFileSync('/proc/self/clear_refs', '5');
}

export function peakMegabytes() {
  if (!isLinux) return process.resourceUsage().maxRSS / 1024;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]) / 1024;
}
