import http from "http-kit";

export const load = async () => (await http.get("/count")).data;
