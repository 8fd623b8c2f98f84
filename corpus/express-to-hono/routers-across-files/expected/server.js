const { getRequestListener } = require('@hono/node-server')
const http = require('http')
const createApp = require('./app')

const server = http.createServer(getRequestListener(createApp().fetch))
server.listen(process.env.PORT, '127.0.0.1', () => console.log(server.address().port))
