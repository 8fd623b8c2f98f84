const { Hono } = require('hono')
const router = new Hono()
const { caught } = require('../guards')
const notes = require('./controller')

router.get('/', notes.list)
router.get('/:id', notes.show)
router.post('/', caught(notes.create))

module.exports = router
