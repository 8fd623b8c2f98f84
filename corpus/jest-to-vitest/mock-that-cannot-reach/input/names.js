exports.first = () => "Ann";
