import { logErrorMessage } from 'office-addin-cli';

/** Runs a script's work; a failure is printed as one message and sets the exit code. */
export function runScript(work: () => Promise<void>): void {
  work().catch((error: unknown) => {
    logErrorMessage(error);
    process.exitCode = 1;
  });
}
