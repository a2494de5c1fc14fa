// `npm install path/to/clone` links the folder and has it built, but does not install what it needs.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (!existsSync('node_modules')) {
  // The flags override those of the outer command, whose standard output may be JSON.
  execSync('npm ci --prefix . --global=false --include=dev --ignore-scripts --no-audit --no-fund', {
    stdio: ['ignore', process.stderr, process.stderr],
  });
}
