formatVersion: 1
description: Convert JavaScript to TypeScript
# Tools load their configuration as JavaScript, and built or vendored code is not the project's to convert.
ignores: [".*", "*.config.*", "*.conf.*", "[Gg]runtfile.*", "[Gg]ulpfile.*", "*.min.js", dist, /build, coverage, vendor]
steps:
  - ts-morph: step/main.ts
leftovers: leftovers.yml
packages: [typescript]
