const greet = require('./greet');
const settings = require('./settings');
const first = require('./counter')();

settings.loud = true;
console.log(greet('Ada'), greet('Bo', '!'), first);
