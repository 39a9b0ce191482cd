export { describeFinding } from '../describe';
export { explainCode } from '../guide/codes';
