export const first = () => "Ann";
