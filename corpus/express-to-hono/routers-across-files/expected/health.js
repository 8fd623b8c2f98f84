module.exports = (app) => {
  app.get('/health', (c) => {
    return new Promise((resolve) => {
      setTimeout(() => resolve(c.json({ ok: true })), 1)
    })
  })
}
