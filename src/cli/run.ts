import { languageOf, translator, type Language } from '../base/wording';
import type { Context } from './context';
import { systemError } from './errors';
import { EXIT, type ExitCode } from './exit';
import { reportFailure } from './print/failure';
import { Output, type Environment, type Stream } from './print/output';
import { buildProgram } from './program';

/** The process, or what a test puts in its place. */
export interface Io {
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly env: Environment;
}

/** Runs `dmas` on the arguments that follow its name, and gives the exit code. It never rejects. */
export async function run(argv: readonly string[], io: Io): Promise<ExitCode> {
  const language = chooseLanguage(argv, io.env);
  let exitCode: ExitCode = EXIT.done;
  const context: Context = {
    language,
    env: io.env,
    stdout: new Output(io.stdout, io.env),
    stderr: new Output(io.stderr, io.env),
    text: translator(language),
    action:
      (work) =>
      async (...args) => {
        exitCode = await work(...args);
      },
  };
  try {
    await (await buildProgram(argv, context)).parseAsync(argv, { from: 'user' });
  } catch (error) {
    exitCode = reportFailure(error, context);
  }
  const failure = await context.stdout.flush();
  if (failure !== undefined) {
    const failed = reportFailure(systemError('OUTPUT_FAILED', '', failure), context);
    if (exitCode === EXIT.done) exitCode = failed;
  }
  await context.stderr.flush();
  return exitCode;
}

/** The help and the complaints about arguments need the language, so it is found before they are parsed. */
function chooseLanguage(argv: readonly string[], env: Environment): Language {
  const words = argv.flatMap((word) => (word.startsWith('--lang=') ? word.split('=') : [word]));
  const asked = words.includes('--lang') ? words[words.lastIndexOf('--lang') + 1] : undefined;
  return languageOf(
    asked || env.LC_ALL || env.LC_MESSAGES || env.LANG || new Intl.NumberFormat().resolvedOptions().locale,
  );
}
