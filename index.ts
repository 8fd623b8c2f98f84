export { InputError } from "./codemods/errors.ts";
