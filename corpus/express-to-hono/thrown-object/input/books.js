exports.find = (id) => (id === "1" ? Promise.resolve("Emma") : Promise.reject({ status: 410, reason: "Out of print" }));
