// What the simulation takes VS Code to do. Each clause makes the same calls on both, and expects the same of them.
exports.CONTRACT = [...require('./documents'), ...require('./saving'), ...require('./editors'), ...require('./tabs')];
