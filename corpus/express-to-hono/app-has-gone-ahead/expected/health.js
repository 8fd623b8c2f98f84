export const health = (req, res) => res.send("ok");
