import { FuseframeError } from '../errors.ts';
import type { Loader } from './workspace.ts';
import * as runtime from '../index.ts';

let loads = 0;

/** `text` is the body of a function whose argument is the runtime. */
export function loaderOfText(text: string): Loader {
  return (name) => {
    // The count makes the text new. V8 would otherwise share what it has learnt about an earlier copy.
    const source = `${text}\nreturn ${name}; // ${++loads}`;
    let factory: (imports: typeof runtime) => unknown;
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- this is the JIT
      factory = new Function(source) as typeof factory;
    } catch (cause) {
      if (!(cause instanceof EvalError)) throw cause;
      throw new FuseframeError(
        'EVAL_BANNED',
        'Queries are compiled with `new Function`, which this environment bans. ' +
          'Wrap the query in defineQuery(), and compile it ahead of time with `fuseframe build` or fuseframe/plugin.',
        { cause },
      );
    }
    return factory(runtime);
  };
}
