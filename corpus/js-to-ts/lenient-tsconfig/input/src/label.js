exports.label = (thing) => thing.label;
