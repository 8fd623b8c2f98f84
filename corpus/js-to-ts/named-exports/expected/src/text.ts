export const shout = function (text: string) {
  return trim(text).toUpperCase();
};

export const trim = (text: string) => text.trim();

const deleteExport = () => '';
export { deleteExport as delete };
