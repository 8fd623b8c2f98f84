export = () => "test";
