const React = require('react')

const renderClose = () => <button aria-label="Close">×</button>

class Dialog extends React.Component {
  render() {
    return (
      <div title="A question" onClick={() => window.confirm('Are you sure?')}>
        {renderClose()}
      </div>
    )
  }
}

module.exports = { Dialog }
