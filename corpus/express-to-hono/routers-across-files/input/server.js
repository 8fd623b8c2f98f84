const http = require('http')
const createApp = require('./app')

const server = http.createServer(createApp())
server.listen(process.env.PORT, '127.0.0.1', () => console.log(server.address().port))
