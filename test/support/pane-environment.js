// jsdom, with what a browser has and jsdom lacks, and with Node's timers so that a real gateway can run beside the pane.
const { TestEnvironment } = require('jest-environment-jsdom');

module.exports = class PaneEnvironment extends TestEnvironment {
  customExportConditions = ['node', 'node-addons'];

  async setup() {
    await super.setup();
    Object.assign(this.global, { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate, clearImmediate });
    Object.assign(this.global, { TextDecoder, TextEncoder, Uint8Array, ArrayBuffer, Blob, File, structuredClone });
    Object.assign(this.global, { fetch, AbortController, AbortSignal, MessageChannel });
  }
};
