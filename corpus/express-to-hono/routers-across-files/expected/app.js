const { Hono } = require('hono')
const { bodyLimit } = require('hono/body-limit')
const { parse } = require('node:querystring')
const { requireRole } = require('./guards')

module.exports = function createApp() {
  const app = new Hono({ strict: false })
  app.use(jsonBody)
  app.use(urlencodedBody)
  app.use((c, next) => {
    c.header('X-Path', String(new URL(c.req.url).pathname))
    return next()
  })
  app.use('/notes/*', requireRole('editor')).route('/notes', require('./notes/router'))
  require('./health')(app)
  app.use((c) => {
    return c.json({ error: 'not found' }, 404)
  })
  app.onError((err, c) => {
    return c.json({ error: err.type || err.message }, err.status || 500)
  })
  return app
}

async function jsonBody(c, next) {
  c.set('body', c.get('body') ?? {})
  if (c.req.header('content-type')?.toLowerCase().split(/ *;/)[0] === 'application/json') {
    let text = ''
    await bodyLimit({
      maxSize: 102400,
      onError() {
        throw Object.assign(new Error('request entity too large'), { status: 413, statusCode: 413, type: 'entity.too.large' })
      },
    })(c, async () => void (text = await c.req.text()))
    try {
      if (/^\s*[^\s[{]/.test(text)) throw new SyntaxError('The body is not a JSON object or array')
      c.set('body', text ? JSON.parse(text) : {})
    } catch (error) {
      throw Object.assign(error, { status: 400, statusCode: 400, type: 'entity.parse.failed' })
    }
  }
  await next()
}

async function urlencodedBody(c, next) {
  c.set('body', c.get('body') ?? {})
  if (c.req.header('content-type')?.toLowerCase().split(/ *;/)[0] === 'application/x-www-form-urlencoded') {
    let text = ''
    await bodyLimit({
      maxSize: 102400,
      onError() {
        throw Object.assign(new Error('request entity too large'), { status: 413, statusCode: 413, type: 'entity.too.large' })
      },
    })(c, async () => void (text = await c.req.text()))
    c.set('body', { ...parse(text) })
  }
  await next()
}
