exports.find = async (id) => {
  if (id !== "1") throw Object.assign(new Error("Out of print"), { status: 410 });
  return { title: "Emma" };
};
