import base from '../../../vitest.config.js';

export default {
  ...base,
  test: { ...base.test, include: ['test/conformance/files/*.check.js'], hookTimeout: 600_000 },
};
