export function read(text: string) {
  // TODO(js-to-ts): JSON.parse gives `any`
  const loose = JSON.parse(text);
  const typed: number[] = JSON.parse(text);
  // TODO(js-to-ts): catch gives `Promise<any>`; its caller makes error `any`
  return Promise.resolve([loose.size, typed]).catch((error) => error.message);
}
