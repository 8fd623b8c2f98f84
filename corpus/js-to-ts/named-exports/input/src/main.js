const { clamp, limit: most } = require('./math.js');
var text = require('./text'),
  tick = require('./clock').tick,
  count = 1;

exports.line = text.shout('a') + clamp(most + tick + count);
