jest.useFakeTimers({ legacyFakeTimers: true });
