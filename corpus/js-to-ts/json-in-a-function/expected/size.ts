import limitsJson from "./limits.json";
export const size = () => limitsJson.size;
