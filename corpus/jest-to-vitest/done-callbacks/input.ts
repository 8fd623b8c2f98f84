test("called bare", (done) => {
  setTimeout(() => {
    expect(1).toBe(1);
    done();
  });
});

test("given an error", function (done: jest.DoneCallback) {
  load().then(() => done(), done.fail);
});

test("asserts afterwards", (done) => {
  emitter.once("end", () => done());
  expect(emitter.emit("end")).toBe(true);
});

test.each([[1], [2]])("waits %i", (time, done) => {
  setTimeout(done, time);
});

test.each([[1, 2]])("takes no callback", (a, b) => {
  expect(a).not.toBe(b);
});
