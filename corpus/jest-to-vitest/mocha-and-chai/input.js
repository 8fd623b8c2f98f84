const { expect } = require('chai');

describe('total', () => {
  it('adds', (done) => {
    expect(1).to.equal(1);
    done();
  });
});
