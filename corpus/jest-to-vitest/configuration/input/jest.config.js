const config = {
  preset: "ts-jest",
  testEnvironment: "jsdom",
  testRegex: "(/__tests__/.*|\\.spec)\\.tsx?$",
  setupFilesAfterEnv: ["@testing-library/jest-dom"],
  moduleNameMapper: { "^@/(.*)$": "<rootDir>/src/$1", "\\.css$": "identity-obj-proxy" },
  collectCoverageFrom: ["src/**/*.ts", "!src/generated/**"],
  resetMocks: true,
  globalSetup: "./start-database.js",
};

module.exports = config;
