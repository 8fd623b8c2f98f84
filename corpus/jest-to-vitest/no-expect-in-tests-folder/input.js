it('loads', () => load());
