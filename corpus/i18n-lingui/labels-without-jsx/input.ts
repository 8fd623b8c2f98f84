export const API = "https://example.invalid/api";
export const STATES = { open: "Waiting for us", done: "Done" } as const;
export const COLUMNS = [{ key: "created_at", label: "Date" }];
