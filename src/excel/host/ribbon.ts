/** What the ribbon's buttons and the keyboard shortcuts ask of the pane. */
export type Command = 'validate' | 'export' | 'send' | 'nextFinding';

/** The names that manifest.xml and assets/shortcuts.json give them. */
export const ACTIONS: Readonly<Record<Command, string>> = {
  validate: 'DMAS_VALIDATE',
  export: 'DMAS_EXPORT',
  send: 'DMAS_SEND',
  nextFinding: 'DMAS_NEXT_FINDING',
};

/** A button gives one, and waits until it is completed. A shortcut gives none. */
type ActionEvent = Office.AddinCommands.Event | null | undefined;

type Handler = (command: Command) => void;

let handler: Handler | undefined;
let pendingCommand: Command | undefined;

/** Calls back at each command, with the pane shown. The click that loaded the add-in is passed on at once. */
export function onCommand(listener: Handler): void {
  handler = listener;
  if (pendingCommand !== undefined) listener(pendingCommand);
  pendingCommand = undefined;
}

/** Must run before `Office.onReady`, since the click that loads the add-in follows it at once. */
export function associateCommands(): void {
  for (const [command, action] of Object.entries(ACTIONS) as [Command, string][]) {
    Office.actions.associate(action, (event: ActionEvent) => void runCommand(command, event));
  }
}

async function runCommand(command: Command, event: ActionEvent): Promise<void> {
  if (!Office.context.requirements.isSetSupported('SharedRuntime', '1.1')) return showUseThePaneDialog(event);
  // Completed first: Excel would otherwise queue a double click, and run it once the first has ended.
  event?.completed();
  await Office.addin.showAsTaskpane().catch(() => {});
  if (handler === undefined) pendingCommand = command;
  else handler(command);
}

/** With no shared runtime this page is a hidden copy of the pane, where an export would be recorded and never seen. */
function showUseThePaneDialog(event: ActionEvent): void {
  const page = new URL('assets/use-the-pane.html', location.href).href;
  Office.context.ui.displayDialogAsync(page, { width: 30, height: 30, displayInIframe: true }, ({ status, value }) => {
    if (status === Office.AsyncResultStatus.Failed) event?.completed();
    else value.addEventHandler(Office.EventType.DialogEventReceived, () => event?.completed());
  });
}
