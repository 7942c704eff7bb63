exports.CONTRACT = [];
