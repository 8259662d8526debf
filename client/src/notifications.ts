import { ProgressLocation, window, type CancellationToken } from 'vscode';

/** Gives the choice that the user clicks, if any. */
export function showError(message: string, ...choices: string[]): Thenable<string | undefined> {
  return window.showErrorMessage(withoutLinks(message), ...choices);
}

export function showInformation(message: string): void {
  void window.showInformationMessage(withoutLinks(message));
}

/** Runs `task` under a notification with a Cancel button. Gives nothing if it is cancelled or fails, and a failure is shown. */
export function withCancelButton<Result>(
  title: string,
  task: (token: CancellationToken) => Promise<Result>,
  describeFailure: (error: unknown) => string,
): Thenable<Result | undefined> {
  return window.withProgress(
    { location: ProgressLocation.Notification, title, cancellable: true },
    async (_, token) => {
      try {
        const result = await task(token);
        return token.isCancellationRequested ? undefined : result;
      } catch (error) {
        if (!token.isCancellationRequested) void showError(describeFailure(error));
        return undefined;
      }
    },
  );
}

/** A notification turns `[text](target)` into a link, which may run a command, and names come from users' files. */
function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
