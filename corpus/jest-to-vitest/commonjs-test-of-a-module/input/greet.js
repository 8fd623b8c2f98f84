import { first } from "./names";

export const greet = () => `Hello, ${first()}`;
