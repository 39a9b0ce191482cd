/** The gateway's parts of the pane's views. None is fetched until it is shown. */
import { onDemand } from '../components/on-demand';

const quiet = { quiet: true };

export const GatewayLine = onDemand(async () => (await import('./status-line')).StatusLine, quiet);
export const UpdateStatuses = onDemand(async () => (await import('./team/update-button')).UpdateButton, quiet);
export const ChfActions = onDemand(async () => (await import('./chf/chf-buttons')).ChfButtons, quiet);
export const ChfConfirm = onDemand(async () => (await import('./chf/chf-review')).ChfReview);
export const SendConfirm = onDemand(async () => (await import('./send/send-review')).SendReview);
export const LastSending = onDemand(async () => (await import('./send/send-result')).SendResult);
export const SentFileCard = onDemand(async () => (await import('./send/sent-card')).SentCard);
