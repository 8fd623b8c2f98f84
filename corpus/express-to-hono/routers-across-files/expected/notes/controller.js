const stored = []

function list(c, next) {
  return Promise.resolve(stored)
    .then((notes) => {
      return c.json({ notes, role: c.get('user').role })
    })
}

async function show(c, next) {
  try {
    const note = stored[c.req.param('id')]
    if (!note) return Promise.reject(Object.assign(new Error('no such note'), { status: 404 }))
    return c.json(note)
  } catch (error) {
    return c.body(null, 503)
  }
}

async function create(c) {
  if (!c.get('body')?.text) throw new Error('text is required')
  stored.push(c.get('body'))
  c.header('Location', `/notes/${stored.length - 1}`)
  return c.json(c.get('body'), 201)
}

module.exports = { list, show, create }
