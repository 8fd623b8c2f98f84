export const describe = (thing: any) => thing.label;
