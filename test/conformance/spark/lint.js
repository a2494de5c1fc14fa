import { spawnSync } from 'node:child_process';
import { python, PYTHON_SOURCES } from './environment.js';

const binary = python('requirements.txt', 'requirements-lint.txt');
for (const check of ['ruff check', 'ruff format --check', 'mypy']) {
  const { status } = spawnSync(binary, ['-m', ...check.split(' ')], { cwd: PYTHON_SOURCES, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
