// In place of src/base/job: the pane waits a twentieth as long between two tries.
const job = jest.requireActual('../../src/base/job');
module.exports = { __esModule: true, ...job, pause: (milliseconds) => job.pause(milliseconds / 20) };
