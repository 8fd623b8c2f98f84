const { report } = require('./report');

jest.mock('./store');
