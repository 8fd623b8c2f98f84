function deny(res, reason) {
  res.status(401).json({ reason })
}

exports.requireRole = (role) => (req, res, next) => {
  if (req.headers['x-role'] !== role) return deny(res, `${role}s only`)
  req.user = { role }
  next()
}

exports.caught = (handler) => (req, res, next) => Promise.resolve(handler(req, res, next)).catch(next)
