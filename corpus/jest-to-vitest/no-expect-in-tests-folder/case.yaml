formatVersion: 1
path: src/__tests__/load.js
