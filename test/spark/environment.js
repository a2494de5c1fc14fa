import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { python, sparkEnvironment } from '../conformance/spark/environment.js';

/** Settings that keep Spark to this machine, and make tiny jobs quick. */
export const CONF = {
  'spark.driver.bindAddress': '127.0.0.1',
  'spark.driver.host': '127.0.0.1',
  'spark.ui.enabled': false,
  'spark.sql.shuffle.partitions': 3,
  'spark.sql.adaptive.enabled': false,
  'spark.sql.codegen.wholeStage': false,
  'spark.sql.codegen.factoryMode': 'NO_CODEGEN',
  'spark.driver.extraJavaOptions': '-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xss16m',
  'spark.executor.extraJavaOptions': '-XX:+UseSerialGC -XX:TieredStopAtLevel=1',
};

/** Installs the pinned Spark, and points this process and its children to it. Returns a folder for its files. */
export function useSpark() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'fuseframe-spark-')));
  const variables = sparkEnvironment(python('requirements.txt', 'requirements-files.txt'), scratch);
  for (const [name, value] of Object.entries(variables)) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
  return scratch;
}
