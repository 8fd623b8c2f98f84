import greet from './greet';
import settings from './settings';
import counter from './counter';
const first = counter();

settings.loud = true;
console.log(greet('Ada'), greet('Bo', '!'), first);
