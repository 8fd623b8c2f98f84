import { confirm } from "@inquirer/prompts";

export const QUERY = "SELECT name FROM users";
export const HEADERS = { accept: "text/plain", agent: "Site builder" };
export const ask = () => confirm({ message: "Overwrite the folder?" });
