function deny(c, reason) {
  return c.json({ reason }, 401)
}

exports.requireRole = (role) => (c, next) => {
  if (c.req.header('x-role') !== role) return deny(c, `${role}s only`)
  c.set('user', { role })
  return next()
}

exports.caught = (handler) => (c, next) => Promise.resolve(handler(c, next))
