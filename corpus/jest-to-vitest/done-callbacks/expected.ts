import { expect, test } from "vitest";

test("called bare", () => new Promise<void>((done) => {
  setTimeout(() => {
    expect(1).toBe(1);
    done();
  });
}));

test("given an error", function () {
  return new Promise<void>((resolve, reject) => {
    const done = (error?: unknown) => error ? reject(error) : resolve();
    load().then(() => done(), done);
  });
});

test("asserts afterwards", () => {
  let done: (error?: unknown) => void = () => {};
  const finished = new Promise<void>((resolve, reject) => {
    done = (error?: unknown) => error ? reject(error) : resolve();
  });
  emitter.once("end", () => done());
  expect(emitter.emit("end")).toBe(true);
  return finished;
});

test.each([[1], [2]])("waits %i", (time) => new Promise<void>((resolve, reject) => {
  const done = (error?: unknown) => error ? reject(error) : resolve();
  setTimeout(done, time);
}));

test.each([[1, 2]])("takes no callback", (a, b) => {
  expect(a).not.toBe(b);
});
