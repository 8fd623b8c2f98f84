const stored = []

function list(req, res, next) {
  Promise.resolve(stored)
    .then((notes) => {
      res.json({ notes, role: req.user.role })
    })
    .catch(next)
}

async function show(req, res, next) {
  try {
    const note = stored[req.params.id]
    if (!note) return next(Object.assign(new Error('no such note'), { status: 404 }))
    res.json(note)
  } catch (error) {
    res.status(503).end()
  }
}

async function create(req, res) {
  if (!req.body?.text) throw new Error('text is required')
  stored.push(req.body)
  res.status(201).location(`/notes/${stored.length - 1}`).json(req.body)
}

module.exports = { list, show, create }
