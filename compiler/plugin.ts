import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { createUnplugin, type FilterPattern } from 'unplugin';

/** Which files the plugin builds. */
export interface PluginOptions {
  /** By default, those whose names end in `.query.ts` or `.query.js`. */
  readonly include?: string | RegExp | readonly (string | RegExp)[];
  /** Files to leave to the JIT. */
  readonly exclude?: string | RegExp | readonly (string | RegExp)[];
}

const unplugin = createUnplugin<PluginOptions | undefined, false>(
  ({ include = /\.query\.m?[jt]s(\?(t|v)=\w+)?$/, exclude } = {}, { framework }) => ({
    name: 'fuseframe',
    // ts-loader checks the types of the text that it is given, so it gets the source, and its output is dropped.
    enforce: framework === 'webpack' ? 'post' : 'pre',
    // Vite's scan reads the source, and would find the runtime only once a page is open, and then reload that.
    vite: { config: () => ({ optimizeDeps: { include: ['fuseframe/runtime'] } }) },
    esbuild: { loader: 'js' },
    load: {
      filter: { id: { include: include as FilterPattern, exclude: exclude as FilterPattern } },
      async handler(id) {
        // ts-morph is slow to load, and many builds have no query to compile.
        const { buildQueryFile } = await import('./aot/build.ts');
        const file = id.replace(/\?.*/, '');
        const onRead = (each: string): void => this.addWatchFile(each);
        try {
          const options = { folder: dirname(realpathSync(file)), importTs: 'ts', isForBundler: true, onRead } as const;
          const { code, map } = await buildQueryFile(file, options);
          return { code, map: JSON.parse(map) as never };
        } catch (error) {
          if (framework !== 'esbuild') throw error;
          // After a throw esbuild would watch none of the files, among which is the one to mend.
          this.error((error as Error).message);
          return '';
        }
      },
    },
  }),
);

/** Builds query files inside a bundler, so that importing one ships no compiler. */
const fuseframe: {
  /** For Vite's `plugins`. */
  readonly vite: (options?: PluginOptions) => { name: string };
  /** For Rollup's `plugins`, before any that reads TypeScript. */
  readonly rollup: (options?: PluginOptions) => { name: string };
  /** For esbuild's `plugins`. */
  readonly esbuild: (options?: PluginOptions) => { name: string; setup(build: object): void | Promise<void> };
  /** For webpack's `plugins`. */
  readonly webpack: (options?: PluginOptions) => { apply(compiler: object): void };
} = unplugin;

export default fuseframe;
