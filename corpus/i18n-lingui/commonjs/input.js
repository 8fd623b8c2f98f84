const React = require('react')

function Inbox({ user, count }) {
  return (
    <div title={`${count} ${count === 1 ? 'letter' : 'letters'}`} onClick={() => window.confirm('Read them all?')}>
      <h1>Your inbox</h1>
      <p>
        Hello, <b title="Your name">{user.name}</b>! You have {count} letter{count !== 1 && 's'}
        {' '}today.
      </p>
    </div>
  )
}

module.exports = Inbox
