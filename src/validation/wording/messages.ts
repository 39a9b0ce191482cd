import { CELL_MESSAGES } from './cell-messages';
import { FILE_MESSAGES } from './file-messages';
import { RULE_MESSAGES } from './rule-messages';
import { SHEET_MESSAGES } from './sheet-messages';
import { WEB_SERVICE_MESSAGES } from './web-service-messages';

export const MESSAGES = {
  ...CELL_MESSAGES,
  ...RULE_MESSAGES,
  ...SHEET_MESSAGES,
  ...FILE_MESSAGES,
  ...WEB_SERVICE_MESSAGES,
};

export type MessageId = keyof typeof MESSAGES;
