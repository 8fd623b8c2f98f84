export = (value: number) => value * 2;
