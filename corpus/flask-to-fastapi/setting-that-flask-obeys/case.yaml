formatVersion: 1
residual: true
