// What a browser has and jsdom lacks. Import it before the code that needs it.
import { TextDecoder, TextEncoder } from 'node:util';

Object.assign(globalThis, { TextDecoder, TextEncoder, setImmediate: (work, ...args) => setTimeout(work, 0, ...args) });
Object.assign(URL, { createObjectURL: () => '#', revokeObjectURL() {} });
