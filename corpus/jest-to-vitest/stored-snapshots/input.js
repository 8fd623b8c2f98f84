describe('menu', () => {
  it('renders', () => {
    expect(menu()).toMatchSnapshot();
  });
});
