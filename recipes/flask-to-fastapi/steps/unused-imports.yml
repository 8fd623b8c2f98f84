formatVersion: 1
imports:
  # An import that nothing used would still keep Flask installed.
  - { from: flask, to: null, unused: true }
  - { from: flask_cors, to: null, unused: true }
