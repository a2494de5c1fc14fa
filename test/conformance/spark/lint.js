import { spawnSync } from 'node:child_process';
import { python } from './environment.js';

const binary = python('requirements.txt', 'requirements-files.txt', 'requirements-lint.txt');
for (const check of ['ruff check', 'ruff format --check', 'mypy']) {
  const { status } = spawnSync(binary, ['-m', ...check.split(' ')], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
