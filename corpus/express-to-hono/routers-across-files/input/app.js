const express = require('express')
const { requireRole } = require('./guards')

module.exports = function createApp() {
  const app = express()
  app.use(express.json())
  app.use(express.urlencoded({ extended: false }))
  app.use((req, res, next) => {
    res.setHeader('X-Path', req.path)
    next()
  })
  app.use('/notes', requireRole('editor'), require('./notes/router'))
  require('./health')(app)
  app.use((req, res) => {
    res.status(404).json({ error: 'not found' })
  })
  app.use((err, req, res, next) => {
    if (res.headersSent) return next(err)
    res.status(err.status || 500).json({ error: err.type || err.message })
  })
  return app
}
