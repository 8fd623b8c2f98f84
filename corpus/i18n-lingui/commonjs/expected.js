const React = require('react')
const { Trans } = require('@lingui/react')
const { i18n } = require('@lingui/core')

function Inbox({ user, count }) {
  return (
    <div title={i18n._('{count} {count, plural, one {letter} other {letters}}', { count })} onClick={() => window.confirm(i18n._('Read them all?'))}>
      <h1><Trans id={/* i18n */ 'Your inbox'} /></h1>
      <p>
        <Trans
          id={/* i18n */ 'Hello, <0>{0}</0>! You have {count} {count, plural, one {letter} other {letters}} today.'}
          values={{ 0: user.name, count }}
          components={[<b title={i18n._('Your name')} />]}
        />
      </p>
    </div>
  )
}

module.exports = Inbox
