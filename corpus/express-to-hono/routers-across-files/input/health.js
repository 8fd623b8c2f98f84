module.exports = (app) => {
  app.get('/health', (req, res) => {
    setTimeout(() => res.json({ ok: true }), 1)
  })
}
